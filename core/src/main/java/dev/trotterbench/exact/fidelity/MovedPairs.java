package dev.trotterbench.exact.fidelity;

import static dev.trotterbench.exact.coefficients.PackedPauli.anticommutes;
import static dev.trotterbench.exact.coefficients.PackedPauli.turnsBackwards;

import dev.trotterbench.exact.coefficients.Coefficients;
import dev.trotterbench.exact.coefficients.RewrittenCircuit.Rotation;

/**
 * Applies a rotation to a tile in place, and visits only the strings that it changes. A rotation
 * about Q mixes each string P that anticommutes with Q with PQ. Those pairs are a coset of the
 * pairs that commute with Q, so they can be listed with no search.
 *
 * <p>The string of a pair that does not turn backwards leads it. The first generators commute with
 * the others, so they change the leader alike everywhere, and one short list serves a whole tile.
 */
final class MovedPairs implements FidelityStage.Step {
  private static final int MOST_LISTED = 6;

  private final Rotation rotation;
  private final int axisIndex;

  /** One string of each pair that commutes with the axis. */
  private final Subgroup commuting;

  /** The place of a string that anticommutes with the axis, if the subgroup has any. */
  private final int clashing;

  MovedPairs(Subgroup tile, Rotation rotation, int axisIndex) {
    this.rotation = rotation;
    this.axisIndex = axisIndex;
    commuting = new Subgroup(tile);
    clashing = commuting.keepCommuting(rotation.axis());
    commuting.keepOneOfEachPair(axisIndex);
    commuting.pairUpTo(MOST_LISTED);
  }

  @Override
  public void run(FidelityKernel kernel, Coefficients rows, double[] gains, int index, long base) {
    int[] indices = commuting.indices();
    long[] strings = commuting.strings();
    long axis = rotation.axis();
    int change = anticommutes(axis, base) - 1;
    long string = base ^ (change & strings[clashing]);
    if (anticommutes(axis, string) == 0) {
      return;
    }
    int member = index ^ (change & indices[clashing]);
    int[] offsets = offsets(string, rows.width());
    int partner = axisIndex * rows.width();
    for (int done = offsets.length; done <= 1 << commuting.rank(); done += offsets.length) {
      int leader = rows.at(member ^ (axisIndex & -turnsBackwards(axis, string)));
      kernel.rotate(rows.values(), leader, offsets, partner, rotation);
      member ^= indices[Integer.numberOfTrailingZeros(done)];
      string ^= strings[Integer.numberOfTrailingZeros(done)];
    }
  }

  /**
   * The XOR from the leader of this string's pair to each leader that the listed generators reach.
   */
  private int[] offsets(long string, int width) {
    long[] strings = commuting.strings();
    long axis = rotation.axis();
    int partner = axisIndex * width;
    int listed = Math.min(MOST_LISTED, commuting.rank());
    int[] offsets = new int[1 << listed];
    for (int place = 0; place < listed; place++) {
      int half = 1 << place;
      // Only the other generator of its pair can change what this one does to the direction.
      long after = string ^ strings[place & ~1];
      int alone = turnsBackwards(axis, string) ^ turnsBackwards(axis, string ^ strings[place]);
      int second = turnsBackwards(axis, after) ^ turnsBackwards(axis, after ^ strings[place]);
      int step = commuting.indices()[place] * width;
      int early = step ^ (partner & -alone);
      int late = step ^ (partner & -second);
      offsets[half] = early;
      for (int i = 0; i < half / 2; i++) {
        offsets[half + i] = offsets[i] ^ early;
        offsets[half + half / 2 + i] = offsets[half / 2 + i] ^ late;
      }
    }
    return offsets;
  }
}
