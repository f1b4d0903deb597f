package dev.trotterbench.propagation;

import java.io.Serializable;

/**
 * How hard propagation tries for one value. Work and memory are counted, so the same precision
 * gives the same value on every machine.
 *
 * @param cutoff below which a coefficient is dropped, as a share of the observable's largest; or
 *     NaN, to tighten it until the error is within the tolerance
 * @param tolerance the error at which a value has converged, as a share of the sum of the
 *     magnitudes of the observable's coefficients
 * @param work the most visits to strings
 * @param bytes the most memory
 */
public record Precision(double cutoff, double tolerance, long work, long bytes)
    implements Serializable {
  public static final Precision AUTO = new Precision(Double.NaN, 1e-3, 2_000_000_000L, 400L << 20);

  private static final double SECONDS_PER_VISIT = 15e-9;

  public static Precision ofCutoff(double cutoff) {
    return new Precision(cutoff, AUTO.tolerance, AUTO.work, AUTO.bytes);
  }

  public boolean isAutomatic() {
    return Double.isNaN(cutoff);
  }

  /** About how long the whole budget takes on one core. */
  public double seconds() {
    return work * SECONDS_PER_VISIT;
  }
}
