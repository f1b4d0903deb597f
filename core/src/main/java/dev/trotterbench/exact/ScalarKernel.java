package dev.trotterbench.exact;

/** The kernel for any JVM. Groups of lanes are unrolled, since the JIT slows such short loops. */
final class ScalarKernel implements Kernel {
  @Override
  public void gather(Lanes lanes, double[] coefficients, int base, int[] offsets, double[] tile) {
    int width = lanes.width();
    for (int slot = 0; slot < offsets.length; slot++) {
      if (width == 1) {
        tile[slot] = coefficients[base ^ offsets[slot]];
      } else {
        System.arraycopy(coefficients, (base ^ offsets[slot]) * width, tile, slot * width, width);
      }
    }
  }

  @Override
  public void rotate(
      Lanes lanes, double[] tile, int[] pairs, int count, double cosLessOne, double sin) {
    int width = lanes.width();
    double[] damping = lanes.damping();
    if (width == 1) {
      for (int i = 0; i < count; i++) {
        int pair = pairs[i];
        double aFactor = damping[pair >>> 16 & 0xff];
        mix(tile, pair & 0xff, pair >>> 8 & 0xff, aFactor, damping[pair >>> 24], cosLessOne, sin);
      }
      return;
    }
    for (int lane = 0; lane < width; lane += Lanes.GROUP) {
      for (int i = 0; i < count; i++) {
        int pair = pairs[i];
        int a = (pair & 0xff) * width + lane;
        int b = (pair >>> 8 & 0xff) * width + lane;
        int aPower = (pair >>> 16 & 0xff) * width + lane;
        int bPower = (pair >>> 24) * width + lane;
        mix(tile, a, b, damping[aPower], damping[bPower], cosLessOne, sin);
        mix(tile, a + 1, b + 1, damping[aPower + 1], damping[bPower + 1], cosLessOne, sin);
        mix(tile, a + 2, b + 2, damping[aPower + 2], damping[bPower + 2], cosLessOne, sin);
        mix(tile, a + 3, b + 3, damping[aPower + 3], damping[bPower + 3], cosLessOne, sin);
      }
    }
  }

  private static void mix(
      double[] tile, int a, int b, double aFactor, double bFactor, double cosLessOne, double sin) {
    double first = tile[a] * aFactor;
    double second = tile[b] * bFactor;
    tile[a] = first + (first * cosLessOne + second * sin);
    tile[b] = second + (second * cosLessOne - first * sin);
  }

  @Override
  public void damp(
      Lanes lanes, double[] tile, long[] pending, int slots, double[] to, int base, int[] offsets) {
    int width = lanes.width();
    double[] damping = lanes.damping();
    if (width == 1) {
      for (int slot = 0; slot < slots; slot++) {
        to[base ^ offsets[slot]] = flush(tile[slot] * damping[Long.bitCount(pending[slot])]);
      }
      return;
    }
    for (int lane = 0; lane < width; lane += Lanes.GROUP) {
      for (int slot = 0; slot < slots; slot++) {
        int from = slot * width + lane;
        int at = (base ^ offsets[slot]) * width + lane;
        int power = Long.bitCount(pending[slot]) * width + lane;
        to[at] = flush(tile[from] * damping[power]);
        to[at + 1] = flush(tile[from + 1] * damping[power + 1]);
        to[at + 2] = flush(tile[from + 2] * damping[power + 2]);
        to[at + 3] = flush(tile[from + 3] * damping[power + 3]);
      }
    }
  }

  private static double flush(double value) {
    return value + FLUSH - FLUSH;
  }
}
