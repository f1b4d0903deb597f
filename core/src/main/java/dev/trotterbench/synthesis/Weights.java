package dev.trotterbench.synthesis;

import java.util.SplittableRandom;

/**
 * The constants of the search's guess at how good a state is. They were fitted to CNOT counts by
 * stochastic descent, on every second file of 4 and 6 qubits of the paper's authors.
 *
 * @param baseline the worth of a ready rotation of typical weight
 * @param bend the exponent by which that worth falls with the weight; 0 is a logarithm
 * @param localBonus the worth of weight one over weight two, in a rotation that must still wait
 * @param doneBonus the worth of a rotation done over one that waits at weight one
 * @param waiting how much a rotation counts that waits for one other
 * @param fading by how much, as an exponent, each further one to wait for lowers that
 * @param restoring how much the distance from the identity counts once no rotation is left
 * @param foresight how many rotations for each qubit before the end that begins to count
 * @param restoringBend the exponent by which that distance grows with the weights in the frame
 * @param noise the range of the seeded noise on each state's worth
 */
record Weights(
    double baseline,
    double bend,
    double localBonus,
    double doneBonus,
    double waiting,
    double fading,
    double restoring,
    double foresight,
    double restoringBend,
    double noise) {

  static final Weights FITTED =
      new Weights(0.35, -0.3, 0.9, 2.0, 0.39, 0.19, 0.55, 1.1, -0.9, 0.001);

  /** Weights near these, so that a second search of one problem finds something else. */
  Weights varied(SplittableRandom random) {
    return new Weights(
        baseline + random.nextDouble(-0.15, 0.15),
        bend + random.nextDouble(-0.2, 0.2),
        localBonus * (1 + random.nextDouble(-0.25, 0.25)),
        doneBonus * (1 + random.nextDouble(-0.25, 0.25)),
        waiting * (1 + random.nextDouble(-0.3, 0.3)),
        fading * (1 + random.nextDouble(-0.2, 0.2)),
        restoring * (1 + random.nextDouble(-0.4, 0.4)),
        foresight * (1 + random.nextDouble(-0.35, 0.35)),
        restoringBend + random.nextDouble(-0.2, 0.2),
        0.3);
  }
}
