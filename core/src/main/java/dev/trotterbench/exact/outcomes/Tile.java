package dev.trotterbench.exact.outcomes;

import dev.trotterbench.exact.coefficients.Coefficients;
import dev.trotterbench.exact.coefficients.PackedPauli;
import dev.trotterbench.exact.coefficients.RequestLanes;
import dev.trotterbench.exact.coefficients.Tiling;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One thread's buffer, which keeps the work of a stage in the cache. It copies in one tile of the
 * coefficients (see {@link Tiling}), applies the whole stage, and copies the tile back.
 */
final class Tile {
  private static final int[] IN_PLACE = IntStream.range(0, Tiling.MAX_SLOTS).toArray();

  private final TileKernel kernel;
  private final RequestLanes lanes;
  private final double[] coefficients;
  private final double[] values;
  private final long[] oddY;
  private final long[] pending;

  private int slots;
  private long base;
  private int baseClashes;

  Tile(TileKernel kernel, RequestLanes lanes, double[] coefficients) {
    this.kernel = kernel;
    this.lanes = lanes;
    this.coefficients = coefficients;
    int dimension = Integer.numberOfTrailingZeros(coefficients.length / lanes.width());
    int capacity = 1 << Math.max(TileRotation.LEAST_TILE_BITS, Tiling.bitsFor(dimension));
    values = new double[capacity * lanes.width()];
    oddY = new long[capacity];
    pending = new long[capacity];
  }

  /** Updates the coefficients of the stage's tile of this number. */
  void run(OutcomeStage stage, int number) {
    Tiling tiling = stage.tiling();
    int baseIndex = tiling.baseIndex(number);
    slots = tiling.offsets().length;
    kernel.gather(this, coefficients, baseIndex, tiling.offsets());
    if (Coefficients.isZero(values, 0, slots * lanes.width())) {
      return;
    }
    base = tiling.baseString(number);
    baseClashes = tiling.clashMask(base);
    markOddY(tiling.slotStrings());
    List<ChannelWindow> windows = stage.windows();
    for (int i = 0; i < windows.size(); i++) {
      if (i > 0) {
        kernel.scatter(this, values, 0, IN_PLACE);
      }
      windows.get(i).markDamping(number, oddY, pending);
      for (TileRotation rotation : windows.get(i).rotations()) {
        kernel.rotate(this, rotation);
      }
    }
    kernel.scatter(this, coefficients, baseIndex, tiling.offsets());
  }

  private void markOddY(long[] slotStrings) {
    for (int slot = 0; slot < slotStrings.length; slot++) {
      oddY[slot] = -PackedPauli.yParity(base ^ slotStrings[slot]);
    }
  }

  /** The mask of the window's channels that precede a rotation. */
  static long dueBefore(TileRotation rotation) {
    return rotation.channelsBefore() == Long.SIZE ? -1 : (1L << rotation.channelsBefore()) - 1;
  }

  /** Takes those of a slot's pending channels that are due, and counts them. */
  static int take(long[] pending, int slot, long due) {
    long taken = pending[slot] & due;
    pending[slot] ^= taken;
    return Long.bitCount(taken);
  }

  RequestLanes lanes() {
    return lanes;
  }

  int slots() {
    return slots;
  }

  /** A slot's lanes start at the slot times the width. */
  double[] values() {
    return values;
  }

  /** For each slot, the channels of the window that are yet to damp it. */
  long[] pending() {
    return pending;
  }

  long base() {
    return base;
  }

  /** The tiling's clash mask of the base. */
  int baseClashes() {
    return baseClashes;
  }
}
