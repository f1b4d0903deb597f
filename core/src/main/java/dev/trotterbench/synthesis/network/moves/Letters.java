package dev.trotterbench.synthesis.network.moves;

import dev.trotterbench.pauli.Pauli;

/** Letters as the searches code them: 0 for I, 1 for X, 2 for Z and 3 for Y. XOR multiplies. */
public final class Letters {
  public static final int X = 1;
  public static final int Z = 2;

  private Letters() {}

  public static int code(Pauli letter) {
    return switch (letter) {
      case I -> 0;
      case X -> X;
      case Z -> Z;
      case Y -> X ^ Z;
    };
  }

  /** Of 64 letters, given by their x and z bits, those that anticommute with this one. */
  public static long clashes(long x, long z, int letter) {
    return (z & -(letter & 1)) ^ (x & -(letter >> 1));
  }

  /** A letter that anticommutes with this one. */
  public static int other(int letter) {
    return letter % 3 + 1;
  }
}
