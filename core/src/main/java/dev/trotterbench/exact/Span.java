package dev.trotterbench.exact;

import java.util.Arrays;

/**
 * A growing subspace of 64-bit vectors over GF(2). Its generators are the independent vectors in
 * the order added, and bit j of a vector's coordinates selects generator j.
 */
final class Span {
  private final long[] generators = new long[Long.SIZE];

  /** An echelon basis, indexed by lowest set bit, and the coordinates of its vectors. */
  private final long[] echelon = new long[Long.SIZE];

  private final long[] echelonCoordinates = new long[Long.SIZE];
  private int dimension;

  int dimension() {
    return dimension;
  }

  long[] generators() {
    return Arrays.copyOf(generators, dimension);
  }

  boolean contains(long vector) {
    long rest = vector;
    while (rest != 0 && echelon[Long.numberOfTrailingZeros(rest)] != 0) {
      rest ^= echelon[Long.numberOfTrailingZeros(rest)];
    }
    return rest == 0;
  }

  /** The vector's coordinates. It becomes the next generator if it lies outside the span. */
  long add(long vector) {
    long coordinates = 0;
    for (long rest = vector; rest != 0; ) {
      int pivot = Long.numberOfTrailingZeros(rest);
      if (echelon[pivot] == 0) {
        echelon[pivot] = rest;
        echelonCoordinates[pivot] = coordinates | 1L << dimension;
        generators[dimension] = vector;
        return 1L << dimension++;
      }
      rest ^= echelon[pivot];
      coordinates ^= echelonCoordinates[pivot];
    }
    return coordinates;
  }

  /** The sum of the generators that the coordinates select. */
  static long combination(long[] generators, long coordinates) {
    long sum = 0;
    for (long rest = coordinates; rest != 0; rest &= rest - 1) {
      sum ^= generators[Long.numberOfTrailingZeros(rest)];
    }
    return sum;
  }

  /** Every sum of the first {@code count} generators, indexed by its coordinates. */
  static long[] combinations(long[] generators, int count) {
    long[] sums = new long[1 << count];
    for (int i = 1; i < sums.length; i++) {
      sums[i] = sums[i & (i - 1)] ^ generators[Integer.numberOfTrailingZeros(i)];
    }
    return sums;
  }
}
