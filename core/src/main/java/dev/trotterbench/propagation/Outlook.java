package dev.trotterbench.propagation;

import java.util.Arrays;

/**
 * What we expect of one qubit's three letters at one place in a circuit. It is a guess, which
 * changes what is dropped first and never what the whole sum is worth.
 *
 * <p>A letter σ with a large expected value s is replaced by (σ − s)/(1 + |s|), whose norm is still
 * 1. Strings then describe departures from the guess, and dropping one loses only that departure.
 *
 * <p>A letter also has a handicap h: it is expected to read about 2^(−h/8). A string's handicap is
 * the sum of its letters'.
 *
 * @param shifts for each letter a signed byte, which is 127 s
 * @param handicaps for each letter a byte
 */
record Outlook(int shifts, int handicaps) {
  static final Outlook NONE = new Outlook(0, 0);
  static final int PER_HALVING = 8;

  /** What a letter on a fully entangled qubit is expected to read. */
  private static final double ENTANGLED = 0.85;

  /** How that falls as the qubit gets purer. A small flip of two shows in both letters at once. */
  private static final double POWER = 0.35;

  /** A smaller shift would fill the pairs' matrices for too little gain. */
  private static final double LEAST_SHIFT = 0.8;

  /** A guess is never trusted beyond this, for one letter or for a whole string. */
  private static final int MOST_FOR_LETTER = 5 * PER_HALVING;

  static final int MOST_FOR_STRING = 12 * PER_HALVING;

  private static final double UNIT = Byte.MAX_VALUE;

  /** For a qubit with these expectations of I, X, Z and Y. */
  static Outlook of(double[] bloch, boolean mayShift) {
    double lost = Math.max(0, 1 - bloch[1] * bloch[1] - bloch[2] * bloch[2] - bloch[3] * bloch[3]);
    // The length that the vector has lost may have gone into correlations with other qubits.
    double hidden = ENTANGLED * ENTANGLED * StrictMath.pow(lost, POWER);
    int shifts = 0;
    int handicaps = 0;
    for (int letter = 1; letter < 4; letter++) {
      double value = bloch[letter];
      int shift = mayShift && Math.abs(value) > LEAST_SHIFT ? (int) Math.rint(UNIT * value) : 0;
      double left = value - shift / UNIT;
      double reading = Math.sqrt(left * left + hidden) / (1 + Math.abs(shift) / UNIT);
      double handicap = -PER_HALVING * StrictMath.log(reading) / StrictMath.log(2);
      shifts |= (shift & 0xFF) << (8 * letter);
      handicaps |=
          (int) Math.max(0, Math.min(MOST_FOR_LETTER, Math.rint(handicap))) << (8 * letter);
    }
    return new Outlook(shifts, handicaps);
  }

  int handicap(int letter) {
    return (handicaps >> (8 * letter)) & 0xFF;
  }

  /** By string on a pair. */
  static int[] handicaps(Outlook first, Outlook second) {
    int[] sums = new int[FusedPair.STRINGS];
    Arrays.setAll(sums, string -> first.handicap(string & 3) + second.handicap(string >> 2));
    return sums;
  }

  /** Makes a pair's matrix take the replaced letters, on its first or second qubit. */
  void shiftAfter(double[][] matrix, int side) {
    for (int string = 1; shifts != 0 && string < FusedPair.STRINGS; string++) {
      double shift = shift(string, side);
      double[] without = matrix[string & ~(3 << (2 * side))];
      for (int before = 0; shift != 0 && before < FusedPair.STRINGS; before++) {
        matrix[string][before] =
            (matrix[string][before] - shift * without[before]) / (1 + Math.abs(shift));
      }
    }
  }

  /** Makes it give them. */
  void shiftBefore(double[][] matrix, int side) {
    for (int string = 1; shifts != 0 && string < FusedPair.STRINGS; string++) {
      double shift = shift(string, side);
      for (int after = 0; shift != 0 && after < FusedPair.STRINGS; after++) {
        matrix[after][string & ~(3 << (2 * side))] += shift * matrix[after][string];
        matrix[after][string] *= 1 + Math.abs(shift);
      }
    }
  }

  private double shift(int string, int side) {
    return (byte) (shifts >> (8 * ((string >> (2 * side)) & 3))) / UNIT;
  }
}
