package dev.trotterbench.exact.uneven;

import static dev.trotterbench.exact.coefficients.CacheLines.LINE;
import static jdk.incubator.vector.DoubleVector.fromArray;

import dev.trotterbench.exact.coefficients.Coefficients;
import dev.trotterbench.exact.coefficients.VectorKernel;
import jdk.incubator.vector.DoubleVector;

/**
 * {@link ScalarUnevenKernel} on the Vector API. One loop for a rotation and its tables ran out of
 * registers, and was no quicker.
 */
final class VectorUnevenKernel extends VectorKernel implements UnevenKernel {
  @Override
  public void damp(
      Coefficients tile, double[] rows, int first, int[] blocks, int second, int third) {
    double[] values = tile.values();
    int origin = tile.at(0);
    for (int block = 0; block < blocks.length; block++) {
      int at = origin + block * BLOCK * LINE;
      int row = first ^ blocks[block];
      multiply(values, at, rows, row);
      multiply(values, at + LINE, rows, row ^ second);
      multiply(values, at + 2 * LINE, rows, row ^ third);
      multiply(values, at + 3 * LINE, rows, row ^ second ^ third);
    }
  }

  private static void multiply(double[] values, int at, double[] rows, int row) {
    for (int lane = 0; lane < LINE; lane += STEP) {
      fromArray(SPECIES, values, at + lane)
          .mul(fromArray(SPECIES, rows, row + lane))
          .intoArray(values, at + lane);
    }
  }

  @Override
  public void rotate(
      double[] values,
      double[] rows,
      int[] pairs,
      int first,
      int clashes,
      int partner,
      int cosines) {
    for (int lane = 0; lane < LINE; lane += STEP) {
      DoubleVector cos = fromArray(SPECIES, rows, cosines + lane);
      for (int pair : pairs) {
        int a = LaneRotation.leader(pair ^ first) + lane;
        int b = (LaneRotation.leader(pair ^ first) ^ partner) + lane;
        DoubleVector sin =
            fromArray(SPECIES, rows, LaneRotation.sines(pair ^ first, clashes) + lane);
        DoubleVector leader = fromArray(SPECIES, values, a);
        DoubleVector other = fromArray(SPECIES, values, b);
        leader.mul(cos).add(other.mul(sin)).intoArray(values, a);
        other.mul(cos).sub(leader.mul(sin)).intoArray(values, b);
      }
    }
  }
}
