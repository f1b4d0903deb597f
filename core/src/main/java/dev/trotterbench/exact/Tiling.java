package dev.trotterbench.exact;

import java.util.Arrays;

/**
 * The coefficients cut into tiles that fit the cache. A tile is a coset of a subgroup that holds
 * some rotations' axes, so those rotations stay within each tile. A string is the product of its
 * tile's base and of the subgroup's string at its slot.
 */
final class Tiling {
  /** 1,024 strings of 12 lanes take 96 KiB. Larger tiles measured no faster. */
  private static final int MAX_BITS = 10;

  private static final int MIN_BITS = 8;

  /** A stage's tables grow with the tile, and about 2^4 tiles are needed to pay for them. */
  private static final int SHARING_BITS = 4;

  static final int MAX_SLOTS = 1 << MAX_BITS;

  private final int[] offsets;
  private final long[] slotGenerators;
  private final long[] slotStrings;
  private final long[] baseCoordinates;
  private final long[] baseGenerators;

  /** Completes a span of at most {@link #bitsFor} axes' coordinates to the given dimension. */
  Tiling(PauliGroup group, Span axes, int dimension) {
    // Low bits first, so that a tile and the next lie side by side in memory.
    for (int bit = 0; bit < dimension; bit++) {
      axes.add(1L << bit);
    }
    long[] coordinates = axes.generators();
    long[] strings = new long[dimension];
    for (int i = 0; i < dimension; i++) {
      strings[i] = group.string(coordinates[i]);
    }
    int bits = bitsFor(dimension);
    long[] slotCoordinates = Span.combinations(coordinates, bits);
    offsets = new int[slotCoordinates.length];
    for (int slot = 0; slot < offsets.length; slot++) {
      offsets[slot] = (int) slotCoordinates[slot];
    }
    slotGenerators = Arrays.copyOf(strings, bits);
    slotStrings = Span.combinations(strings, bits);
    baseCoordinates = Arrays.copyOfRange(coordinates, bits, dimension);
    baseGenerators = Arrays.copyOfRange(strings, bits, dimension);
  }

  /** The dimension of a tile within a group of this dimension. */
  static int bitsFor(int dimension) {
    return Math.min(dimension, Math.max(MIN_BITS, Math.min(MAX_BITS, dimension - SHARING_BITS)));
  }

  int tiles() {
    return 1 << baseGenerators.length;
  }

  /** A coefficient's index is {@code baseIndex(tile) ^ offsets()[slot]}. */
  int[] offsets() {
    return offsets;
  }

  int baseIndex(int tile) {
    return (int) Span.combination(baseCoordinates, tile);
  }

  long baseString(int tile) {
    return Span.combination(baseGenerators, tile);
  }

  long[] baseGenerators() {
    return baseGenerators;
  }

  long[] slotGenerators() {
    return slotGenerators;
  }

  long[] slotStrings() {
    return slotStrings;
  }

  /** The mask m for which a slot's string anticommutes with this one if m & slot has odd parity. */
  int clashMask(long pauli) {
    int mask = 0;
    for (int bit = 0; bit < slotGenerators.length; bit++) {
      mask |= PackedPauli.anticommutes(pauli, slotGenerators[bit]) << bit;
    }
    return mask;
  }
}
