package dev.trotterbench.exact.coefficients;

import dev.trotterbench.common.Cancellation;
import dev.trotterbench.common.Workers;

/** From the coefficients of the measured Z strings to the probabilities of the outcomes. */
public record Readout(RewrittenCircuit circuit, PauliGroup group) {
  private static final int CHECKED_LENGTH = 1 << 12;

  /** Sets the requests' distributions from the coefficients at the circuit's end. */
  public void read(RequestLanes lanes, Coefficients rows, Workers workers) {
    int requests = lanes.requests().size();
    int outcomes = 1 << group.dataQubits();
    double[][] values = new double[requests][outcomes];
    workers.forRanges(
        outcomes,
        (firstStep, endStep) -> {
          ImageWalk walk = new ImageWalk(ImageWalk.Factor.IDENTITY, group.measured(), firstStep);
          for (int step = firstStep + 1; step <= endStep; step++) {
            int string = PackedPauli.zBits(walk.string());
            double sign = walk.sign();
            for (int i = 0; i < requests; i++) {
              values[i][string] = sign * rows.values()[rows.at(walk.index()) + i];
            }
            walk.advanceTo(step);
          }
        });
    workers.forEach(
        requests,
        (thread, i) -> {
          toProbabilities(values[i], circuit.rotations().size());
          lanes.request(i).setDistribution(values[i]);
        });
  }

  /**
   * Turns expectations into probabilities, in place. What rounding alone could have made becomes 0,
   * because the Hellinger distance would take its square root.
   */
  private static void toProbabilities(double[] values, int rotations) {
    double squares = 0;
    for (double value : values) {
      squares += value * value;
    }
    // Roundings add up like a random walk, in proportion to the distribution's 2-norm.
    double floor = Math.ulp(1.0) * (4 + Math.sqrt(rotations)) * Math.sqrt(squares / values.length);
    walshHadamard(values, 0, values.length);
    double scale = 1.0 / values.length;
    for (int outcome = 0; outcome < values.length; outcome++) {
      double probability = values[outcome] * scale;
      values[outcome] = probability < floor ? 0 : probability;
    }
  }

  /** Depth first and two bits at a time, so that most passes stay in the cache. */
  static void walshHadamard(double[] values, int from, int length) {
    if (length == 2) {
      double first = values[from];
      values[from] = first + values[from + 1];
      values[from + 1] = first - values[from + 1];
      return;
    }
    if (length > CHECKED_LENGTH) {
      Cancellation.check();
    }
    int quarter = length / 4;
    for (int part = 0; quarter > 1 && part < 4; part++) {
      walshHadamard(values, from + part * quarter, quarter);
    }
    for (int i = from; i < from + quarter; i++) {
      double lowSum = values[i] + values[i + quarter];
      double lowDifference = values[i] - values[i + quarter];
      double highSum = values[i + 2 * quarter] + values[i + 3 * quarter];
      double highDifference = values[i + 2 * quarter] - values[i + 3 * quarter];
      values[i] = lowSum + highSum;
      values[i + quarter] = lowDifference + highDifference;
      values[i + 2 * quarter] = lowSum - highSum;
      values[i + 3 * quarter] = lowDifference - highDifference;
    }
  }
}
