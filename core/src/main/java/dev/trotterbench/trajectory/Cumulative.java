package dev.trotterbench.trajectory;

import dev.trotterbench.common.Workers;

/**
 * Draws an index in proportion to its weight, by a binary search in the running sums of the
 * weights.
 */
final class Cumulative {
  private Cumulative() {}

  /** Replaces each lane's values by the running sum of their squares. */
  static void sumSquares(double[] states, int lanes) {
    Workers.ALONE.forRanges(
        states.length,
        (first, end) -> {
          for (int i = first; i < end; i++) {
            states[i] = states[i] * states[i] + (i < lanes ? 0 : states[i - lanes]);
          }
        });
  }

  /** The index that a uniform number in [0, 1) picks in a lane. Its weight is never 0. */
  static int search(double[] sums, int lane, int lanes, double uniform) {
    int low = 0;
    int high = sums.length / lanes - 1;
    double threshold = uniform * sums[high * lanes + lane];
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sums[middle * lanes + lane] > threshold) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
