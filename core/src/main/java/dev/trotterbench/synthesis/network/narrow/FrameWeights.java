package dev.trotterbench.synthesis.network.narrow;

import java.util.SplittableRandom;

/**
 * The constants of {@link FrameScorer}, in units where a ready rotation of weight w is worth −ln(w
 * − 1). They were fitted to CNOT counts by stochastic descent, on every second file of the paper's
 * authors.
 *
 * @param baseline the worth of a ready rotation of typical weight
 * @param localBonus the worth of weight one over weight two, in a rotation that must still wait
 * @param doneBonus the worth of a rotation done over a ready one of weight one
 * @param waiting how much a rotation counts that waits for one other
 * @param fading the factor by which each further one to wait for lowers that
 * @param restoring how much the distance from the identity counts once no rotation is left
 * @param priorityNoise the range of the seeded noise on the logarithm of each rotation's priority
 * @param stateNoise the range of the seeded noise on each state's worth
 */
record FrameWeights(
    double baseline,
    double localBonus,
    double doneBonus,
    double waiting,
    double fading,
    double restoring,
    double priorityNoise,
    double stateNoise) {

  /** The noise only breaks ties. */
  static final FrameWeights FITTED =
      new FrameWeights(-0.35, 0.85, 4.8, 0.44, 0.72, 0.3, 0.001, 0.001);

  private static final double PRIORITY_NOISE = 0.25;
  private static final double STATE_NOISE = 0.6;

  /** How many later rotations are looked at to see how many a rotation blocks. */
  private static final int BLOCKING_RANGE = 30;

  /** Weights near these, so that a second search of one problem finds something else. */
  FrameWeights varied(SplittableRandom random) {
    return new FrameWeights(
        baseline + random.nextDouble(-0.3, 0.3),
        localBonus * random.nextDouble(0.7, 1.3),
        doneBonus * random.nextDouble(0.6, 1.3),
        waiting * random.nextDouble(0.7, 1.3),
        fading * random.nextDouble(0.9, 1.2),
        restoring * random.nextDouble(0.6, 1.8),
        PRIORITY_NOISE,
        STATE_NOISE);
  }

  /**
   * How much each rotation counts, about 1. A rotation that blocks many is urgent. So is one that
   * is heavy in the last frame, since light ones are met on the way there for little or nothing.
   */
  float[] priorities(PackedAxis[] axes, boolean ordered, SplittableRandom random) {
    float[] priorities = new float[axes.length];
    for (int i = 0; i < axes.length; i++) {
      int blocked = 0;
      for (int later = i + 1;
          ordered && later < Math.min(axes.length, i + BLOCKING_RANGE);
          later++) {
        blocked += axes[i].commutesWith(axes[later]) ? 0 : 1;
      }
      double logarithm =
          0.65 * StrictMath.log(axes[i].weight() / 2.5)
              + 0.42 * StrictMath.log(ordered ? (1 + blocked) / 4.0 : 0.5)
              + random.nextDouble(-priorityNoise, priorityNoise);
      priorities[i] = (float) StrictMath.exp(logarithm);
    }
    return priorities;
  }

  /** How much the distance from the identity counts while so many rotations are left. */
  float restoring(int remaining, int qubits) {
    double perQubit = (double) remaining / qubits;
    // Far from the end it would only cost time.
    return perQubit > 20 ? 0 : (float) (restoring / Math.sqrt(Math.sqrt(1 + perQubit / 1.8)));
  }
}
