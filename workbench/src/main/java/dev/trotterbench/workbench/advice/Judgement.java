package dev.trotterbench.workbench.advice;

import dev.trotterbench.workbench.Workbench;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Whether a circuit is worth running. It must clearly beat the two answers that cost nothing.
 *
 * @param idle the loss of preparing the state and doing nothing
 * @param mixed the loss of pure noise
 */
record Judgement(Worth worth, Loss idle, Loss mixed) {
  /** A value whose error is a larger share of the yardstick's scale decides nothing. */
  static final double TOLERANCE = 0.1;

  /**
   * The best of many useless circuits is ahead by luck, so it must remove this share of the loss.
   */
  private static final double CLEAR_GAIN = 0.1;

  private static final double ROUNDING = 1e-9;

  enum Worth {
    YES,
    NO,
    CANNOT_TELL
  }

  static Judgement of(Scorer scorer, Loss best, Loss idle, Loss mixed) {
    double scale = scorer.yardstick.scale(scorer.question);
    double lowest = Math.min(low(idle, scale), low(mixed, scale));
    double highest = Math.min(high(idle, scale), high(mixed, scale));
    Worth worth = Worth.CANNOT_TELL;
    if (high(best, scale) + ROUNDING * scale < (1 - CLEAR_GAIN) * lowest) {
      worth = Worth.YES;
    } else if (low(best, scale) + ROUNDING * scale >= (1 - CLEAR_GAIN) * highest) {
      worth = Worth.NO;
    }
    return new Judgement(worth, idle, mixed);
  }

  static Judgement on(Workbench workbench, Scorer scorer, Trial best) {
    return of(
        scorer,
        best.loss(),
        scorer.idleLoss(workbench, best),
        scorer.yardstick.mixedLoss(scorer.question, best.rows()));
  }

  /** With no further work, where the rows tell what doing nothing loses. */
  static Optional<Judgement> fromRows(Scorer scorer, Trial best) {
    Loss mixed = scorer.yardstick.mixedLoss(scorer.question, best.rows());
    return scorer.yardstick.idleLoss(best.rows()).map(idle -> of(scorer, best.loss(), idle, mixed));
  }

  /** The leader, and those that its error and theirs leave a chance to be better. */
  static List<Trial> contenders(Scorer scorer, List<Trial> ranked) {
    double scale = scorer.yardstick.scale(scorer.question);
    double worst = high(ranked.get(0).loss(), scale) - ROUNDING * scale;
    return Stream.concat(
            ranked.stream().limit(1),
            ranked.stream().skip(1).filter(trial -> low(trial.loss(), scale) < worst))
        .toList();
  }

  private static double low(Loss loss, double scale) {
    return loss.error() > TOLERANCE * scale ? 0 : loss.total() - loss.error();
  }

  private static double high(Loss loss, double scale) {
    return loss.error() > TOLERANCE * scale
        ? Double.POSITIVE_INFINITY
        : loss.total() + loss.error();
  }
}
