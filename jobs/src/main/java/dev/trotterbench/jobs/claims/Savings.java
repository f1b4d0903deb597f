package dev.trotterbench.jobs.claims;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * Averages the percentage by which one method's amounts are below another's, in two ways: as a mean
 * of ratios and as a ratio of totals.
 */
final class Savings {
  /** Each way, by its name. */
  static final List<Map.Entry<String, ToDoubleFunction<Savings>>> AVERAGES =
      List.of(
          Map.entry("mean of ratios", Savings::meanOfRatios),
          Map.entry("ratio of totals", Savings::ratioOfTotals));

  private final DoubleSummaryStatistics ratios = new DoubleSummaryStatistics();
  private double ourTotal;
  private double theirTotal;

  /** Where they have nothing, there is nothing to save. */
  void add(double ours, double theirs) {
    if (theirs > 0) {
      ratios.accept(ours / theirs);
      ourTotal += ours;
      theirTotal += theirs;
    }
  }

  /** Every case weighs the same. */
  private double meanOfRatios() {
    return percentSaved(ratios.getAverage());
  }

  /** Large cases weigh more. */
  private double ratioOfTotals() {
    return percentSaved(ourTotal / theirTotal);
  }

  private double percentSaved(double ratio) {
    if (ratios.getCount() == 0) {
      throw new MissingRowsException();
    }
    return 100 * (1 - ratio);
  }
}
