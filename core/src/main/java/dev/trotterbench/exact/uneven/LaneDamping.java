package dev.trotterbench.exact.uneven;

import static dev.trotterbench.exact.coefficients.CacheLines.LINE;

import dev.trotterbench.exact.coefficients.Coefficients;
import dev.trotterbench.exact.coefficients.Tiling;
import dev.trotterbench.simulation.statevector.Subspace;

/**
 * Applies a table of fused noise channels to eight tiles at once, one in each lane. A lane's string
 * is that of lane 0 times a fixed string, so the code of lane 0 tells all eight factors, which are
 * kept as a row.
 */
final class LaneDamping implements UnevenStage.Step {
  private static final int BLOCK_BITS = Integer.numberOfTrailingZeros(UnevenKernel.BLOCK);

  private final FusedChannels channels;
  private final int start;
  private final int second;
  private final int third;
  private final int[] blocks;

  /**
   * Writes its rows from {@code start} on.
   *
   * @param lanes the string of each lane in the slot of the identity
   */
  LaneDamping(FusedChannels channels, Tiling tiling, long[] lanes, double[] rows, int start) {
    this.channels = channels;
    this.start = start;
    for (int lane = 0; lane < LINE; lane++) {
      channels.writeFactors(lanes[lane], rows, start + lane, LINE);
    }
    long[] generators = tiling.slotGenerators();
    second = row(generators[0]);
    third = row(generators[1]);
    int[] steps = new int[generators.length - BLOCK_BITS];
    for (int i = 0; i < steps.length; i++) {
      steps[i] = row(generators[BLOCK_BITS + i]);
    }
    blocks = Subspace.sums(steps);
  }

  private int row(long string) {
    return channels.code(string) * LINE;
  }

  @Override
  public void run(UnevenKernel kernel, Coefficients tile, double[] rows, long base, int clashes) {
    kernel.damp(tile, rows, start ^ row(base), blocks, second, third);
  }
}
