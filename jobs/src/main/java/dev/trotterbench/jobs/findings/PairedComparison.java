package dev.trotterbench.jobs.findings;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Two methods compared Hamiltonian by Hamiltonian, on a figure of which less is better.
 *
 * @param margin the half-width of Student's 95% interval for the mean; NaN for a single pair
 */
public record PairedComparison(
    long wins, long losses, long ties, double meanDifference, double margin) {
  /** Differences below the nine digits that results are good for. */
  private static final double TIE = 1e-9;

  public static Optional<PairedComparison> of(
      Samples ours, Samples theirs, ToDoubleFunction<Sample> figure) {
    double[] differences = ours.paired(theirs, figure, (a, b) -> a - b);
    int pairs = differences.length;
    if (pairs == 0) {
      return Optional.empty();
    }
    long wins = Arrays.stream(differences).filter(difference -> difference < -TIE).count();
    long losses = Arrays.stream(differences).filter(difference -> difference > TIE).count();
    double margin =
        pairs == 1
            ? Double.NaN
            : new TDistribution(pairs - 1).inverseCumulativeProbability(0.975)
                * Math.sqrt(StatUtils.variance(differences) / pairs);
    return Optional.of(
        new PairedComparison(
            wins, losses, pairs - wins - losses, StatUtils.mean(differences), margin));
  }
}
