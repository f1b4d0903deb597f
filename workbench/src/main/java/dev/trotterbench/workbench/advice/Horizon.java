package dev.trotterbench.workbench.advice;

import dev.trotterbench.workbench.Workbench;
import dev.trotterbench.workbench.engines.Spreading;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.Point;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Where no circuit is worth running, finds a time at which one is. Over a long time the noise wins,
 * and over a short one the state changes too little to pay for any gate.
 */
final class Horizon {
  private static final int MOST_DOUBLINGS = 5;
  private static final int BISECTIONS = 2;

  /** The times worth trying, as the angle by which the terms turn one qubit. */
  private static final double LEAST_ANGLE = 0.1;

  private static final double MOST_ANGLE = 32;

  private final Workbench workbench;
  private final Scorer scorer;
  private final Consumer<String> progress;

  private final String ordering;

  /** Of the orderings that did best at the question's time, a quick one serves for the others. */
  Horizon(Workbench workbench, Scorer scorer, List<Trial> ranked, Consumer<String> progress) {
    Stream<Point> own =
        ranked.stream().map(Trial::place).filter(place -> !place.has(Axes.COMPILER));
    ordering =
        Stream.concat(own, Candidates.ownFamilies(scorer).stream())
            .map(place -> place.get(Axes.ORDERING))
            .min(Comparator.comparing(name -> name.equals("tuned")))
            .orElseThrow();
    this.workbench = workbench;
    this.scorer = scorer;
    this.progress = progress;
  }

  /** The time nearest to the question's at which a circuit was found to be worth running. */
  OptionalDouble find(Judgement judgement) {
    double strength = Spreading.of(scorer.question.hamiltonian()).strength();
    double asked = Math.abs(scorer.question.time());
    if (strength == 0) {
      return OptionalDouble.empty();
    }
    // A state that has barely moved needs more time, and any other less.
    boolean longer = judgement.idle().total() < judgement.mixed().total() / 2;
    double bad = asked;
    for (int i = 0; i < MOST_DOUBLINGS; i++) {
      double time =
          rounded(
              longer
                  ? Math.max(2 * bad, LEAST_ANGLE / strength)
                  : Math.min(bad / 2, MOST_ANGLE / strength));
      if (time * strength < LEAST_ANGLE / 2 || time * strength > 2 * MOST_ANGLE) {
        break;
      }
      if (isWorthRunning(time)) {
        return OptionalDouble.of(signed(bisect(time, bad)));
      }
      bad = time;
    }
    return OptionalDouble.empty();
  }

  private double bisect(double firstGood, double firstBad) {
    double good = firstGood;
    double bad = firstBad;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = rounded(bad == 0 ? good / 2 : Math.sqrt(good * bad));
      if (isWorthRunning(middle)) {
        good = middle;
      } else {
        bad = middle;
      }
    }
    return good;
  }

  private boolean isWorthRunning(double time) {
    progress.accept("not worth running; trying t = " + Wording.plain(signed(time)));
    Scorer then = scorer.at(signed(time));
    return Judgement.on(workbench, then, new Search(workbench, then, line -> {}).glance(ordering))
            .worth()
        == Judgement.Worth.YES;
  }

  private double signed(double time) {
    return Math.copySign(time, scorer.question.time());
  }

  private static double rounded(double time) {
    return BigDecimal.valueOf(time).round(new MathContext(2)).doubleValue();
  }
}
