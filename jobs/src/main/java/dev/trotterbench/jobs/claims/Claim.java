package dev.trotterbench.jobs.claims;

import java.util.List;
import java.util.function.Supplier;

/**
 * Something that the paper states, and the same figure in the results under one method.
 *
 * @param statement a whole sentence
 * @param config the file in conf/ that gives its rows, without the extension
 * @param readings every reasonable way to compute the figure; none counts for more than another
 */
public record Claim(String statement, String paper, String config, List<Reading> readings) {
  /** Judges a claim, unless it lacks rows. */
  static Claim judge(
      String statement, String paper, String config, Supplier<List<Reading>> measure) {
    try {
      return new Claim(statement, paper, config, measure.get());
    } catch (MissingRowsException e) {
      return new Claim(
          statement,
          paper,
          config,
          List.of(new Reading("needs conf/" + config + ".json", Verdict.NOT_RUN)));
    }
  }

  /** That of its readings, if they agree. */
  public Verdict verdict() {
    Verdict first = readings.get(0).verdict();
    return readings.stream().allMatch(reading -> reading.verdict() == first)
        ? first
        : Verdict.DEPENDS;
  }
}
