package dev.trotterbench.jobs.claims;

import dev.trotterbench.jobs.findings.Numbers;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One reasonable way to compute a claim's figure: what it gives, and whether the claim holds so.
 */
public record Reading(String ours, Verdict verdict) {
  static Reading of(String ours, boolean holds) {
    return new Reading(ours, holds ? Verdict.HOLDS : Verdict.FAILS);
  }

  /** Gains that the paper gives as percentages. */
  static Reading ofGains(
      String way, String unit, List<String> labels, double[] paper, double... ours) {
    return new Reading(way + ": " + labelled(ours, 1, unit, labels), Verdict.ofGains(paper, ours));
  }

  /** Each value with its unit, and then the words that say what it is. */
  static String labelled(double[] values, int decimals, String unit, List<String> labels) {
    return IntStream.range(0, values.length)
        .mapToObj(i -> Numbers.fixed(values[i], decimals) + unit + " " + labels.get(i))
        .collect(Collectors.joining(", "));
  }

  static List<String> under(List<String> orderings) {
    return orderings.stream().map(ordering -> "under " + ordering).toList();
  }
}
