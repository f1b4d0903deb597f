package dev.trotterbench.exact.outcomes;

import dev.trotterbench.exact.coefficients.PackedPauli;
import dev.trotterbench.exact.coefficients.RewrittenCircuit.Rotation;
import dev.trotterbench.exact.coefficients.Tiling;

/**
 * Lists the pairs of a tile's slots that one rotation mixes, once for all tiles. For a string P
 * that anticommutes with the axis Q, the rotation sets ⟨P⟩ to cos θ ⟨P⟩ + sin θ ⟨iQP⟩. It leaves
 * the other strings alone.
 *
 * <p>With P = base · slot, {@link PackedPauli#turnsBackwards} splits into a part of the slot, a
 * part of the base, and, if Q's Y parity is even, whether the two anticommute. The base's part goes
 * into the sine. The other two choose which slot of a pair leads, that is, gains the other times
 * the sine.
 */
final class TileRotation {
  /** A quarter of a tile leads a pair, and that must fill a block. */
  static final int LEAST_TILE_BITS = SlotBlocks.SIZE_BITS + 2;

  private final long axis;
  private final int axisSlot;
  private final int evenAxis;
  private final int channelsBefore;
  private final double cosineLessOne;
  private final double sine;

  /**
   * The leading slots by the slots' part alone: first those whose strings commute with the axis,
   * then the others. The spare bit is set where that part swapped the block's first pair.
   */
  private final long[] blocks;

  /** The first block before any swap: how the slots of every block differ from its first. */
  private final long differences;

  private final int commuting;

  /**
   * @param channelsBefore how many channels of the rotation's window or stage precede it
   */
  TileRotation(Tiling tiling, int axisSlot, Rotation rotation, int channelsBefore) {
    long[] strings = tiling.slotStrings();
    this.axis = strings[axisSlot];
    this.axisSlot = axisSlot;
    this.evenAxis = 1 - PackedPauli.yParity(axis);
    this.channelsBefore = channelsBefore;
    cosineLessOne = rotation.cosineLessOne();
    sine = rotation.sine();

    // The axis is the identity, and moves nothing, if it is the tied Z.
    int pairBit = Integer.highestOneBit(axisSlot | 1);
    int clashes = tiling.clashMask(axis) & ~pairBit;
    blocks = SlotBlocks.spanOf(Tiling.directions(strings.length, pairBit, clashes));
    commuting = clashes == 0 ? blocks.length : blocks.length / 2;
    differences = blocks[0];
    for (int i = 0; i < blocks.length; i++) {
      long swaps = 0;
      for (int field = 0; field < SlotBlocks.SIZE; field++) {
        long string = strings[SlotBlocks.slot(blocks[i], field)];
        long negative = PackedPauli.turnsBackwards(axis, string) ^ evenAxis ^ 1;
        swaps |= negative << (SlotBlocks.FIELD_BITS * field);
      }
      blocks[i] ^= swaps * axisSlot ^ (swaps & 1) * SlotBlocks.SPARE_BIT;
    }
  }

  int channelsBefore() {
    return channelsBefore;
  }

  double cosineLessOne() {
    return cosineLessOne;
  }

  /** The sine with the base's part of the sign. */
  double sine(long base) {
    return PackedPauli.turnsBackwards(axis, base) == 1 ? -sine : sine;
  }

  /** The blocks that move in the tile of this base are numbered from here to {@link #endBlock}. */
  int firstBlock(long base) {
    return PackedPauli.anticommutes(axis, base) == 0 ? commuting : 0;
  }

  int endBlock(long base) {
    return PackedPauli.anticommutes(axis, base) == 0 ? blocks.length : commuting;
  }

  /** The bits of a block whose parity says if its first slot anticommutes with the tile's base. */
  int swapMask(int baseClashes) {
    int mask = baseClashes * evenAxis;
    return mask | (Integer.bitCount(mask & axisSlot) & 1) * SlotBlocks.SPARE_BIT;
  }

  /** Swaps the pairs of a block that differ from its first pair in that. */
  long fieldSwaps(int swapMask) {
    long swaps = 0;
    for (int field = 1; field < SlotBlocks.SIZE; field++) {
      long differs = Integer.bitCount(SlotBlocks.slot(differences, field) & swapMask) & 1;
      swaps |= differs << (SlotBlocks.FIELD_BITS * field);
    }
    return swaps * axisSlot;
  }

  /** The leading slots of four pairs. The block after the last is the first again. */
  long leadingSlots(int block, int swapMask, long fieldSwaps) {
    long slots = blocks[block & (blocks.length - 1)];
    long swapAll = -(Integer.bitCount((int) slots & swapMask) & 1);
    return slots ^ fieldSwaps ^ (swapAll & SlotBlocks.repeated(axisSlot));
  }

  /** A slot XOR this is its partner. */
  int axisSlot() {
    return axisSlot;
  }
}
