package dev.trotterbench.exact.uneven;

import static dev.trotterbench.exact.coefficients.CacheLines.LINE;

import dev.trotterbench.exact.coefficients.Coefficients;
import dev.trotterbench.exact.coefficients.PauliGroup;
import dev.trotterbench.exact.coefficients.RewrittenCircuit;
import dev.trotterbench.exact.coefficients.RewrittenCircuit.Rotation;
import dev.trotterbench.exact.coefficients.Tiling;
import dev.trotterbench.simulation.statevector.Subspace;
import java.util.ArrayList;
import java.util.List;

/**
 * One pass of an {@link UnevenSimulation} over a coset: as many consecutive rotations as share a
 * tiling, with the channels before and between them. Eight tiles go through it together, one in
 * each lane of a buffer.
 */
final class UnevenStage {
  /** A rotation, or some fused channels. */
  interface Step {
    /**
     * Acts on the eight tiles in the buffer.
     *
     * @param base the string in lane 0 of slot 0
     * @param clashes the tiling's clash mask of the base
     */
    void run(UnevenKernel kernel, Coefficients tile, double[] rows, long base, int clashes);
  }

  private static final int MAX_STEPS = 64;
  private static final int ROWS_PER_STEP = 1 << ChannelFusion.MAX_RANK;

  /** The rows of factors for all steps. Their places must fit a rotation's list of pairs. */
  static final int ROWS = MAX_STEPS * ROWS_PER_STEP;

  /** Eight tiles and a step's rows then fit the first-level cache. */
  private static final int MAX_TILE_BITS = 9;

  private static final int MIN_TILE_BITS = 4;

  private final Tiling tiling;
  private final int[] laneIndices = new int[LINE];
  private final List<Step> steps = new ArrayList<>();
  private int endRotation;

  /** Takes its channels from the fusion, and writes its factors into the rows. */
  UnevenStage(
      RewrittenCircuit circuit,
      PauliGroup group,
      int firstRotation,
      ChannelFusion fusion,
      Coefficients rows) {
    int bits = Math.min(group.dimension(), Integer.numberOfTrailingZeros(slots(group)));
    int limit = Math.min(circuit.rotations().size(), firstRotation + MAX_STEPS);
    var axes = Subspace.ZERO.grownTo(bits, group::axisCoordinates, firstRotation, i -> i < limit);
    tiling = new Tiling(group, axes.span(), group.dimension(), bits, MIN_TILE_BITS);
    long[] lanes = new long[LINE];
    for (int lane = 0; lane < LINE; lane++) {
      // With fewer than eight tiles, some lanes repeat others.
      laneIndices[lane] = tiling.baseIndex(lane % tiling.tiles());
      lanes[lane] = tiling.baseString(lane % tiling.tiles());
    }
    endRotation = firstRotation;
    while (steps.size() < MAX_STEPS) {
      int start = rows.at(steps.size() * ROWS_PER_STEP);
      int due = circuit.channelsBefore(endRotation);
      if (fusion.hasMoreBefore(due)) {
        steps.add(new LaneDamping(fusion.nextBefore(due), tiling, lanes, rows.values(), start));
      } else if (endRotation < axes.end()) {
        int slot = tiling.slotOf(group.axisCoordinates(endRotation));
        Rotation rotation = circuit.rotations().get(endRotation++);
        steps.add(new LaneRotation(rotation, slot, tiling, lanes, rows.values(), start));
      } else {
        break;
      }
    }
  }

  int endRotation() {
    return endRotation;
  }

  /** The slots of a tile. A group with fewer strings is filled up with copies of itself. */
  static int slots(PauliGroup group) {
    int forEightTiles = group.dimension() - Integer.numberOfTrailingZeros(LINE);
    return 1 << Math.max(MIN_TILE_BITS, Math.min(MAX_TILE_BITS, forEightTiles));
  }

  /** The number of sets of eight tiles. */
  int sets() {
    return Math.max(1, tiling.tiles() / LINE);
  }

  /** Takes a set of tiles, in the coset of a string, through the stage in a thread's buffer. */
  void run(
      UnevenKernel kernel, double[] rows, double[] coset, long string, int set, Coefficients tile) {
    int[] offsets = tiling.offsets();
    int baseIndex = tiling.baseIndex(set * LINE);
    for (int lane = 0; lane < LINE; lane++) {
      gather(coset, baseIndex ^ laneIndices[lane], offsets, tile.values(), tile.at(0) + lane);
    }
    if (Coefficients.isZero(tile.values(), tile.at(0), tile.at(offsets.length))) {
      return;
    }
    long base = string ^ tiling.baseString(set * LINE);
    int clashes = tiling.clashMask(base);
    for (Step step : steps) {
      step.run(kernel, tile, rows, base, clashes);
    }
    for (int lane = 0; lane < LINE; lane++) {
      scatter(coset, baseIndex ^ laneIndices[lane], offsets, tile.values(), tile.at(0) + lane);
    }
  }

  private static void gather(double[] coset, int base, int[] offsets, double[] tile, int first) {
    for (int slot = 0; slot < offsets.length; slot++) {
      tile[first + slot * LINE] = coset[base ^ offsets[slot]];
    }
  }

  private static void scatter(double[] coset, int base, int[] offsets, double[] tile, int first) {
    for (int slot = 0; slot < offsets.length; slot++) {
      coset[base ^ offsets[slot]] =
          tile[first + slot * LINE] + Coefficients.FLUSH - Coefficients.FLUSH;
    }
  }
}
