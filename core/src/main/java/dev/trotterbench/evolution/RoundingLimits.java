package dev.trotterbench.evolution;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.pauli.PauliTerm;
import java.util.Locale;

/**
 * Refuses a time or a number of steps so large that rounding errors would spoil the result. Within
 * these limits, results are right to about 1e-9.
 */
final class RoundingLimits {
  /** How far a rounding error of 1e-16 may be magnified. */
  private static final double GROWTH = 1e7;

  private RoundingLimits() {}

  /**
   * Every method rounds energies, and the time turns that into an error of phase. The sum of the
   * coefficients' sizes bounds the energies, and also the terms that cancel in one.
   */
  static void checkPhase(Hamiltonian hamiltonian, double time) {
    double phase = 0;
    for (PauliTerm term : hamiltonian.terms()) {
      phase += term.magnitude() * Math.abs(time);
    }
    if (!(phase <= GROWTH)) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "the time is too long for exact evolution: time times the sum of |coefficients| is"
                  + " %.3g, above %.0e",
              phase,
              GROWTH));
    }
  }

  /** The errors of a step's rotations add up like a random walk, and recur with every repeat. */
  static void checkRepeats(int rotations, int repeats) {
    if (repeats * Math.sqrt(rotations) > GROWTH) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "%,d steps are too many for an exact Trotter error: rounding allows %,.0f of this step",
              repeats,
              Math.floor(GROWTH / Math.sqrt(rotations))));
    }
  }
}
