package dev.trotterbench.propagation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * One value at cutoffs that halve from rung to rung. Each rung takes about twice the work of the
 * last, so all the earlier ones add less than the final one costs, and they show how the value
 * moves.
 */
record Ladder(List<Rung> rungs, List<Double> cutoffs, boolean outgrewBudget) {
  /** An error is judged from so many rungs. */
  static final int TELLING = 4;

  private static final double LOOSEST = 0x1p-5;
  private static final double TIGHTEST = 0x1p-50;
  private static final double USUAL_GROWTH = 2;

  /** Works out the value at a cutoff, within some work. */
  interface Climber {
    Rung at(double cutoff, long work);
  }

  /**
   * Ends at the given cutoff, or else when the rungs suffice, or else before the budget is spent.
   */
  static Ladder climb(Precision precision, Climber climber, Predicate<List<Rung>> suffice) {
    double goal = precision.isAutomatic() ? TIGHTEST : precision.cutoff();
    if (goal < TIGHTEST) {
      Rung whole = climber.at(goal, precision.work());
      if (!whole.wasLoosened()) {
        return new Ladder(List.of(whole), List.of(goal), false);
      }
      goal = TIGHTEST;
    }
    int above = Math.max(TELLING - 1, Math.getExponent(LOOSEST / goal));
    List<Rung> rungs = new ArrayList<>();
    List<Double> cutoffs = new ArrayList<>();
    long left = precision.work();
    while (true) {
      Rung rung = climber.at(Math.scalb(goal, above), left);
      if (rungs.isEmpty() || !rung.wasLoosened()) {
        rungs.add(rung);
        cutoffs.add(Math.scalb(goal, above));
      }
      left -= rung.work();
      if (!rung.wasLoosened()
          && (above == 0
              || rung.dropped().magnitudes() == 0
              || (precision.isAutomatic() && suffice.test(rungs)))) {
        return new Ladder(rungs, cutoffs, false);
      }
      double growth =
          rungs.size() < 2
              ? USUAL_GROWTH
              : (double) rung.work() / rungs.get(rungs.size() - 2).work();
      if (rung.wasLoosened() || growth * rung.work() > left || growth * rung.fullness() > 1) {
        return new Ladder(rungs, cutoffs, true);
      }
      // A sum that has stopped growing need not stop at every rung on the way to a given cutoff.
      above -= !precision.isAutomatic() && growth < 1.1 && above > 2 * TELLING ? TELLING : 1;
    }
  }

  Rung last() {
    return rungs.get(rungs.size() - 1);
  }
}
