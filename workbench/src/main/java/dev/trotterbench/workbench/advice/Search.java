package dev.trotterbench.workbench.advice;

import dev.trotterbench.circuit.PlacedCircuit;
import dev.trotterbench.common.Amounts;
import dev.trotterbench.common.Workers;
import dev.trotterbench.workbench.Attempt;
import dev.trotterbench.workbench.Workbench;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.Point;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Tries circuits until none is hopeful or the work is spent. The work is the planner's forecast,
 * and circuits are tried in pairs whatever the threads, so the result is the same anywhere.
 */
final class Search {
  private static final int BATCH = 2;

  /**
   * For each unit of effort. A small problem's answer is awaited, and a wide one's may be slower.
   */
  private static final double SMALL_WORK = 1.25;

  private static final double WIDE_WORK = 6;
  private static final int SMALL_QUBITS = 8;
  private static final int TRIALS_PER_EFFORT = 8;

  /** Each later stage may take this share of the first one's work. */
  private static final double LATER_WORK = 0.6;

  private static final double GLANCE_WORK = 1.5;

  /** More effort seldom saves more than this share of the loss. */
  private static final double POLISH_GAIN = 0.15;

  private final Workbench workbench;
  private final Scorer scorer;
  private final Question question;
  private final Sketch sketch;
  private final Consumer<String> progress;
  private final List<Trial> trials = new ArrayList<>();
  private final Set<Point> closed = new HashSet<>();
  private Attempt.@Nullable Failed<Trial> firstFailure;

  Search(Workbench workbench, Scorer scorer, Consumer<String> progress) {
    this.workbench = workbench;
    this.scorer = scorer;
    this.progress = progress;
    question = scorer.question;
    sketch = new Sketch(scorer);
  }

  /** Each distinct circuit so far, the best first. */
  List<Trial> ranked() {
    Map<PlacedCircuit, Trial> distinct = new LinkedHashMap<>();
    trials.forEach(trial -> distinct.putIfAbsent(trial.circuit().placed(), trial));
    return distinct.values().stream().sorted(Trial.BEST_FIRST).toList();
  }

  void run() {
    int effort = question.effort();
    explore(Candidates.ownFamilies(scorer), TRIALS_PER_EFFORT * effort, work(effort));
    bracket(trial -> true);
    polish();
    for (String rival : question.rivals()) {
      explore(
          Candidates.rivalFamilies(question, rival),
          TRIALS_PER_EFFORT * Math.max(2, effort),
          Double.MAX_VALUE);
      bracket(trial -> trial.place().find(Axes.COMPILER).equals(Optional.of(rival)));
    }
    tighten();
  }

  /** The best of a few of our own circuits with one ordering, roughly scored. */
  Trial glance(String ordering) {
    List<Point> families =
        Candidates.ownFamilies(scorer).stream()
            .filter(family -> family.get(Axes.ORDERING).equals(ordering))
            .toList();
    explore(families, 2 * BATCH, work(1) * GLANCE_WORK);
    return ranked().get(0);
  }

  private double work(int effort) {
    return effort * (question.hamiltonian().qubits() <= SMALL_QUBITS ? SMALL_WORK : WIDE_WORK);
  }

  /** The families compete among themselves, so that a rival's own best steps are found. */
  private void explore(List<Point> families, int mostTrials, double work) {
    Prospects prospects = new Prospects(scorer, sketch, families);
    List<Trial> own = new ArrayList<>();
    double left = work;
    Point cheapest = null;
    for (int tried = 0; tried < mostTrials; tried += BATCH) {
      List<Point> batch = new ArrayList<>();
      while (batch.size() < BATCH && left > work / 100) {
        Point next = prospects.next(own, batch, place -> !closed.contains(place)).orElse(null);
        if (next == null) {
          break;
        }
        closed.add(next);
        double needed = scorer.work(next);
        if (needed <= Math.min(left, work / BATCH)) {
          batch.add(next);
          left -= needed;
        } else {
          Candidates.steps(question, next).stream()
              .filter(steps -> steps > next.get(Axes.STEPS))
              .forEach(steps -> closed.add(next.with(Axes.STEPS, steps)));
          cheapest = cheapest == null || needed < scorer.work(cheapest) ? next : cheapest;
        }
      }
      if (batch.isEmpty()) {
        break;
      }
      own.addAll(tryAll(batch));
    }
    if (own.isEmpty() && cheapest != null) {
      own.addAll(tryAll(List.of(cheapest)));
    }
    if (own.isEmpty()) {
      Objects.requireNonNull(firstFailure).orThrow();
    }
  }

  /** Estimates can mislead, so the best of these circuits must beat its neighbours in steps. */
  private void bracket(Predicate<Trial> among) {
    for (int round = 0; round < question.effort(); round++) {
      Trial leader = trials.stream().filter(among).min(Trial.BEST_FIRST).orElseThrow();
      if (leader.loss().total() < Prospects.NEGLIGIBLE * scorer.yardstick.scale(question)) {
        return;
      }
      List<Point> next =
          Candidates.neighbours(question, leader.place()).stream()
              // Further steps add noise, and can win only where the steps cost enough to pay for
              // it.
              .filter(
                  place ->
                      place.get(Axes.STEPS) < leader.place().get(Axes.STEPS)
                          || leader.loss().ofSteps() * leader.place().get(Axes.STEPS)
                              > leader.loss().ofNoise() / 2)
              .toList();
      if (tryAll(afford(next, work(question.effort()) * LATER_WORK)).isEmpty()) {
        return;
      }
    }
  }

  /** The places not tried before, as far as the work goes. A rival's work is never refused. */
  private List<Point> afford(List<Point> places, double work) {
    double left = work;
    List<Point> afforded = new ArrayList<>();
    for (Point place : places) {
      double needed = place.has(Axes.COMPILER) ? 0 : scorer.work(place);
      if (needed <= left && closed.add(place)) {
        afforded.add(place);
        left -= needed;
      }
    }
    return afforded;
  }

  /** The leaders are compiled again with the whole effort, and the best in other ways too. */
  private void polish() {
    List<Trial> ranked = ranked();
    Trial leader = ranked.get(0);
    List<Point> places = new ArrayList<>();
    Set<Long> losses = new HashSet<>();
    ranked.stream()
        .filter(trial -> (1 - POLISH_GAIN) * trial.loss().total() <= leader.loss().total())
        // Orders that differ only by a symmetry gain the same.
        .filter(trial -> losses.add(Math.round(trial.loss().total() * 1e9)))
        .limit(Math.max(1, question.effort() * 3 / 4))
        .forEach(trial -> places.add(trial.place().with(Axes.EFFORT, question.effort())));
    places.addAll(1, Candidates.variants(question, leader.place()));
    tryAll(afford(places, work(question.effort()) * LATER_WORK));
  }

  /** The leader is scored tightly, and then those that may still be better. */
  private void tighten() {
    for (int left = 1 + question.effort() / 2; left > 0; left--) {
      Trial next =
          Judgement.contenders(scorer, ranked()).stream()
              .filter(trial -> !trial.isTight())
              .findFirst()
              .orElse(null);
      if (next == null) {
        return;
      }
      progress.accept("scoring closely: " + Wording.method(next));
      Trial tight = scorer.tighten(workbench, next);
      trials.replaceAll(trial -> trial.place().equals(next.place()) ? tight : trial);
    }
  }

  private List<Trial> tryAll(List<Point> places) {
    List<Trial> known = List.copyOf(trials);
    Map<Integer, Attempt<Trial>> attempts = new ConcurrentSkipListMap<>();
    int lanes = Math.max(1, Math.min(workbench.threads(), places.size()));
    Workbench lane = new Workbench(workbench.threads() / lanes);
    try (Workers workers = new Workers(lanes)) {
      workers.forEach(
          places.size(), (thread, i) -> attempts.put(i, scorer.tryOut(lane, places.get(i), known)));
    } finally {
      // What was finished before an interrupt still counts.
      attempts.values().stream()
          .filter(Attempt.Done.class::isInstance)
          .forEach(done -> trials.add(done.orThrow()));
    }
    attempts.forEach(
        (i, attempt) -> {
          if (attempt instanceof Attempt.Failed<Trial> failed) {
            boolean isOursAlone =
                !places.get(i).has(Axes.COMPILER)
                    && (failed.cause() == Attempt.Cause.TOO_LARGE
                        || failed.cause() == Attempt.Cause.BAD_INPUT);
            if (!isOursAlone) {
              failed.orThrow();
            }
            firstFailure = firstFailure == null ? failed : firstFailure;
          }
        });
    if (trials.size() > known.size()) {
      Trial best = ranked().get(0);
      progress.accept(
          "%s tried; the best has %s: %s"
              .formatted(
                  Amounts.count(trials.size(), "circuit"),
                  Wording.score(scorer.yardstick, best.loss()),
                  Wording.method(best)));
    }
    return List.copyOf(trials.subList(known.size(), trials.size()));
  }
}
