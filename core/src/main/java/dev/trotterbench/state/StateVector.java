package dev.trotterbench.state;

import dev.trotterbench.common.Cancellation;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.pauli.PauliTerm;

/** A pure state of some qubits, as one complex amplitude for each outcome. Immutable. */
public final class StateVector {
  private final double[] parts;

  /** Takes over an array that has each outcome's real part and then its imaginary part. */
  public StateVector(double[] parts) {
    if (parts.length < 2 || Integer.bitCount(parts.length) != 1) {
      throw new IllegalArgumentException(parts.length + " numbers are not a state of qubits");
    }
    this.parts = parts;
  }

  public int qubits() {
    return Integer.numberOfTrailingZeros(parts.length) - 1;
  }

  public double real(int outcome) {
    return parts[2 * outcome];
  }

  public double imaginary(int outcome) {
    return parts[2 * outcome + 1];
  }

  /** The value of a sum of Pauli strings, its identity term included. */
  public double expectation(Hamiltonian observable) {
    double value = observable.constant();
    for (PauliTerm term : observable.terms()) {
      Cancellation.check();
      int x = (int) term.pauli().xWord(0);
      int z = (int) term.pauli().zWord(0);
      // The string is i^ys X^x Z^z, so an odd ys takes the imaginary part of ⟨X^x Z^z⟩.
      int ys = Integer.bitCount(x & z);
      double sum = 0;
      for (int from = 0; from < parts.length / 2; from++) {
        int to = from ^ x;
        double product =
            ys % 2 == 0
                ? real(to) * real(from) + imaginary(to) * imaginary(from)
                : imaginary(to) * real(from) - real(to) * imaginary(from);
        sum += Integer.bitCount(from & z) % 2 == 0 ? product : -product;
      }
      value += term.coefficient() * (1 - (ys & 2)) * sum;
    }
    return value;
  }

  /** The probability of each outcome. */
  public double[] distribution() {
    double[] distribution = new double[parts.length / 2];
    for (int i = 0; i < parts.length; i++) {
      distribution[i / 2] += parts[i] * parts[i];
    }
    return distribution;
  }
}
