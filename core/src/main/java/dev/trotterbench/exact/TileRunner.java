package dev.trotterbench.exact;

import java.util.List;
import java.util.stream.IntStream;

/** Takes tiles through a stage, one at a time. It holds one thread's buffers. */
final class TileRunner {
  private static final int[] IN_PLACE = IntStream.range(0, Tiling.MAX_SLOTS).toArray();

  private final Kernel kernel;
  private final Lanes lanes;
  private final double[] coefficients;
  private final double[] values;
  private final long[] oddY;
  private final long[] pending;
  private final int[] pairs;

  TileRunner(Kernel kernel, Lanes lanes, double[] coefficients) {
    this.kernel = kernel;
    this.lanes = lanes;
    this.coefficients = coefficients;
    int slots = Math.min(Tiling.MAX_SLOTS, coefficients.length / lanes.width());
    values = new double[slots * lanes.width()];
    oddY = new long[slots];
    pending = new long[slots];
    pairs = new int[slots / 2];
  }

  void run(Stage stage, int tile) {
    Tiling tiling = stage.tiling();
    int[] offsets = tiling.offsets();
    int baseIndex = tiling.baseIndex(tile);
    kernel.gather(lanes, coefficients, baseIndex, offsets, values);
    if (isZero(offsets.length * lanes.width())) {
      return;
    }
    long base = tiling.baseString(tile);
    int baseClashes = tiling.clashMask(base);
    markOddY(base, tiling.slotStrings());
    List<Window> windows = stage.windows();
    for (int i = 0; i < windows.size(); i++) {
      Window window = windows.get(i);
      window.markDamping(tile, oddY, pending);
      for (TileRotation rotation : window.rotations()) {
        int count = rotation.listPairs(base, baseClashes, pending, pairs);
        kernel.rotate(lanes, values, pairs, count, rotation.cosineLessOne(), rotation.sine(base));
      }
      if (i < windows.size() - 1) {
        kernel.damp(lanes, values, pending, offsets.length, values, 0, IN_PLACE);
      }
    }
    kernel.damp(lanes, values, pending, offsets.length, coefficients, baseIndex, offsets);
  }

  /** A stabilizer state starts on few strings, and tiles stay zero until rotations reach them. */
  private boolean isZero(int length) {
    for (int i = 0; i < length; i++) {
      if (values[i] != 0) {
        return false;
      }
    }
    return true;
  }

  private void markOddY(long base, long[] slotStrings) {
    for (int slot = 0; slot < slotStrings.length; slot++) {
      oddY[slot] = -PackedPauli.yParity(base ^ slotStrings[slot]);
    }
  }
}
