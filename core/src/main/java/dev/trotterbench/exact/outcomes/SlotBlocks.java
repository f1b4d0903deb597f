package dev.trotterbench.exact.outcomes;

import dev.trotterbench.simulation.statevector.Subspace;
import java.util.Arrays;

/**
 * Packs the numbers of four of a tile's slots into a long, called a block, so that one load fetches
 * four. Some processors, as in many virtual machines, may not run a load ahead of a store whose
 * address is unknown. There, loading each number by itself makes every pair wait for the one before
 * it.
 */
final class SlotBlocks {
  static final int SIZE = 4;
  static final int SIZE_BITS = 2;
  static final int FIELD_BITS = Long.SIZE / SIZE;

  /** A bit of the first field that no slot uses. */
  static final int SPARE_BIT = 1 << (FIELD_BITS - 1);

  private static final long IN_EVERY_FIELD = 0x0001_0001_0001_0001L;

  private SlotBlocks() {}

  /** Every sum of two or more directions, in the order of {@link Subspace#sums}. */
  static long[] spanOf(long[] directions) {
    long first = 0;
    for (int field = 0; field < SIZE; field++) {
      first |= Subspace.sum(directions, field) << (FIELD_BITS * field);
    }
    long[] blocks = Subspace.sums(Arrays.copyOfRange(directions, SIZE_BITS, directions.length));
    for (int i = 0; i < blocks.length; i++) {
      blocks[i] = first ^ repeated(blocks[i]);
    }
    return blocks;
  }

  /** The block with one slot four times. */
  static long repeated(long slot) {
    return slot * IN_EVERY_FIELD;
  }

  /** The block's slot of that number, from 0 to 3. */
  static int slot(long block, int field) {
    return (int) (block >>> (FIELD_BITS * field)) & (SPARE_BIT - 1);
  }
}
