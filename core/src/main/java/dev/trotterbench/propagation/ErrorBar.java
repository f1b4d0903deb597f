package dev.trotterbench.propagation;

import java.util.List;

/** How far an observable's value may be from the truth. */
final class ErrorBar {
  private ErrorBar() {}

  /** For an observable whose coefficients' magnitudes add up to 1. */
  static double of(List<Rung> rungs) {
    Rung last = rungs.get(rungs.size() - 1);
    double certain = Math.min(last.dropped().magnitudes(), 1 + Math.abs(last.value()));
    if (rungs.size() < Ladder.TELLING) {
      return certain;
    }
    double moved = 0;
    for (int back = 1; back < Ladder.TELLING; back++) {
      moved = Math.max(moved, Math.abs(last.value() - rungs.get(rungs.size() - 1 - back).value()));
    }
    return Math.min(certain, moved + Math.sqrt(last.dropped().weightedSquares()));
  }
}
