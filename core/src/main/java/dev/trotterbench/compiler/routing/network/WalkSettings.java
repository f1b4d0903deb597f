package dev.trotterbench.compiler.routing.network;

import java.util.List;
import java.util.SplittableRandom;

/**
 * How a walk weighs its moves, in units of one CNOT. No one setting suits both a molecule and a
 * lattice, so the search starts from a few and varies the best.
 *
 * @param ready the weight of the cost of a rotation that waits for no other
 * @param done the further worth of bringing such a rotation onto one qubit
 * @param waiting the weight of a rotation that waits for one other, as a share of {@code ready}
 * @param reach the number of rotations to wait for that lowers the weight by the factor e
 * @param frame the weight of the cost of each row of the frame
 * @param tidying the gain for each CNOT at which a move is made that no rotation calls for
 * @param power a cost counts as about this power of itself, so that near rotations count most
 * @param lateness the loss for each layer by which a move comes later
 * @param framePower the like of {@code power} for the frame
 * @param discipline how much an early place in the product counts in choosing a rotation to aim at
 * @param crossing the loss for a move other than a swap that takes a rotation across a gap
 * @param lookahead only so many of the earliest rotations that are left can be in view
 * @param restoringAt the frame is restored before a rotation that costs this much
 */
record WalkSettings(
    double ready,
    double done,
    double waiting,
    double reach,
    double frame,
    double tidying,
    double power,
    double lateness,
    double framePower,
    double discipline,
    double crossing,
    int lookahead,
    int restoringAt) {

  /** A count that sets no limit. */
  private static final int ANY = 1_000_000;

  /**
   * The first two stay near a permutation of the qubits, and so end quickly. The list was chosen
   * from about a hundred settings, each for what it added to the others, on the fitted half of the
   * HamLib files.
   */
  static final List<WalkSettings> PORTFOLIO =
      List.of(
          new WalkSettings(1.4, 0.33, 0.43, 7.4, 0.32, 1.2, 0.3, 0.0071, 0.9, 0.0072, 2.9, 110, 4),
          new WalkSettings(1.6, 0.4, 0.7, 10, 1, 0.95, 0, 0.005, 1, 0.003, 0.2, 100, 8),
          new WalkSettings(0.7, 0.44, 0.86, 23, 0.38, 1.7, -0.1, 0.001, 0, 0.08, 0.76, 89, ANY),
          new WalkSettings(2, 0.3, 0.7, 1.6, 0.75, 2.5, 0.3, 0.005, 0.4, 0.01, 1, ANY, ANY),
          new WalkSettings(1.5, 6, 0.2, 56, 0.06, 0.44, 0.5, 0.001, 0.7, 0.003, 12, 490, 2),
          new WalkSettings(2.8, 1.1, 0.45, 3.9, 0.58, 1.1, 0.3, 0.0044, 0.9, 0.77, 0.15, ANY, ANY),
          new WalkSettings(
              1.6, 2.8, 0.48, 3.6, 0.19, 0.55, 0.2, 0.0043, 0.5, 0.0053, 0.79, ANY, ANY),
          new WalkSettings(1, 1, 0.6, 8, 0.3, 0.9, 0.3, 0.01, 0.7, 0.01, 5, ANY, 3),
          new WalkSettings(1, 2.3, 0.2, 15, 2, 0.4, 0.7, 0.005, 0.5, 0, 25, ANY, ANY),
          new WalkSettings(0.4, 4, 0.2, 4, 1, 1.1, 0.3, 0.005, 0.3, 0.8, 0.01, ANY, ANY),
          new WalkSettings(2, 1.6, 0.47, 8.2, 0.25, 0.9, -0.3, 0.0021, 0.4, 0.0075, 1.4, 94, ANY),
          new WalkSettings(1, 2, 0.15, 24, 0.1, 0.55, 1, 0.001, -0.5, 0.2, 0.03, ANY, ANY),
          new WalkSettings(1, 1, 0.7, 12, 0, 1, 0.6, 0.003, 0.5, 0, 0, ANY, ANY));

  /** So many at the head of the portfolio are fit to make the first walk. */
  static final int CAUTIOUS = 2;

  private static final int USUAL_LOOKAHEAD = 120;
  private static final int USUAL_RESTORING_AT = 8;
  private static final double CHANCE_OF_SWITCH = 0.15;
  private static final double MAX_REACH = 60;

  /** How many times the reach a rotation may wait and still be in view. */
  private static final double HORIZON = 2.5;

  int horizon() {
    return (int) (HORIZON * reach) + 1;
  }

  WalkSettings withLateness(double loss) {
    return new WalkSettings(
        ready,
        done,
        waiting,
        reach,
        frame,
        tidying,
        power,
        loss,
        framePower,
        discipline,
        crossing,
        lookahead,
        restoringAt);
  }

  WalkSettings varied(SplittableRandom random) {
    return new WalkSettings(
        ready * factor(random, 0.5),
        done * factor(random, 0.6),
        Math.min(1, waiting * factor(random, 0.4)),
        Math.min(MAX_REACH, reach * factor(random, 0.6)),
        frame * factor(random, 0.5),
        tidying * factor(random, 0.3),
        Math.min(1, power + random.nextDouble(-0.3, 0.3)),
        lateness * factor(random, 0.9),
        Math.min(1, framePower + random.nextDouble(-0.3, 0.3)),
        discipline * factor(random, 1),
        crossing * factor(random, 0.7),
        varied(lookahead, USUAL_LOOKAHEAD, random),
        varied(restoringAt, USUAL_RESTORING_AT, random));
  }

  /** Now and then a limit is set where there was none, or is lifted. */
  private static int varied(int limit, int usual, SplittableRandom random) {
    if (random.nextDouble() < CHANCE_OF_SWITCH) {
      return limit == ANY ? (int) (usual * factor(random, 1)) : ANY;
    }
    return limit == ANY ? ANY : (int) Math.max(2, Math.round(limit * factor(random, 0.5)));
  }

  private static double factor(SplittableRandom random, double range) {
    return StrictMath.exp(random.nextDouble(-range, range));
  }
}
