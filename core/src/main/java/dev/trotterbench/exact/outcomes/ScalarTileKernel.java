package dev.trotterbench.exact.outcomes;

import dev.trotterbench.exact.coefficients.Coefficients;
import dev.trotterbench.exact.coefficients.RequestLanes;

/** The kernel for any JVM. The JIT unrolls the loops over a group, whose length is constant. */
final class ScalarTileKernel implements TileKernel {
  @Override
  public int group() {
    return RequestLanes.GROUP;
  }

  @Override
  public void gather(Tile tile, double[] coefficients, int base, int[] offsets) {
    int width = tile.lanes().width();
    double[] values = tile.values();
    for (int slot = 0; slot < offsets.length; slot++) {
      System.arraycopy(coefficients, (base ^ offsets[slot]) * width, values, slot * width, width);
    }
  }

  @Override
  public void rotate(Tile tile, TileRotation rotation) {
    int width = tile.lanes().width();
    double[] damping = tile.lanes().damping();
    double[] values = tile.values();
    long[] pending = tile.pending();
    long due = Tile.dueBefore(rotation);
    double cosLessOne = rotation.cosineLessOne();
    double sin = rotation.sine(tile.base());
    int swapMask = rotation.swapMask(tile.baseClashes());
    long fieldSwaps = rotation.fieldSwaps(swapMask);
    int end = rotation.endBlock(tile.base());
    for (int block = rotation.firstBlock(tile.base()); block < end; block++) {
      long slots = rotation.leadingSlots(block, swapMask, fieldSwaps);
      for (int field = 0; field < SlotBlocks.SIZE; field++) {
        int slot = SlotBlocks.slot(slots, field);
        int partner = slot ^ rotation.axisSlot();
        int aDue = Tile.take(pending, slot, due) * width;
        int bDue = Tile.take(pending, partner, due) * width;
        for (int group = 0; group < width; group += RequestLanes.GROUP) {
          for (int i = 0; i < RequestLanes.GROUP; i++) {
            int lane = group + i;
            int a = slot * width + lane;
            int b = partner * width + lane;
            mix(values, a, b, damping[aDue + lane], damping[bDue + lane], cosLessOne, sin);
          }
        }
      }
    }
  }

  static void mix(
      double[] values,
      int a,
      int b,
      double aFactor,
      double bFactor,
      double cosLessOne,
      double sin) {
    double first = values[a] * aFactor;
    double second = values[b] * bFactor;
    values[a] = first + (first * cosLessOne + second * sin);
    values[b] = second + (second * cosLessOne - first * sin);
  }

  @Override
  public void scatter(Tile tile, double[] target, int base, int[] offsets) {
    int width = tile.lanes().width();
    double[] damping = tile.lanes().damping();
    double[] values = tile.values();
    long[] pending = tile.pending();
    for (int group = 0; group < width; group += RequestLanes.GROUP) {
      for (int slot = 0; slot < tile.slots(); slot++) {
        int from = slot * width + group;
        int to = (base ^ offsets[slot]) * width + group;
        int factors = Long.bitCount(pending[slot]) * width + group;
        for (int lane = 0; lane < RequestLanes.GROUP; lane++) {
          target[to + lane] = Coefficients.damp(values[from + lane], damping[factors + lane]);
        }
      }
    }
  }
}
