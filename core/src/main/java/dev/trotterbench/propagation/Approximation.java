package dev.trotterbench.propagation;

import java.io.Serializable;

/**
 * A value that was worked out with some of its terms left out.
 *
 * @param error a half-width that holds the true value 19 times in 20, or 0 if nothing was left out
 * @param converged whether that error is within the tolerance that was asked for
 * @param outgrewBudget whether the work or the memory ran out before the cutoff that was wanted
 */
public record Approximation(double value, double error, boolean converged, boolean outgrewBudget)
    implements Serializable {
  public static Approximation exact(double value) {
    return new Approximation(value, 0, true, false);
  }
}
