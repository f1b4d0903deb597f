package dev.trotterbench.exact.coefficients;

import dev.trotterbench.pauli.PauliString;

/**
 * Pauli strings in one long, with the x bits in its low half and the z bits in its high half.
 *
 * <p>A packed string stands for the Hermitian operator i^yParity · X^x Z^z. That is the labelled
 * string or its negative, and it makes the sign of a product a matter of parities alone.
 */
public final class PackedPauli {
  public static final int MAX_QUBITS = Integer.SIZE;

  private PackedPauli() {}

  static long of(PauliString string) {
    return string.xWord(0) | string.zWord(0) << MAX_QUBITS;
  }

  static long x(int qubit) {
    return 1L << qubit;
  }

  static long z(int qubit) {
    return 1L << (MAX_QUBITS + qubit);
  }

  static int zBits(long pauli) {
    return (int) (pauli >>> MAX_QUBITS);
  }

  static int yCount(long pauli) {
    return Long.bitCount(pauli & pauli >>> MAX_QUBITS);
  }

  public static int yParity(long pauli) {
    return yCount(pauli) & 1;
  }

  /** The ±1 for which the labelled string is that times the packed one. */
  static int labelSign(long pauli) {
    return 1 - (yCount(pauli) & 2);
  }

  /** 1 if the strings anticommute, else 0. */
  public static int anticommutes(long a, long b) {
    return Long.bitCount(a & Long.rotateLeft(b, MAX_QUBITS)) & 1;
  }

  /**
   * A rotation about an axis Q sets ⟨P⟩ to cos θ ⟨P⟩ + sin θ ⟨iQP⟩ if the two anticommute. This is
   * 1 if iQP is the negative of its packed string, else 0. Exactly one of P and QP has a 1.
   */
  public static int turnsBackwards(long axis, long pauli) {
    int oddAxis = yParity(axis);
    long zParts = axis ^ (pauli & (oddAxis - 1L));
    return (Long.bitCount(zParts >>> MAX_QUBITS & pauli) ^ oddAxis) & 1;
  }

  /** 1 if moving the Z's of {@code left} past the X's of {@code right} gives −1, else 0. */
  public static int reorderParity(long left, long right) {
    return Long.bitCount(left >>> MAX_QUBITS & right) & 1;
  }
}
