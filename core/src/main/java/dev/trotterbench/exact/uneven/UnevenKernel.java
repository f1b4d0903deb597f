package dev.trotterbench.exact.uneven;

import dev.trotterbench.exact.coefficients.Coefficients;

/**
 * The arithmetic of an {@link UnevenStage}, on a tile with eight lanes to a slot. Every kernel does
 * the same roundings, so that results are the same bit for bit.
 */
interface UnevenKernel {
  /** The slots whose rows of factors {@link #damp} finds from one entry of its list. */
  int BLOCK = 4;

  /**
   * Multiplies each slot by a row of factors. The row of a block's first slot starts at {@code
   * first ^ blocks[block]}, and XOR with {@code second} and {@code third} gives those of its other
   * slots.
   */
  void damp(Coefficients tile, double[] rows, int first, int[] blocks, int second, int third);

  /**
   * Turns each pair (a, b) into (a cos + b sin, b cos − a sin).
   *
   * @param pairs XOR {@code first}, these are entries of a {@link LaneRotation}
   * @param partner the place of a XOR this is that of b
   * @param cosines the place of their row
   */
  void rotate(
      double[] values,
      double[] rows,
      int[] pairs,
      int first,
      int clashes,
      int partner,
      int cosines);
}
