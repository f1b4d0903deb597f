package dev.trotterbench.metrics;

import dev.trotterbench.common.Workers;
import java.util.SplittableRandom;

/**
 * Turns uniform numbers into outcomes in expected constant time, by Chen and Asau's guide table.
 * Unlike an alias table, it is continuous in the probabilities.
 */
final class InverseDistribution {
  /** With this many cells an outcome, a draw seldom lands in a cell that needs a search. */
  private static final int CELLS_PER_OUTCOME = 32;

  /** Outcome i takes the 63-bit numbers from {@code ends[i - 1]} up to {@code ends[i]}. */
  private final long[] ends;

  /** The first outcome that a number can give, by its leading bits. */
  private final int[] guide;

  private final int guideShift;

  InverseDistribution(double[] distribution, int expectedDraws) {
    double total = 0;
    for (double probability : distribution) {
      total += Math.max(0, probability);
    }
    if (!(total > 0 && Double.isFinite(total))) {
      throw new IllegalArgumentException("the probabilities add up to " + total);
    }
    ends = new long[distribution.length];
    double sum = 0;
    for (int outcome = 0; outcome < ends.length; outcome++) {
      sum += Math.max(0, distribution[outcome]);
      // The cast saturates, so the last possible outcome ends at Long.MAX_VALUE.
      ends[outcome] = (long) (sum / total * 0x1p63);
    }
    long cells = Math.min((long) CELLS_PER_OUTCOME * ends.length, expectedDraws / 4);
    guide = new int[Integer.highestOneBit((int) Math.max(1, cells))];
    guideShift = 63 - Integer.numberOfTrailingZeros(guide.length);
    Workers.ALONE.forRanges(
        guide.length,
        (first, end) -> {
          for (int cell = first; cell < end; cell++) {
            guide[cell] = search(cell == 0 ? 0 : guide[cell - 1], (long) cell << guideShift);
          }
        });
  }

  /** How many of the draws give each outcome. */
  int[] tally(SplittableRandom random, int draws) {
    int[] tallies = new int[ends.length];
    Workers.ALONE.forRanges(
        draws,
        (first, end) -> {
          for (int draw = first; draw < end; draw++) {
            // Clearing the last bit keeps the number below the last end.
            long uniform = random.nextLong() >>> 2 << 1;
            tallies[search(guide[(int) (uniform >>> guideShift)], uniform)]++;
          }
        });
    return tallies;
  }

  private int search(int from, long uniform) {
    int outcome = from;
    while (ends[outcome] <= uniform) {
      outcome++;
    }
    return outcome;
  }
}
