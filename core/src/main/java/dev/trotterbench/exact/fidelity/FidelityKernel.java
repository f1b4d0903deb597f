package dev.trotterbench.exact.fidelity;

import dev.trotterbench.exact.coefficients.CacheLines;
import dev.trotterbench.exact.coefficients.Coefficients;
import dev.trotterbench.exact.coefficients.RewrittenCircuit.Rotation;

/**
 * The arithmetic of a {@link FidelitySimulation}, in place. Every kernel does the same roundings,
 * so that results are the same bit for bit.
 */
interface FidelityKernel {
  /** The width that runs fastest, and the greatest: a string's lanes fill a cache line. */
  int FULL = CacheLines.LINE;

  /** The number of lanes in a row of coefficients or gains. */
  int width();

  /**
   * Turns each pair (a, b) into (a cos + b sin, b cos − a sin), where a's row starts at {@code
   * first ^ offset} and b's at that XOR the partner. An origin is less than a row, so XOR leaves it
   * alone.
   */
  void rotate(double[] values, int first, int[] offsets, int partner, Rotation rotation);

  /** Multiplies the row of this index, and those of its coset, by the gains from a place on. */
  void amplify(Coefficients rows, Subgroup spared, int index, double[] gains, int firstGain);
}
