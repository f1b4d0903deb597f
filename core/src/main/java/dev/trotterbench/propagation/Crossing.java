package dev.trotterbench.propagation;

import java.util.ArrayList;
import java.util.List;

/**
 * What one pair does to the strings that cross it backwards. Its 16 × 16 matrix is mostly zeros,
 * and falls into families of letters that mix only among themselves. Under rzz, XI and YZ are a
 * family.
 *
 * @param matrix by the letters that come in and the letters that go out
 * @param handicapsIn by the letters that come in
 */
@SuppressWarnings("ArrayRecordComponent") // It lives for one pass, and is never compared.
record Crossing(int first, int second, double[][] matrix, int[] handicapsIn, int[] handicapsOut) {
  /** Smaller entries are what rounding leaves of a quarter turn's cosine. */
  private static final double ZERO = 1e-13;

  /** Each set of letters has a bit for each of the 16. */
  record Family(int in, int out) {
    /** One string becomes one, so that nothing is added up or dropped. */
    boolean onlyMoves() {
      return Integer.bitCount(in) == 1 && Integer.bitCount(out) == 1;
    }
  }

  /** Where a qubit starts in |0⟩, its Z counts as I, and its X and Y count for nothing. */
  static void startFromZero(double[][] matrix, int side) {
    for (double[] row : matrix) {
      for (int string = 0; string < FusedPair.STRINGS; string++) {
        int letter = (string >> (2 * side)) & 3;
        if (letter != 0) {
          row[string ^ letter << (2 * side)] += letter == 2 ? row[string] : 0;
          row[string] = 0;
        }
      }
    }
  }

  /** The families of all the letters that do not pass unchanged. */
  List<Family> families() {
    List<Family> families = new ArrayList<>();
    for (int in = 1; in < FusedPair.STRINGS; in++) {
      int ins = 1 << in;
      int outs = 0;
      for (int out = 0; out < FusedPair.STRINGS; out++) {
        outs |= passes(in, out) ? 1 << out : 0;
      }
      for (int i = families.size() - 1; i >= 0; i--) {
        if ((families.get(i).out & outs) != 0) {
          Family joined = families.remove(i);
          ins |= joined.in;
          outs |= joined.out;
        }
      }
      families.add(new Family(ins, outs));
    }
    families.removeIf(this::changesNothing);
    return families;
  }

  boolean passes(int in, int out) {
    return Math.abs(matrix[in][out]) > ZERO;
  }

  private boolean changesNothing(Family family) {
    int string = Integer.numberOfTrailingZeros(family.in);
    return family.onlyMoves()
        && family.in == family.out
        && matrix[string][string] == 1
        && handicapsIn[string] == handicapsOut[string];
  }
}
