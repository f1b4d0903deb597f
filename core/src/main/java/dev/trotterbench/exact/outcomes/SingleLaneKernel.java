package dev.trotterbench.exact.outcomes;

import dev.trotterbench.exact.coefficients.Coefficients;

/** The kernel for a lone request, whose coefficients take a quarter of the memory of a group. */
final class SingleLaneKernel implements TileKernel {
  @Override
  public int group() {
    return 1;
  }

  @Override
  public void gather(Tile tile, double[] coefficients, int base, int[] offsets) {
    double[] values = tile.values();
    for (int slot = 0; slot < offsets.length; slot++) {
      values[slot] = coefficients[base ^ offsets[slot]];
    }
  }

  @Override
  public void rotate(Tile tile, TileRotation rotation) {
    double[] damping = tile.lanes().damping();
    long due = Tile.dueBefore(rotation);
    double cosLessOne = rotation.cosineLessOne();
    double sin = rotation.sine(tile.base());
    int swapMask = rotation.swapMask(tile.baseClashes());
    long fieldSwaps = rotation.fieldSwaps(swapMask);
    int end = rotation.endBlock(tile.base());
    for (int block = rotation.firstBlock(tile.base()); block < end; block++) {
      long slots = rotation.leadingSlots(block, swapMask, fieldSwaps);
      for (int field = 0; field < SlotBlocks.SIZE; field++) {
        int a = SlotBlocks.slot(slots, field);
        int b = a ^ rotation.axisSlot();
        double aFactor = damping[Tile.take(tile.pending(), a, due)];
        double bFactor = damping[Tile.take(tile.pending(), b, due)];
        ScalarTileKernel.mix(tile.values(), a, b, aFactor, bFactor, cosLessOne, sin);
      }
    }
  }

  @Override
  public void scatter(Tile tile, double[] target, int base, int[] offsets) {
    double[] damping = tile.lanes().damping();
    for (int slot = 0; slot < tile.slots(); slot++) {
      double factor = damping[Long.bitCount(tile.pending()[slot])];
      target[base ^ offsets[slot]] = Coefficients.damp(tile.values()[slot], factor);
    }
  }
}
