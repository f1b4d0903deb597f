package dev.trotterbench.formula;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.pauli.PauliTerm;

/**
 * Refuses coefficients and times that are too large to compute with. Searches and scores multiply
 * them with each other, which overflows near the end of a double's range even where every angle is
 * modest.
 */
public final class Magnitudes {
  /** Far past any system of units, and its cube is still a double. */
  private static final double LIMIT = 1e100;

  /** Leaves room to add up the angles of merged rotations. */
  private static final double ANGLE_LIMIT = 1e300;

  private Magnitudes() {}

  /** Refuses only what a circuit cannot hold, for callers that score nothing. */
  public static void checkAngles(Hamiltonian hamiltonian, double time) {
    if (sum(hamiltonian) * Math.abs(time) > ANGLE_LIMIT) {
      throw new BadInputException(
          "the sum of |coefficients| times the time is too large for an angle; it may be at most 1e300");
    }
  }

  /** Refuses a time, a sum of |coefficients| or a product of the two that is past the limit. */
  public static void check(Hamiltonian hamiltonian, double time) {
    double sum = Math.abs(hamiltonian.constant()) + sum(hamiltonian);
    double duration = Math.abs(time);
    if (Math.max(sum, duration) > LIMIT || sum * duration > LIMIT) {
      throw new BadInputException(
          "the time %s or the sum of |coefficients| %s is too large for an angle; each of them and their product may be at most 1e100"
              .formatted(time, sum));
    }
  }

  private static double sum(Hamiltonian hamiltonian) {
    return hamiltonian.terms().stream().mapToDouble(PauliTerm::magnitude).sum();
  }
}
