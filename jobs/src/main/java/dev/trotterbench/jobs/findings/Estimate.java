package dev.trotterbench.jobs.findings;

import dev.trotterbench.workbench.rows.Column;
import dev.trotterbench.workbench.rows.ResultRow;
import java.util.List;
import org.apache.commons.math3.special.Erf;

/**
 * A value that may come from random shots or a truncated sum, with how far it may lie from the true
 * one.
 *
 * @param error its standard error; 0 for an exact value
 * @param bias how much too high it may be on average, which no mean over cells removes
 * @param bar the 95% half-width that its row states. Truncation errs alike from cell to cell, so no
 *     mean narrows it, and a difference has the bars of both values.
 * @param hasConverged if not, the bar cannot be trusted, and the value is never clearly above or
 *     below another
 */
public record Estimate(double value, double error, double bias, double bar, boolean hasConverged) {
  static final Estimate MISSING = exact(Double.NaN);

  /** Differences below the nine digits that results are good for. */
  static final double TIE = 1e-9;

  Estimate(double value, double error, double bias) {
    this(value, error, bias, 0, true);
  }

  /** A value whose row states its error bar. */
  static Estimate stated(ResultRow row, Column value, Column bar) {
    if (!(row.get(value) instanceof Double number)) {
      return MISSING;
    }
    return new Estimate(
        number,
        0,
        0,
        row.get(bar) instanceof Double width ? width : 0,
        !List.of(row.text(Column.UNCONVERGED).split(" *, *")).contains(value.sqlName()));
  }

  public boolean isMissing() {
    return Double.isNaN(value);
  }

  /** Without its sign. */
  public Estimate size() {
    return new Estimate(Math.abs(value), error, bias, bar, hasConverged);
  }

  public Estimate plus(Estimate other) {
    return minus(exact(0).minus(other));
  }

  /** NaN unless it has converged. */
  double settled() {
    return hasConverged ? value : Double.NaN;
  }

  /** Of two values for one quantity, the first unless the other is of more use. */
  Estimate or(Estimate other) {
    return isMissing() || (!hasConverged && !Double.isNaN(other.settled())) ? other : this;
  }

  /** With its error bar, and with a warning if it has not converged. */
  public String describe() {
    double margin = isMissing() ? 0 : margin(1);
    // A bar below the last decimal would read as none.
    return Measure.LOCAL_FIDELITY.format(value, margin > TIE ? Math.max(margin, 1e-4) : 0);
  }

  static Estimate exact(double value) {
    return new Estimate(value, 0, 0);
  }

  /**
   * A mean of shots. If none of them met a rare error their spread is 0, though that error may
   * strike up to about four times in so many shots. The floor allows for it.
   *
   * @param standardError NaN for a single shot
   */
  static Estimate ofShots(double mean, double standardError, double shots) {
    return new Estimate(
        mean, Math.hypot(Double.isNaN(standardError) ? 0 : standardError, 2 / shots), 0);
  }

  /**
   * A Hellinger distance from counts. The root of a count has a variance below ½, and N shots over
   * K outcomes raise the squared distance by up to about K/4N.
   */
  static Estimate ofCounts(double distance, double qubits, double shots) {
    double least = Math.sqrt(Math.max(0, distance * distance - Math.pow(2, qubits) / (4 * shots)));
    return new Estimate(distance, 0.5 / Math.sqrt(shots), distance - least);
  }

  /** Of cells whose shots are independent. NaN if any is missing. */
  static Estimate mean(List<Estimate> cells) {
    return new Estimate(
        cells.stream().mapToDouble(Estimate::value).average().orElse(Double.NaN),
        Math.sqrt(cells.stream().mapToDouble(cell -> cell.error * cell.error).sum()) / cells.size(),
        cells.stream().mapToDouble(Estimate::bias).average().orElse(0),
        cells.stream().mapToDouble(Estimate::bar).average().orElse(0),
        cells.stream().allMatch(Estimate::hasConverged));
  }

  Estimate minus(Estimate other) {
    return new Estimate(
        value - other.value,
        Math.hypot(error, other.error),
        Math.max(bias, other.bias),
        bar + other.bar,
        hasConverged && other.hasConverged);
  }

  /**
   * The half-width of a 95% interval. The best of many noisy values is flattered, so the intervals
   * of all the comparisons that it was picked from must hold at once (Bonferroni).
   */
  double margin(int comparisons) {
    if (!hasConverged) {
      return Double.POSITIVE_INFINITY;
    }
    return bar + bias + (error == 0 ? 0 : Math.sqrt(2) * Erf.erfcInv(0.05 / comparisons) * error);
  }

  boolean isClearlyPositive(int comparisons) {
    return value > Math.max(TIE, margin(comparisons));
  }
}
