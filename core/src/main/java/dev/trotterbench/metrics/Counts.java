package dev.trotterbench.metrics;

import dev.trotterbench.common.Digest;
import dev.trotterbench.common.Supported;
import dev.trotterbench.common.Workers;
import java.io.Serializable;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How often each outcome was measured. Immutable; only outcomes that occurred take memory. */
@Supported
public final class Counts implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Ascending. */
  private final int[] outcomes;

  private final int[] tallies;
  private final int shots;

  /** Keeps the entries whose tally is not zero, and overwrites both arguments. */
  private Counts(int[] outcomes, int[] tallies) {
    int kept = 0;
    int total = 0;
    for (int i = 0; i < tallies.length; i++) {
      if (tallies[i] > 0) {
        total = Math.addExact(total, tallies[i]);
        outcomes[kept] = outcomes[i];
        tallies[kept++] = tallies[i];
      }
    }
    this.outcomes = Arrays.copyOf(outcomes, kept);
    this.tallies = Arrays.copyOf(tallies, kept);
    this.shots = total;
  }

  /** The counts of the given shots, each named by its outcome. */
  public static Counts of(int... shots) {
    int[] sorted = shots.clone();
    Arrays.sort(sorted);
    if (sorted.length > 0 && sorted[0] < 0) {
      throw new IllegalArgumentException("no outcome is " + sorted[0]);
    }
    int[] tallies = new int[sorted.length];
    int runStart = 0;
    for (int i = 0; i < sorted.length; i++) {
      if (sorted[i] != sorted[runStart]) {
        runStart = i;
      }
      tallies[runStart]++;
    }
    return new Counts(sorted, tallies);
  }

  /**
   * Draws independent shots. Each takes one uniform number and inverts the cumulative distribution,
   * so a change of ε in the probabilities moves a shot with probability of order ε, and rounding
   * noise moves none. Negative entries count as 0.
   */
  public static Counts sample(double[] distribution, int shots, long seed) {
    return sample(distribution, 0, shots, seed);
  }

  /** The same for the shots numbered from {@code firstShot} up to {@code endShot}. */
  public static Counts sample(double[] distribution, int firstShot, int endShot, long seed) {
    int shots = endShot - firstShot;
    if (shots < 0) {
      throw new IllegalArgumentException("cannot draw " + shots + " shots");
    }
    if (shots == 0) {
      return of();
    }
    SplittableRandom random = new SplittableRandom(new Digest().add("shots").add(seed).seed());
    Workers.ALONE.forRanges(
        firstShot,
        (first, end) -> {
          for (int skipped = first; skipped < end; skipped++) {
            random.nextLong();
          }
        });
    int[] tallies = new InverseDistribution(distribution, shots).tally(random, shots);
    int[] outcomes = new int[distribution.length];
    Arrays.setAll(outcomes, outcome -> outcome);
    return new Counts(outcomes, tallies);
  }

  /** The counts of both sets of shots together. */
  public Counts plus(Counts other) {
    int[] merged = new int[outcomes.length + other.outcomes.length];
    int[] sums = new int[merged.length];
    int mine = 0;
    int theirs = 0;
    for (int at = 0; mine < outcomes.length || theirs < other.outcomes.length; at++) {
      long outcome = Math.min(outcomeAt(mine), other.outcomeAt(theirs));
      merged[at] = (int) outcome;
      sums[at] =
          Math.addExact(
              outcomeAt(mine) == outcome ? tallies[mine++] : 0,
              other.outcomeAt(theirs) == outcome ? other.tallies[theirs++] : 0);
    }
    return new Counts(merged, sums);
  }

  private long outcomeAt(int index) {
    return index < outcomes.length ? outcomes[index] : Long.MAX_VALUE;
  }

  public int shots() {
    return shots;
  }

  /** The number of shots that gave the outcome. */
  public int count(int outcome) {
    int index = Arrays.binarySearch(outcomes, outcome);
    return index < 0 ? 0 : tallies[index];
  }

  /** Hands over each outcome that was seen, with its count, in ascending order. */
  void forEach(BiConsumer<Integer, Integer> action) {
    IntStream.range(0, outcomes.length).forEach(i -> action.accept(outcomes[i], tallies[i]));
  }

  /** Each outcome's share of the shots, for outcomes 0 to {@code length - 1}. */
  double[] frequencies(int length) {
    if (shots == 0 || outcomes[outcomes.length - 1] >= length) {
      throw new IllegalArgumentException(
          "needs at least one shot, and only outcomes below " + length);
    }
    double[] frequencies = new double[length];
    for (int i = 0; i < outcomes.length; i++) {
      frequencies[outcomes[i]] = (double) tallies[i] / shots;
    }
    return frequencies;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Counts that
        && Arrays.equals(outcomes, that.outcomes)
        && Arrays.equals(tallies, that.tallies);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(outcomes) + Arrays.hashCode(tallies);
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "{", "}");
    for (int i = 0; i < outcomes.length; i++) {
      text.add(outcomes[i] + "=" + tallies[i]);
    }
    return text.toString();
  }
}
