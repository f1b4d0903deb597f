package dev.trotterbench.exact.uneven;

import static dev.trotterbench.exact.coefficients.CacheLines.LINE;
import static dev.trotterbench.exact.coefficients.Coefficients.multiply;

import dev.trotterbench.exact.coefficients.Coefficients;

/** The kernel for any JVM. */
final class ScalarUnevenKernel implements UnevenKernel {
  @Override
  public void damp(
      Coefficients tile, double[] rows, int first, int[] blocks, int second, int third) {
    double[] values = tile.values();
    for (int block = 0; block < blocks.length; block++) {
      int at = tile.at(block * BLOCK);
      int row = first ^ blocks[block];
      multiply(values, at, rows, row, LINE);
      multiply(values, at + LINE, rows, row ^ second, LINE);
      multiply(values, at + 2 * LINE, rows, row ^ third, LINE);
      multiply(values, at + 3 * LINE, rows, row ^ second ^ third, LINE);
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
    for (int pair : pairs) {
      int a = LaneRotation.leader(pair ^ first);
      int b = a ^ partner;
      int sines = LaneRotation.sines(pair ^ first, clashes);
      for (int lane = 0; lane < LINE; lane++) {
        double leader = values[a + lane];
        double other = values[b + lane];
        double cos = rows[cosines + lane];
        double sin = rows[sines + lane];
        values[a + lane] = leader * cos + other * sin;
        values[b + lane] = other * cos - leader * sin;
      }
    }
  }
}
