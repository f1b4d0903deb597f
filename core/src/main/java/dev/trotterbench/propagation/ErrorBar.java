package dev.trotterbench.propagation;

import java.util.List;

/**
 * How far an observable's value may be from the truth. How far it moved over the last rungs is not
 * enough, since neighbouring cutoffs can agree and both be wrong. So we add a share of the weight
 * that was dropped, and multiply by about how many more rungs it would take to win that weight
 * back.
 *
 * <p>The three factors were fitted to hold 96 in 100 of 3,877 values, from 340 random circuits and
 * exact evolutions of 4 to 17 qubits. They were then raised by half, since a ladder tends to stop
 * where its error happens to look small. {@code ErrorBarTest} reports on other cases.
 */
final class ErrorBar {
  private static final double OF_MOVES = 0.44;
  private static final double OF_DROPPED = 0.21;

  /** Among few strings, the dropped ones do not cancel one another. */
  private static final double OF_DROPPED_AMONG_FEW = 2.4;

  /** A weight that shrinks more slowly from rung to rung counts as shrinking by this. */
  private static final double SLOWEST = 0.9;

  private ErrorBar() {}

  /** For an observable whose coefficients' magnitudes add up to 1. */
  static double of(List<Rung> rungs) {
    Rung last = rungs.get(rungs.size() - 1);
    double certain = Math.min(last.dropped().magnitudes(), 1 + Math.abs(last.value()));
    if (rungs.size() < Ladder.TELLING || last.dropped().squares() == 0) {
      return certain;
    }
    double moves = 0;
    for (int back = 1; back < Ladder.TELLING; back++) {
      double move = Math.abs(last.value() - rungs.get(rungs.size() - 1 - back).value());
      moves += Math.scalb(move, 1 - back);
    }
    double earlier = rungs.get(rungs.size() - Ladder.TELLING).dropped().squares();
    double shrinking =
        StrictMath.pow(last.dropped().squares() / earlier, 1.0 / (Ladder.TELLING - 1));
    double share = OF_DROPPED + OF_DROPPED_AMONG_FEW / Math.sqrt(last.strings());
    double ofOneRung = OF_MOVES * moves + share * Math.sqrt(last.dropped().squares());
    return Math.min(certain, ofOneRung / (1 - Math.min(SLOWEST, shrinking)));
  }
}
