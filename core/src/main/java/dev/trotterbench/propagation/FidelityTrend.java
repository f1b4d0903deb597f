package dev.trotterbench.propagation;

import java.util.List;

/**
 * A qubit's fidelity with no cutoff, from its values with one. Truncation lowers it in proportion
 * to the squared weight that was dropped, so two rungs show where it is heading.
 */
final class FidelityTrend {
  /** The share of the lost weight that is in doubt. It held 99 of 102 values on 24 lattices. */
  private static final double DOUBT = 0.2;

  private FidelityTrend() {}

  static double value(List<Rung> rungs) {
    Rung last = rungs.get(rungs.size() - 1);
    Rung earlier = rungs.get(Math.max(0, rungs.size() - 2));
    double regained = lost(earlier) - lost(last);
    double slope = regained > 0 ? (last.value() - earlier.value()) / regained : 0;
    return last.value() + Math.max(0, Math.min(1, slope)) * lost(last);
  }

  static double error(List<Rung> rungs) {
    Rung last = rungs.get(rungs.size() - 1);
    double certain = last.dropped().magnitudes() / 4;
    if (rungs.size() < 3) {
      return Math.min(certain, lost(last) + Math.sqrt(lost(last)));
    }
    double moved = Math.abs(value(rungs) - value(rungs.subList(0, rungs.size() - 1)));
    return Math.min(certain, moved + DOUBT * lost(last));
  }

  /** The further error of a qubit that loses far more at a cutoff than the one that it leans on. */
  static double excess(List<Rung> rungs, Rung leanedOn) {
    return DOUBT * Math.max(0, lost(rungs.get(rungs.size() - 1)) - 2 * lost(leanedOn));
  }

  private static double lost(Rung rung) {
    return rung.dropped().squares() / 4;
  }
}
