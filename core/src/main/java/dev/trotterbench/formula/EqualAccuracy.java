package dev.trotterbench.formula;

/**
 * Compares two orders of the terms by what they would cost for the same Trotter error. The error of
 * a formula of order k falls as the steps to the power −2k, so at order 2 a circuit with two thirds
 * of the gates is the better even if it has five times the error.
 */
public final class EqualAccuracy {
  /** Errors below this are rounding, and all alike. */
  private static final double NEGLIGIBLE = 1e-14;

  private EqualAccuracy() {}

  /** The cost with as many steps as would bring the error, an infidelity, to 1. */
  public static double cost(double cost, double error, ProductFormula formula) {
    return cost * StrictMath.pow(error + NEGLIGIBLE, 0.5 / formula.order());
  }
}
