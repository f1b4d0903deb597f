package dev.trotterbench.exact.coefficients;

import dev.trotterbench.simulation.statevector.Subspace;
import java.util.Arrays;

/**
 * Cuts the coefficients into tiles that fit the cache, so that several rotations can be applied to
 * one tile before the next is fetched. A tile is a coset of a subgroup that holds those rotations'
 * axes, so they never leave it. A place within a tile is a slot, and its string is the tile's base
 * string times the subgroup's string of that slot.
 */
public final class Tiling {
  /** 1,024 strings of 16 lanes take 128 KiB. Larger tiles measured no faster. */
  private static final int MAX_BITS = 10;

  private static final int MIN_BITS = 8;

  /** A stage's tables grow with the tile, and about 2^4 tiles are needed to pay for them. */
  private static final int SHARING_BITS = 4;

  public static final int MAX_SLOTS = 1 << MAX_BITS;

  private final Subspace span;
  private final int[] offsets;
  private final long[] slotGenerators;
  private final long[] slotStrings;
  private final long[] baseCoordinates;
  private final long[] baseGenerators;

  /**
   * Completes a span of at most {@code bits} axes' coordinates to the given dimension.
   *
   * @param leastBits a smaller tile is filled up with copies of itself, to make whole blocks
   */
  public Tiling(PauliGroup group, Subspace axes, int dimension, int bits, int leastBits) {
    span = axes;
    // Low bits first, so that a tile and the next lie side by side in memory.
    long[] coordinates = axes.completedTo(dimension).basis();
    long[] slotCoordinates =
        Arrays.copyOf(Arrays.copyOf(coordinates, bits), Math.max(bits, leastBits));
    long[] sums = Subspace.sums(slotCoordinates);
    offsets = new int[sums.length];
    for (int slot = 0; slot < offsets.length; slot++) {
      offsets[slot] = (int) sums[slot];
    }
    slotGenerators = strings(group, slotCoordinates);
    slotStrings = Subspace.sums(slotGenerators);
    baseCoordinates = Arrays.copyOfRange(coordinates, bits, dimension);
    baseGenerators = strings(group, baseCoordinates);
  }

  private static long[] strings(PauliGroup group, long[] coordinates) {
    long[] strings = new long[coordinates.length];
    for (int i = 0; i < strings.length; i++) {
      strings[i] = group.string(coordinates[i]);
    }
    return strings;
  }

  /** The dimension of a tile within a group of this dimension. */
  public static int bitsFor(int dimension) {
    return Math.min(dimension, Math.max(MIN_BITS, Math.min(MAX_BITS, dimension - SHARING_BITS)));
  }

  public int tiles() {
    return 1 << baseGenerators.length;
  }

  /** The slot of one of the axes, given by its coordinates in the group. */
  public int slotOf(long axisCoordinates) {
    return (int) span.coordinates(axisCoordinates);
  }

  /** A coefficient's index is {@code baseIndex(tile) ^ offsets()[slot]}. */
  public int[] offsets() {
    return offsets;
  }

  public int baseIndex(int tile) {
    return (int) Subspace.sum(baseCoordinates, tile);
  }

  public long baseString(int tile) {
    return Subspace.sum(baseGenerators, tile);
  }

  public long[] baseGenerators() {
    return baseGenerators;
  }

  public long[] slotGenerators() {
    return slotGenerators;
  }

  public long[] slotStrings() {
    return slotStrings;
  }

  /** The mask m for which a slot's string anticommutes with this one if m & slot has odd parity. */
  public int clashMask(long pauli) {
    int mask = 0;
    for (int bit = 0; bit < slotGenerators.length; bit++) {
      mask |= PackedPauli.anticommutes(pauli, slotGenerators[bit]) << bit;
    }
    return mask;
  }

  /**
   * Spans one slot of each pair that a rotation makes. Only the last direction can anticommute with
   * the axis.
   */
  public static long[] directions(int slots, int pairBit, int clashes) {
    long[] directions = new long[Integer.numberOfTrailingZeros(slots) - 1];
    int clashBit = Integer.highestOneBit(clashes);
    directions[directions.length - 1] = clashBit;
    int found = 0;
    for (int bit = 1; bit < slots; bit <<= 1) {
      if (bit != pairBit && bit != clashBit) {
        directions[found++] = (bit & clashes) == 0 ? bit : bit | clashBit;
      }
    }
    return directions;
  }
}
