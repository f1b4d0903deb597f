package dev.trotterbench.exact.uneven;

import static dev.trotterbench.exact.coefficients.CacheLines.LINE;
import static dev.trotterbench.exact.coefficients.PackedPauli.anticommutes;
import static dev.trotterbench.exact.coefficients.PackedPauli.turnsBackwards;

import dev.trotterbench.exact.coefficients.Coefficients;
import dev.trotterbench.exact.coefficients.PackedPauli;
import dev.trotterbench.exact.coefficients.RewrittenCircuit.Rotation;
import dev.trotterbench.exact.coefficients.Tiling;
import dev.trotterbench.simulation.statevector.Subspace;
import java.util.Arrays;

/**
 * Applies a rotation to eight tiles at once, one in each lane. The rotation changes only the
 * strings that anticommute with its axis, so in a pair of slots some lanes move and others stay. A
 * pair therefore has a row of sines and a row of cosines, with 0 and 1 where a lane stays.
 *
 * <p>Half of the pairs move in the lanes in which the other half stays. Within a half, four bits of
 * the string in lane 0 tell the signs of the sines: whether it turns backwards, and which of the
 * three strings that make the other lanes reverse that direction.
 */
final class LaneRotation implements UnevenStage.Step {
  /** A pair's entry has the place of its leading slot, and above that the place of its sines. */
  private static final int PLACE_BITS = Character.SIZE;

  private static final int BACKWARDS = LINE;
  private static final int FIRST_LANE_BIT = 2 * BACKWARDS;

  /** The rows for pairs whose lane 0 moves lie this far after those for the other pairs. */
  private static final int MOVES = FIRST_LANE_BIT * LINE;

  private static final int COSINES = 2 * MOVES;

  private final long axis;
  private final long[] lanes;
  private final int start;
  private final int partner;

  /** All ones if the axis has an even number of Y's. Only then do products reverse a direction. */
  private final int even;

  /** Whether the lanes all move or all stay, which leaves half of the pairs alone. */
  private final boolean lanesAgree;

  /**
   * The entries of the pairs that commute with the axis in the identity's tile, then the others.
   */
  private final int[][] halves;

  /**
   * Writes its rows from {@code start} on.
   *
   * @param lanes the string of each lane in the slot of the identity
   */
  LaneRotation(
      Rotation rotation, int axisSlot, Tiling tiling, long[] lanes, double[] rows, int start) {
    axis = rotation.axis();
    this.lanes = lanes;
    this.start = start;
    partner = axisSlot * LINE;
    even = PackedPauli.yParity(axis) - 1;
    lanesAgree = laneClashes(axis) == 0;
    for (int lane = 0; lane < LINE; lane++) {
      writeLane(rotation, lane, rows);
    }
    halves = listPairs(tiling, Integer.highestOneBit(axisSlot));
  }

  private void writeLane(Rotation rotation, int lane, double[] rows) {
    int stays = start + anticommutes(axis, lanes[lane]) * MOVES + lane;
    int moves = start + (1 - anticommutes(axis, lanes[lane])) * MOVES + lane;
    rows[moves + COSINES] = rotation.cosine();
    rows[stays + COSINES] = 1;
    double sine = turnsBackwards(axis, lanes[lane]) == 0 ? rotation.sine() : -rotation.sine();
    double[] byReversals = {sine, -sine};
    for (int row = 0; row < MOVES; row += LINE) {
      rows[moves + row] =
          byReversals[Integer.bitCount(row & (BACKWARDS | lane * FIRST_LANE_BIT)) & 1];
      rows[stays + row] = 0;
    }
  }

  private int[][] listPairs(Tiling tiling, int pairBit) {
    long[] strings = tiling.slotStrings();
    int clashes = tiling.clashMask(axis) & ~pairBit;
    long[] directions = Tiling.directions(strings.length, pairBit, clashes);
    int[] steps = new int[directions.length];
    for (int i = 0; i < steps.length; i++) {
      int slot = (int) directions[i];
      steps[i] = slot * LINE | linearRow(strings[slot]) << PLACE_BITS;
    }
    int[] pairs = Subspace.sums(steps);
    for (int i = 0; i < pairs.length; i++) {
      pairs[i] ^= oddYRow(strings[leader(pairs[i]) / LINE]) << PLACE_BITS;
    }
    int commuting = clashes == 0 ? pairs.length : pairs.length / 2;
    return new int[][] {
      Arrays.copyOf(pairs, commuting), Arrays.copyOfRange(pairs, commuting, pairs.length)
    };
  }

  private int laneClashes(long string) {
    return anticommutes(string, lanes[1])
        | anticommutes(string, lanes[2]) << 1
        | anticommutes(string, lanes[4]) << 2;
  }

  /** The part of a string's row that is linear in the string. */
  private int linearRow(long string) {
    return PackedPauli.reorderParity(axis, string) * BACKWARDS
        | (even & laneClashes(string)) * FIRST_LANE_BIT;
  }

  private int oddYRow(long string) {
    return (even & PackedPauli.yParity(string)) * BACKWARDS;
  }

  @Override
  public void run(UnevenKernel kernel, Coefficients tile, double[] rows, long base, int clashes) {
    int signs = linearRow(base) ^ oddYRow(base);
    for (int moves = lanesAgree ? 1 : 0; moves < 2; moves++) {
      int[] pairs = halves[moves ^ anticommutes(axis, base)];
      int sines = start + moves * MOVES;
      int first = tile.at(0) | (sines + signs) << PLACE_BITS;
      kernel.rotate(
          tile.values(), rows, pairs, first, even & (clashes * LINE), partner, sines + COSINES);
    }
  }

  static int leader(int pair) {
    return (char) pair;
  }

  /** The slot's clashes with the tile's base are the part of its Y parity that no list can hold. */
  static int sines(int pair, int clashes) {
    return (pair >>> PLACE_BITS) ^ (Integer.bitCount(pair & clashes) & 1) * BACKWARDS;
  }
}
