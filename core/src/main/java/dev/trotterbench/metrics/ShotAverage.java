package dev.trotterbench.metrics;

import dev.trotterbench.pauli.PauliTerm;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * The value of a sum of Pauli strings from outcomes that were measured in a basis which reads them
 * all. Each string counts +1 or −1, by the parity of the bits on its qubits.
 */
public final class ShotAverage {
  private static final double NINETEEN_IN_TWENTY = 1.96;

  private final double[] coefficients;
  private final int[][] supports;
  private double weight;
  private double mean;
  private double squaredDeviations;

  public ShotAverage(List<PauliTerm> terms) {
    coefficients = terms.stream().mapToDouble(PauliTerm::coefficient).toArray();
    supports = terms.stream().map(term -> term.pauli().support()).toArray(int[][]::new);
  }

  /** Takes an outcome, as the test of each qubit's bit, with its count or its probability. */
  public void add(IntPredicate isOne, double share) {
    if (share == 0) {
      return;
    }
    double value = 0;
    for (int term = 0; term < supports.length; term++) {
      boolean isOdd = false;
      for (int qubit : supports[term]) {
        isOdd ^= isOne.test(qubit);
      }
      value += isOdd ? -coefficients[term] : coefficients[term];
    }
    weight += share;
    double deviation = value - mean;
    mean += deviation * (share / weight);
    squaredDeviations += share * deviation * (value - mean);
  }

  /** The same for an outcome whose bit j is qubit j. */
  public void add(int outcome, double share) {
    add(qubit -> (outcome >> qubit & 1) == 1, share);
  }

  public void add(Counts counts) {
    counts.forEach((outcome, count) -> add(outcome.intValue(), count));
  }

  public double mean() {
    return mean;
  }

  /**
   * The half-width that holds the true mean 19 times in 20. Those of independent averages add in
   * squares. Shots that all agree do not prove that none would differ, so two more are imagined in
   * which the largest term has the other sign, much as in Agresti and Coull's interval.
   */
  public double halfWidth(int shots) {
    double flip = 2 * Arrays.stream(coefficients).map(Math::abs).max().orElse(0);
    double variance = squaredDeviations / weight + 2 * flip * flip / shots;
    return NINETEEN_IN_TWENTY * Math.sqrt(variance / shots);
  }
}
