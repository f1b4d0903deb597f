package dev.trotterbench.jobs.findings;

import dev.trotterbench.workbench.rows.Column;
import java.util.List;
import java.util.Locale;

/** A score or a count by which methods are compared. */
public enum Measure {
  STATE_FIDELITY("state fidelity", 4, Column.STATE_FIDELITY),
  LOCAL_FIDELITY("local fidelity", 4, Column.LOCAL_FIDELITY),
  HELLINGER_INFIDELITY(
      "Hellinger infidelity", 4, Column.EXACT_HELLINGER_INFIDELITY, Column.HELLINGER_INFIDELITY),
  PROCESS_FIDELITY("process fidelity", 4, Column.PROCESS_FIDELITY),
  CNOTS("CNOT count", 1, Column.CNOTS);

  private final String words;
  private final int decimals;
  private final Column exact;
  private final Column sampled;

  Measure(String words, int decimals, Column only) {
    this(words, decimals, only, only);
  }

  Measure(String words, int decimals, Column exact, Column sampled) {
    this.words = words;
    this.decimals = decimals;
    this.exact = exact;
    this.sampled = sampled;
  }

  public String words() {
    return words;
  }

  /** With a capital. */
  public String heading() {
    return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
  }

  /** What rounds to zero has no sign. */
  public String format(double value) {
    String text = Numbers.fixed(value, decimals);
    return text.matches("-[0.]+") ? text.substring(1) : text;
  }

  /** With its interval, unless that has no width or no end. */
  String format(double value, double margin) {
    if (Double.isInfinite(margin)) {
      return format(value) + " (not converged)";
    }
    return format(value) + (margin > Estimate.TIE ? " ± " + format(margin) : "");
  }

  /** NaN if the sample lacks it. */
  double in(Sample sample) {
    return sample.get(columnFor(List.of(sample)));
  }

  /**
   * The column on which to compare some methods' samples of one cell. Sampling biases an infidelity
   * upwards, so an exact value is never set against a sampled one.
   */
  Column columnFor(List<Sample> rivals) {
    return rivals.stream().allMatch(sample -> Double.isFinite(sample.get(exact))) ? exact : sampled;
  }

  /** How much better the first value is than the second. */
  Estimate lead(Estimate ours, Estimate theirs) {
    return exact.better() == Column.Better.HIGHER ? ours.minus(theirs) : theirs.minus(ours);
  }
}
