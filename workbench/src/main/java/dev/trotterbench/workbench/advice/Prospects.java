package dev.trotterbench.workbench.advice;

import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.Axis;
import dev.trotterbench.workbench.grid.Point;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the circuits to try next. A circuit's hope is the least that it can plausibly lose: its
 * {@link Sketch}, corrected by the most similar circuit that was scored, less a doubt that grows
 * with their difference. The most hopeful come first, and those that cannot beat the best never do.
 */
final class Prospects {
  /** By how much, as a logarithm, the noise may be less than foreseen across each difference. */
  private static final double DOUBT_OF_STEPS = 0.12;

  private static final double DOUBT_OF_ORDER = 0.25;
  private static final double DOUBT_OF_ORDERING = 0.25;
  private static final double DOUBT_OF_OTHERS = 0.35;

  /** The loss of the steps is this many times as doubtful, unless the sketch knows it. */
  private static final double STEPS_LOSS_DOUBT = 5;

  /** A gain of less than this share of the yardstick's scale is not searched for. */
  static final double NEGLIGIBLE = 5e-4;

  private record Hope(Point place, double ofSteps, double ofNoise) {
    double total() {
      return ofSteps + ofNoise;
    }
  }

  private final Question question;
  private final Yardstick yardstick;
  private final Sketch sketch;
  private final List<Point> families;
  private final double negligible;

  Prospects(Scorer scorer, Sketch sketch, List<Point> families) {
    question = scorer.question;
    yardstick = scorer.yardstick;
    this.sketch = sketch;
    this.families = families;
    negligible = NEGLIGIBLE * yardstick.scale(question);
  }

  /**
   * The most hopeful circuit that is open, if any may beat the trials.
   *
   * @param pending about to be tried, so that one unlike them teaches more
   */
  Optional<Point> next(List<Trial> trials, List<Point> pending, Predicate<Point> isOpen) {
    double bar =
        trials.stream()
                .mapToDouble(trial -> yardstick.additive(trial.loss().total()))
                .min()
                .orElse(Double.POSITIVE_INFINITY)
            - negligible;
    Point best = null;
    for (Point family : families) {
      if (pending.stream().anyMatch(place -> isAlike(place, family, trials))) {
        continue;
      }
      for (int steps : Candidates.steps(question, family)) {
        Point place = family.with(Axes.STEPS, steps);
        Trial nearest =
            trials.stream()
                .min(Comparator.comparingDouble(trial -> doubt(trial.place(), place)))
                .orElse(null);
        double ofNoise = ofNoise(place, nearest);
        if (ofNoise >= bar) {
          break;
        }
        Hope hope = new Hope(place, ofSteps(place, nearest), ofNoise);
        if (hope.total() < bar && isOpen.test(place) && !isBracketedOut(place, trials)) {
          bar = hope.total();
          best = place;
        }
        if (hope.ofSteps < negligible / 4) {
          break;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** Nothing says more of the others than one circuit with dropping and one without. */
  private boolean isAlike(Point pending, Point family, List<Trial> trials) {
    return trials.isEmpty()
        ? pending.find(Axes.DROP_BUDGET).equals(family.find(Axes.DROP_BUDGET))
        : pending.with(Axes.STEPS, null).equals(family);
  }

  private double ofNoise(Point place, @Nullable Trial nearest) {
    if (nearest == null) {
      return sketch.ofNoise(place);
    }
    double seen =
        yardstick.additive(nearest.loss().total()) - yardstick.additive(nearest.loss().ofSteps());
    // Noise that brings a poor state nearer by luck says nothing of more gates.
    double share = Math.max(0.05, seen / sketch.ofNoise(nearest.place()));
    return share * sketch.ofNoise(place) * StrictMath.exp(-doubt(nearest.place(), place));
  }

  private double ofSteps(Point place, @Nullable Trial nearest) {
    if (nearest == null || sketch.isExact(place)) {
      return sketch.ofSteps(place);
    }
    double foreseen = sketch.ofSteps(nearest.place());
    Loss loss = nearest.loss();
    // A rough score corrects the sketch only as far as its error bar demands.
    double seen =
        Math.max(
            yardstick.additive(loss.ofSteps() - loss.error()),
            Math.min(foreseen, yardstick.additive(loss.ofSteps() + loss.error())));
    // More steps do not make up for terms that are left out.
    double ofDropping = nearest.dropsTerms() ? Math.max(0, seen - foreseen) : 0;
    return (ofDropping + (seen - ofDropping) * sketch.ofSteps(place) / foreseen)
        * StrictMath.exp(-STEPS_LOSS_DOUBT * doubt(nearest.place(), place));
  }

  /** Whether the family's loss was seen to rise on the way to these steps. */
  private boolean isBracketedOut(Point place, List<Trial> trials) {
    List<Trial> family =
        trials.stream()
            .filter(trial -> trial.place().with(Axes.STEPS, place.get(Axes.STEPS)).equals(place))
            .toList();
    if (family.isEmpty() || sketch.isExact(place)) {
      return false;
    }
    int best = Collections.min(family, Trial.BEST_FIRST).place().get(Axes.STEPS);
    int steps = place.get(Axes.STEPS);
    return family.stream()
        .map(trial -> trial.place().get(Axes.STEPS))
        .anyMatch(tried -> tried > Math.min(best, steps) && tried < Math.max(best, steps));
  }

  private static double doubt(Point known, Point place) {
    double ratio = (double) known.get(Axes.STEPS) / place.get(Axes.STEPS);
    double doubt = DOUBT_OF_STEPS * Math.sqrt(Math.abs(StrictMath.log(ratio)));
    doubt += differ(known, place, Axes.TROTTER_ORDER) ? DOUBT_OF_ORDER : 0;
    doubt += differ(known, place, Axes.ORDERING) ? DOUBT_OF_ORDERING : 0;
    for (Axis<?> axis : List.of(Axes.DROP_BUDGET, Axes.SYNTHESIS, Axes.GATES)) {
      doubt += differ(known, place, axis) ? DOUBT_OF_OTHERS : 0;
    }
    return doubt;
  }

  private static boolean differ(Point one, Point other, Axis<?> axis) {
    return !one.find(axis).equals(other.find(axis));
  }
}
