package dev.trotterbench.exact.uneven;

import static dev.trotterbench.exact.coefficients.RewrittenCircuit.IMAGES_PER_CHANNEL;

import dev.trotterbench.exact.coefficients.PackedPauli;

/**
 * Consecutive noise channels as one table of factors, so that one sweep applies them all. What they
 * do to a Pauli string depends only on which of a few basic strings it anticommutes with. Those
 * bits, its code, index the product of their factors.
 */
final class FusedChannels {
  /** No basic string holds the lowest bit of an earlier one. */
  private final long[] basis;

  private final double[] factors;
  private int rank;

  /** A byte for each basic string: which of the strings being taken in hold it. */
  private long columns;

  FusedChannels(int maxRank) {
    basis = new long[maxRank];
    factors = new double[1 << maxRank];
    factors[0] = 1;
  }

  /** Takes in the channel whose images begin at a place, if the rank allows. */
  boolean take(long[] images, int from, double factor) {
    if (factor == 1) {
      return true;
    }
    if (!extend(images, from, distinctImages(images, from))) {
      return false;
    }
    int clashes = 0;
    for (int step = 1; step < 1 << rank; step++) {
      clashes ^= column(step);
      factors[step ^ (step >> 1)] *= clashes == 0 ? 1 : factor;
    }
    return true;
  }

  /** Takes in the channels of a table on two qubits, if the rank allows. */
  boolean take(FusedChannels part) {
    if (!extend(part.basis, 0, part.rank)) {
      return false;
    }
    int theirCode = 0;
    for (int step = 1; step < 1 << rank; step++) {
      theirCode ^= column(step);
      factors[step ^ (step >> 1)] *= part.factors[theirCode];
    }
    return true;
  }

  /** In the order of a Gray code, each entry differs from the last in one basic string. */
  private int column(int step) {
    return (byte) (columns >>> (Byte.SIZE * Integer.numberOfTrailingZeros(step)));
  }

  /** A channel on one qubit repeats its one or two images. */
  private static int distinctImages(long[] images, int from) {
    if (images[from] != images[from + 2]) {
      return IMAGES_PER_CHANNEL;
    }
    return images[from] == images[from + 1] ? 1 : 2;
  }

  /** Makes the basis span some more strings, and sets the columns to those. */
  private boolean extend(long[] strings, int from, int count) {
    int grown = rank;
    long held = 0;
    for (int i = 0; i < count; i++) {
      long rest = strings[from + i];
      for (int k = 0; k < grown; k++) {
        long holds = rest >>> Long.numberOfTrailingZeros(basis[k]) & 1;
        rest ^= -holds & basis[k];
        held |= holds << (Byte.SIZE * k + i);
      }
      if (rest != 0) {
        if (grown == basis.length) {
          return false;
        }
        held |= 1L << (Byte.SIZE * grown + i);
        basis[grown++] = rest;
      }
    }
    for (; rank < grown; rank++) {
      System.arraycopy(factors, 0, factors, 1 << rank, 1 << rank);
    }
    columns = held;
    return true;
  }

  int code(long string) {
    int code = 0;
    for (int k = 0; k < rank; k++) {
      code |= PackedPauli.anticommutes(string, basis[k]) << k;
    }
    return code;
  }

  /** For each code in turn, the factor of a string with that code times this string. */
  void writeFactors(long string, double[] target, int first, int stride) {
    int own = code(string);
    for (int code = 0; code < 1 << rank; code++) {
      target[first + code * stride] = factors[(code ^ own) & (factors.length - 1)];
    }
  }
}
