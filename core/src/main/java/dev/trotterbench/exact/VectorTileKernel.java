package dev.trotterbench.exact;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernel on the Vector API, a group of four lanes to a vector; it takes no lone lane. It is
 * compiled apart from the other classes, and {@link Kernels} loads it by name.
 */
final class VectorTileKernel implements Kernel {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_256;
  private static final int SECOND = Lanes.GROUP;
  private static final int THIRD = 2 * Lanes.GROUP;

  VectorTileKernel() {
    if (DoubleVector.SPECIES_PREFERRED.length() < SPECIES.length()) {
      throw new UnsupportedOperationException("this processor has no 256-bit vectors");
    }
  }

  @Override
  public void gather(Lanes lanes, double[] coefficients, int base, int[] offsets, double[] tile) {
    int width = lanes.width();
    for (int slot = 0; slot < offsets.length; slot++) {
      int from = (base ^ offsets[slot]) * width;
      int at = slot * width;
      load(coefficients, from).intoArray(tile, at);
      if (width > SECOND) {
        load(coefficients, from + SECOND).intoArray(tile, at + SECOND);
      }
      if (width > THIRD) {
        load(coefficients, from + THIRD).intoArray(tile, at + THIRD);
      }
    }
  }

  @Override
  public void rotate(
      Lanes lanes, double[] tile, int[] pairs, int count, double cosLessOne, double sin) {
    int width = lanes.width();
    double[] damping = lanes.damping();
    for (int lane = 0; lane < width; lane += Lanes.GROUP) {
      rotateGroup(tile, damping, width, lane, pairs, count, cosLessOne, sin);
    }
  }

  private static void rotateGroup(
      double[] tile,
      double[] damping,
      int width,
      int lane,
      int[] pairs,
      int count,
      double cosLessOne,
      double sin) {
    DoubleVector cosines = DoubleVector.broadcast(SPECIES, cosLessOne);
    DoubleVector sines = DoubleVector.broadcast(SPECIES, sin);
    for (int i = 0; i < count; i++) {
      int pair = pairs[i];
      int a = (pair & 0xff) * width + lane;
      int b = (pair >>> 8 & 0xff) * width + lane;
      DoubleVector first = load(tile, a).mul(load(damping, (pair >>> 16 & 0xff) * width + lane));
      DoubleVector second = load(tile, b).mul(load(damping, (pair >>> 24) * width + lane));
      first.add(first.mul(cosines).add(second.mul(sines))).intoArray(tile, a);
      second.add(second.mul(cosines).sub(first.mul(sines))).intoArray(tile, b);
    }
  }

  @Override
  public void damp(
      Lanes lanes, double[] tile, long[] pending, int slots, double[] to, int base, int[] offsets) {
    int width = lanes.width();
    double[] damping = lanes.damping();
    for (int slot = 0; slot < slots; slot++) {
      int from = slot * width;
      int at = (base ^ offsets[slot]) * width;
      int power = Long.bitCount(pending[slot]) * width;
      dampGroup(tile, from, damping, power, to, at);
      if (width > SECOND) {
        dampGroup(tile, from + SECOND, damping, power + SECOND, to, at + SECOND);
      }
      if (width > THIRD) {
        dampGroup(tile, from + THIRD, damping, power + THIRD, to, at + THIRD);
      }
    }
  }

  private static void dampGroup(
      double[] tile, int from, double[] damping, int power, double[] to, int at) {
    load(tile, from).mul(load(damping, power)).add(FLUSH).sub(FLUSH).intoArray(to, at);
  }

  private static DoubleVector load(double[] array, int at) {
    return DoubleVector.fromArray(SPECIES, array, at);
  }
}
