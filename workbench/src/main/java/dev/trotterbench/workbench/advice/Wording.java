package dev.trotterbench.workbench.advice;

import dev.trotterbench.common.Amounts;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.Axis;
import dev.trotterbench.workbench.grid.Point;
import dev.trotterbench.workbench.rows.Column;
import dev.trotterbench.workbench.rows.ResultRow;
import dev.trotterbench.workbench.scores.Approximated;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the short answer. */
final class Wording {
  private static final int RUNNERS_UP = 3;
  private static final int MOST_READINGS = 8;

  private final Scorer scorer;
  private final Question question;
  private final Yardstick yardstick;
  private final List<Trial> ranked;
  private final Trial best;
  private final List<String> lines = new ArrayList<>();

  Wording(Scorer scorer, List<Trial> ranked) {
    this.scorer = scorer;
    this.ranked = ranked;
    question = scorer.question;
    yardstick = scorer.yardstick;
    best = ranked.get(0);
  }

  /**
   * The whole answer.
   *
   * @param judgement null if an interrupt came first
   * @param horizon another time at which a circuit is worth running
   */
  String answer(@Nullable Judgement judgement, OptionalDouble horizon, boolean wasInterrupted) {
    if (wasInterrupted) {
      lines.add("Interrupted, so this is the best so far.");
    }
    boolean isWorthRunning = judgement != null && judgement.worth() == Judgement.Worth.YES;
    if (judgement != null && !isWorthRunning) {
      doubts(judgement, horizon, wasInterrupted);
    }
    lines.add((isWorthRunning ? "Run " : "The best found is ") + method(best) + ".");
    lines.add(
        "It has %s in %s, for t = %s %s."
            .formatted(
                gates(best),
                Amounts.count(best.circuit().circuit().twoQubitDepth(), "layer"),
                plain(question.time()),
                device()));
    lines.add("");
    scores(judgement);
    others();
    question.command(best.rows().get(0)).ifPresent(command -> lines.addAll(List.of("", command)));
    return lines.stream()
        .map(line -> line.replaceAll("\\p{Cc}", " ") + "\n")
        .collect(Collectors.joining());
  }

  private void doubts(Judgement judgement, OptionalDouble horizon, boolean wasInterrupted) {
    String free =
        judgement.idle().total() <= judgement.mixed().total() ? "doing nothing" : "pure noise";
    if (judgement.worth() == Judgement.Worth.CANNOT_TELL) {
      lines.add("Cannot tell whether any circuit is worth running: the scores are too uncertain.");
    } else {
      lines.add("No circuit is worth running: none is clearly better than " + free + ".");
    }
    if (horizon.isPresent()) {
      boolean isShorter = Math.abs(horizon.getAsDouble()) < Math.abs(question.time());
      lines.add(
          "One would be %s about t = %s."
              .formatted(isShorter ? "up to" : "from", plain(horizon.getAsDouble())));
    } else if (judgement.worth() == Judgement.Worth.NO && !wasInterrupted) {
      lines.add("Nor was one found at the other times that were tried.");
    }
    lines.add("");
  }

  private String device() {
    String name = "on " + question.device().label();
    return question.device().calibration().isPresent()
        ? name
        : name + " at an error rate of " + plain(question.errorRate());
  }

  private void scores(@Nullable Judgement judgement) {
    Loss loss = best.loss();
    String states = String.join(", ", question.states());
    String from =
        yardstick == Yardstick.LOCAL_FIDELITY
            ? ""
            : (question.states().size() > 1 ? ", as a mean over the states " : " from the state ")
                + states;
    if (yardstick == Yardstick.OBSERVABLES) {
      best.rows().stream().limit(MOST_READINGS).forEach(row -> lines.add(reading(row)));
      if (best.rows().size() > MOST_READINGS) {
        lines.add("--format json has all " + best.rows().size() + " readings.");
      }
    }
    lines.add("It has " + score(yardstick, loss) + from + ".");
    if (judgement != null) {
      boolean isNoiseBetter = judgement.mixed().total() < judgement.idle().total();
      lines.add(
          "Doing nothing has %s%s."
              .formatted(
                  value(yardstick, judgement.idle()),
                  isNoiseBetter ? ", and pure noise " + value(yardstick, judgement.mixed()) : ""));
    }
    lines.add(
        "The steps%s cost %s, and the noise %s."
            .formatted(
                best.dropsTerms() ? " and the dropped terms" : "",
                number(loss.ofSteps(), 0),
                number(loss.ofNoise(), 0)));
  }

  private String reading(ResultRow row) {
    return "%s will read %s%s. Without noise it is %s, and the exact value is %s."
        .formatted(
            row.text(Column.OBSERVABLE),
            number(row, Approximated.EXPECTATION),
            question.states().size() > 1 ? " from " + row.text(Column.INITIAL_STATE) : "",
            number(row, Approximated.NOISELESS_EXPECTATION),
            number(row, Approximated.EXACT_EXPECTATION));
  }

  private void others() {
    List<Trial> contenders = Judgement.contenders(scorer, ranked);
    double tolerance = Judgement.TOLERANCE * yardstick.scale(question);
    if (contenders.size() > 1) {
      boolean isUnconverged =
          contenders.stream().anyMatch(trial -> trial.loss().error() > tolerance);
      list(
          "Cannot tell it from these, since %s. A greater --effort may."
              .formatted(
                  isUnconverged
                      ? "a score has not converged to " + number(tolerance, 0)
                      : "the error bars overlap"),
          contenders.stream().skip(1));
    }
    // Circuits that differ only by a symmetry would fill the list.
    Set<String> shown = new HashSet<>(List.of(figures(best)));
    List<Trial> beaten =
        ranked.stream()
            .filter(trial -> !contenders.contains(trial))
            .filter(trial -> shown.add(figures(trial)) || trial.place().has(Axes.COMPILER))
            .toList();
    if (!beaten.isEmpty()) {
      list(
          "Runners-up, of %s scored%s:"
              .formatted(
                  Amounts.count(ranked.size(), "circuit"),
                  best.loss().error() > 0
                      ? ", behind by more than the error bars, which are under "
                          + number(tolerance, 0)
                      : ""),
          // A rival that was asked for is shown however far behind it is.
          Stream.concat(
                  beaten.stream().limit(RUNNERS_UP),
                  question.rivals().stream()
                      .flatMap(
                          rival ->
                              ranked.stream()
                                  .filter(
                                      trial ->
                                          trial
                                              .place()
                                              .find(Axes.COMPILER)
                                              .equals(Optional.of(rival)))
                                  .limit(1))
                      .filter(beaten::contains))
              .distinct()
              .sorted(Trial.BEST_FIRST));
    }
  }

  private void list(String heading, Stream<Trial> trials) {
    lines.addAll(List.of("", heading));
    trials.forEach(
        trial ->
            lines.add(
                "  %s  %s; %s"
                    .formatted(value(yardstick, trial.loss()), method(trial), gates(trial))));
  }

  private String figures(Trial trial) {
    return value(yardstick, trial.loss()) + gates(trial);
  }

  private static String gates(Trial trial) {
    return Amounts.count(trial.circuit().circuit().cnots(), "two-qubit gate");
  }

  /** Such as "layers + network, 4 steps of order 2, with rzz". */
  static String method(Trial trial) {
    Point place = Point.of(trial.rows().get(0));
    List<String> parts = new ArrayList<>();
    parts.add(
        place
            .find(Axes.COMPILER)
            .orElseGet(() -> place.get(Axes.ORDERING) + " + " + place.get(Axes.SYNTHESIS)));
    parts.add(
        Amounts.count(place.get(Axes.STEPS), "step")
            + place.find(Axes.TROTTER_ORDER).map(order -> " of order " + order).orElse(""));
    if (trial.dropsTerms()) {
      parts.add(
          Amounts.count((long) Trial.mean(trial.rows(), Column.DROPPED_TERMS), "term")
              + " dropped");
    }
    if (trial.rows().get(0).get(Column.ANGLES) != null) {
      parts.add("angles refitted");
    }
    for (Axis<?> axis : List.of(Axes.GATES, Axes.OBJECTIVE, Axes.EFFORT)) {
      place
          .find(axis)
          .filter(value -> !axis.isDefault(value))
          .ifPresent(value -> parts.add(axis.labelPrefix() + value));
    }
    return String.join(", ", parts);
  }

  static String score(Yardstick yardstick, Loss loss) {
    return (yardstick == Yardstick.OBSERVABLES
            ? "an error"
            : "a " + yardstick.score.label().replace('-', ' '))
        + " of "
        + value(yardstick, loss);
  }

  private static String value(Yardstick yardstick, Loss loss) {
    return number(
        yardstick == Yardstick.OBSERVABLES ? loss.total() : 1 - loss.total(), loss.error());
  }

  private static String number(ResultRow row, Approximated value) {
    return number(
        Trial.number(row, value.column(), Double.NaN), Trial.number(row, value.errorColumn(), 0));
  }

  private static String number(double value, double error) {
    String digits = String.format(Locale.ROOT, "%.4f", value).replace("-0.0000", "0.0000");
    return error == 0
        ? digits
        : String.format(Locale.ROOT, "%s ± %.4f", digits, Math.ceil(error * 1e4) / 1e4);
  }

  static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
