package dev.trotterbench.noise;

/**
 * Replaces two qubits by random ones with the probability {@code rate}. That is the same as each of
 * the 15 two-qubit Pauli errors striking with the probability {@code rate / 16}.
 */
public record TwoQubitDepolarizing(int qubit, int target, double rate) implements PauliChannel {
  /** The two-qubit Pauli strings other than the identity. */
  public static final int ERRORS = 15;

  public TwoQubitDepolarizing {
    if (qubit == target || !Depolarizing.isRate(rate)) {
      throw new IllegalArgumentException(
          "cannot depolarize qubits " + qubit + " and " + target + " at the rate " + rate);
    }
  }

  @Override
  public double errorProbability() {
    return errorProbability(rate);
  }

  public static double errorProbability(double rate) {
    return Math.min(1, rate * ERRORS / (ERRORS + 1));
  }
}
