package dev.trotterbench.simulation.statevector;

import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.pauli.SignedPauli;

/**
 * A Pauli string, times a power of i, as a signed permutation of slots: it sends slot s to {@code s
 * ^ x} with the factor {@code sign · (−1)^|z & s|}.
 */
public record RealPauli(long x, long z, int sign) {
  /** Bit 0 of a slot tells real from imaginary, and slots stay positive. */
  public static final int QUBIT_LIMIT = 62;

  public static RealPauli of(PauliString pauli) {
    return of(pauli, 0);
  }

  static RealPauli of(SignedPauli signed) {
    return of(signed.pauli(), 1 - signed.sign());
  }

  /** The string times i^quarterTurns. */
  static RealPauli of(PauliString pauli, int quarterTurns) {
    if (pauli.qubits() > QUBIT_LIMIT) {
      throw new IllegalArgumentException(
          "a state vector cannot index " + pauli.qubits() + " qubits");
    }
    long x = pauli.xWord(0);
    long z = pauli.zWord(0);
    // A string is i^|x&z| X^x Z^z, and multiplying by i is XZ on bit 0 of the slot.
    int power = Long.bitCount(x & z) + quarterTurns;
    return new RealPauli(x << 1 | (power & 1), z << 1 | (power & 1), 1 - (power & 2));
  }

  /** The factor with which the slot's value moves. */
  public int signAt(long slot) {
    return sign * parity(z & slot);
  }

  /** (−1)^|bits|. */
  public static int parity(long bits) {
    return 1 - 2 * (Long.bitCount(bits) & 1);
  }
}
