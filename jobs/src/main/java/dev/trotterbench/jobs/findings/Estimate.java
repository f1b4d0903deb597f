package dev.trotterbench.jobs.findings;

import java.util.List;
import org.apache.commons.math3.special.Erf;

/**
 * A value that may come from random shots, with how far it may lie from the true one.
 *
 * @param error its standard error; 0 for an exact value
 * @param bias how much too high it may be on average, which no mean over cells removes
 */
public record Estimate(double value, double error, double bias) {
  /** Differences below the nine digits that results are good for. */
  static final double TIE = 1e-9;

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
        cells.stream().mapToDouble(Estimate::bias).average().orElse(0));
  }

  Estimate minus(Estimate other) {
    return new Estimate(
        value - other.value, Math.hypot(error, other.error), Math.max(bias, other.bias));
  }

  /**
   * The half-width of a 95% interval. The best of many noisy values is flattered, so the intervals
   * of all the comparisons that it was picked from must hold at once (Bonferroni).
   */
  double margin(int comparisons) {
    return bias + (error == 0 ? 0 : Math.sqrt(2) * Erf.erfcInv(0.05 / comparisons) * error);
  }

  boolean isClearlyPositive(int comparisons) {
    return value > Math.max(TIE, margin(comparisons));
  }
}
