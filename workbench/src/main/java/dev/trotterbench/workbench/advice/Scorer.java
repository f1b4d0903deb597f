package dev.trotterbench.workbench.advice;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.common.Cost;
import dev.trotterbench.common.Stopwatch;
import dev.trotterbench.compiler.CompileOptions;
import dev.trotterbench.compiler.Compiled;
import dev.trotterbench.device.Topology;
import dev.trotterbench.propagation.Precision;
import dev.trotterbench.workbench.Attempt;
import dev.trotterbench.workbench.Workbench;
import dev.trotterbench.workbench.engines.Engines;
import dev.trotterbench.workbench.engines.Spreading;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.Grid;
import dev.trotterbench.workbench.grid.Point;
import dev.trotterbench.workbench.grid.Settings;
import dev.trotterbench.workbench.plan.CircuitTask;
import dev.trotterbench.workbench.plan.Planner;
import dev.trotterbench.workbench.rows.Column;
import dev.trotterbench.workbench.rows.ResultRow;
import java.util.List;

/**
 * A search scores many circuits, and only the last few need many digits. This has the workbench
 * score a circuit roughly or tightly, by the best yardstick that is within reach.
 */
final class Scorer {
  /** The forecast seconds up to which an engine is within reach, for each circuit of a search. */
  private static final double ROUGH_SECONDS = 2;

  private static final double TIGHT_SECONDS = 10;
  private static final int ROUGH_SHOTS = 1024;
  private static final int TIGHT_SHOTS = 8192;
  private static final double ROUGH_TOLERANCE = 0.01;
  private static final long ROUGH_WORK = 500_000_000;
  private static final long TIGHT_WORK = 1_200_000_000;

  /** An observable has a noisy, a noiseless and an exact value, and all of them share the work. */
  private static final int VALUES_PER_ROW = 3;

  /** Most of a local fidelity's work goes into the exact operators, which circuits share. */
  private static final double UNSHARED_WORK = 0.3;

  /** At a low effort, the planner's forecasts for these methods are off by about so much. */
  private static final double TUNED_WORK = 2;

  private static final double AUTO_DROP_WORK = 0.4;

  /** A circuit of the size that searches usually end at. */
  private static final Point TYPICAL =
      Candidates.IDLE
          .with(Axes.SYNTHESIS, "ladder")
          .with(Axes.STEPS, 2)
          .with(Axes.TROTTER_ORDER, 2);

  /** An engine, with how hard it tries. */
  private record Lens(String engine, int shots, Precision precision) {}

  final Question question;
  final Yardstick yardstick;
  private final Lens rough;
  private final Lens tight;

  private Scorer(Question question, Yardstick yardstick, Lens rough, Lens tight) {
    this.question = question;
    this.yardstick = yardstick;
    this.rough = rough;
    this.tight = tight;
  }

  static Scorer of(Question question) {
    boolean observes = !question.observables().isEmpty();
    Yardstick dense = observes ? Yardstick.OBSERVABLES : Yardstick.STATE_FIDELITY;
    double effort = (double) question.effort() / CompileOptions.DEFAULT_EFFORT;
    Lens exact = new Lens("exact", TIGHT_SHOTS, Precision.AUTO);
    Lens automatic = new Lens(Engines.AUTO.name(), TIGHT_SHOTS, Precision.AUTO);
    Lens few = new Lens("trajectory", ROUGH_SHOTS, Precision.AUTO);
    Scorer probe = new Scorer(question, dense, exact, exact);
    if (probe.reaches(exact, ROUGH_SECONDS)) {
      return new Scorer(question, dense, automatic, automatic);
    }
    // Shots read an observable to a hundredth, and propagation on a lattice does far better.
    boolean suitsPropagation =
        observes
            && Spreading.of(question.hamiltonian()).isSlight(probe.task(TYPICAL, exact).problem());
    if (!suitsPropagation && probe.reaches(few, ROUGH_SECONDS * Math.max(1, effort))) {
      Lens many =
          new Lens(few.engine, (int) Math.max(ROUGH_SHOTS, TIGHT_SHOTS * effort), Precision.AUTO);
      return new Scorer(
          question, dense, few, probe.reaches(exact, TIGHT_SECONDS * effort) ? automatic : many);
    }
    double share =
        effort
            / Math.max(
                1, VALUES_PER_ROW * question.observables().size() * question.states().size());
    return new Scorer(
        question,
        observes ? dense : Yardstick.LOCAL_FIDELITY,
        propagating(ROUGH_TOLERANCE, ROUGH_WORK * share),
        propagating(Precision.AUTO.tolerance(), TIGHT_WORK * share));
  }

  private static Lens propagating(double tolerance, double work) {
    return new Lens(
        Engines.PROPAGATION.name(),
        TIGHT_SHOTS,
        new Precision(Double.NaN, tolerance, (long) work, Precision.AUTO.bytes()));
  }

  private boolean reaches(Lens lens, double seconds) {
    Cost cost =
        task(
                TYPICAL,
                lens,
                question
                    .settings()
                    .on(Topology.ALL_TO_ALL)
                    .with(Axes.ERROR_RATE, List.of(question.errorRate())))
            .cost();
    return cost.seconds() <= seconds && cost.bytes() <= Precision.AUTO.bytes();
  }

  Scorer at(double time) {
    return new Scorer(question.at(time), yardstick, rough, tight);
  }

  /** Whether a whole state is simulated. */
  boolean holdsState() {
    return !rough.engine.equals(Engines.PROPAGATION.name());
  }

  /** The work of compiling and roughly scoring, in seconds as the planner counts them. */
  double work(Point place) {
    CircuitTask task = task(place, rough);
    double compiling = task.compiler().expect(task.problem()).cost().seconds();
    boolean isTuned = place.get(Axes.ORDERING).equals("tuned");
    double factor = isTuned ? TUNED_WORK : place.has(Axes.DROP_BUDGET) ? 1 : AUTO_DROP_WORK;
    return factor * compiling + Math.min(task.cost().seconds() - compiling, scoringLimit(task));
  }

  /** Before a circuit is placed, the planner expects the worst of it. */
  private double scoringLimit(CircuitTask task) {
    return holdsState()
        ? Double.POSITIVE_INFINITY
        : rough.precision.seconds()
            * (yardstick == Yardstick.LOCAL_FIDELITY ? UNSHARED_WORK : task.cellCount());
  }

  /** A circuit that is among the known ones is not scored again. */
  Attempt<Trial> tryOut(Workbench workbench, Point place, List<Trial> known) {
    CircuitTask task = task(place, rough);
    Stopwatch watch = new Stopwatch();
    Attempt<Compiled> compiled =
        watch.time(() -> workbench.compile(task.problem(), task.compiler()));
    if (compiled instanceof Attempt.Failed<Compiled> failed) {
      return new Attempt.Failed<>(failed.cause(), failed.thrown());
    }
    Compiled circuit = compiled.orThrow();
    for (Trial same : known) {
      if (same.circuit().placed().equals(circuit.placed())) {
        return new Attempt.Done<>(
            new Trial(place, task.problem(), circuit, same.rows(), same.loss(), same.isTight()));
      }
    }
    Attempt<Workbench.Scored> scored = workbench.score(task, circuit);
    if (scored instanceof Attempt.Failed<Workbench.Scored> failed) {
      return new Attempt.Failed<>(failed.cause(), failed.thrown());
    }
    List<ResultRow> rows = scored.orThrow().outcome().rows();
    rows.forEach(row -> row.set(Column.COMPILE_SECONDS, watch.seconds() / rows.size()));
    Loss loss = yardstick.loss(rows);
    if (Double.isNaN(loss.total())) {
      return new Attempt.Failed<>(
          Attempt.Cause.TOO_LARGE, new BadInputException(rows.get(0).text(Column.NOTES)));
    }
    if (yardstick == Yardstick.LOCAL_FIDELITY) {
      loss = withSteps(loss, noiseless(workbench, place, circuit));
    }
    return new Attempt.Done<>(
        new Trial(place, task.problem(), circuit, rows, loss, rough.equals(tight)));
  }

  Trial tighten(Workbench workbench, Trial trial) {
    List<ResultRow> rows =
        workbench.score(task(trial.place(), tight), trial.circuit()).orThrow().outcome().rows();
    rows.forEach(
        row -> row.set(Column.COMPILE_SECONDS, trial.rows().get(0).get(Column.COMPILE_SECONDS)));
    Loss loss = yardstick.loss(rows);
    if (Double.isNaN(loss.total())) {
      return new Trial(
          trial.place(), trial.problem(), trial.circuit(), trial.rows(), trial.loss(), true);
    }
    return new Trial(
        trial.place(),
        trial.problem(),
        trial.circuit(),
        rows,
        yardstick == Yardstick.LOCAL_FIDELITY ? withSteps(loss, trial.loss().ofSteps()) : loss,
        true);
  }

  /** Of preparing the state and stopping there. */
  Loss idleLoss(Workbench workbench, Trial beside) {
    return yardstick
        .idleLoss(beside.rows())
        .orElseGet(
            () -> {
              CircuitTask task = task(Candidates.IDLE, beside.isTight() ? tight : rough);
              return yardstick.loss(workbench.answer(task).orThrow().outcome().rows());
            });
  }

  private static Loss withSteps(Loss loss, double ofSteps) {
    return new Loss(loss.total(), Math.min(loss.total(), ofSteps), loss.error());
  }

  /** A row has no column for the local fidelity without noise. */
  private double noiseless(Workbench workbench, Point place, Compiled circuit) {
    Settings quiet =
        question.settings().on(Topology.ALL_TO_ALL).with(Axes.ERROR_RATE, List.of(0.0));
    return yardstick
        .loss(workbench.score(task(place, rough, quiet), circuit).orThrow().outcome().rows())
        .total();
  }

  private CircuitTask task(Point place, Lens lens) {
    return task(place, lens, question.settings());
  }

  private CircuitTask task(Point place, Lens lens, Settings settings) {
    if (yardstick == Yardstick.LOCAL_FIDELITY && !question.limited().contains(Axes.STATE)) {
      settings.with(Axes.STATE, List.of("zeros"));
    }
    Grid grid =
        settings
            .at(place)
            .with(Axes.SCORES, List.of(yardstick.score.label()))
            .with(Axes.ENGINE, List.of(lens.engine))
            .with(Axes.SHOTS, List.of(lens.shots))
            .within(lens.precision)
            .grid();
    Planner planner = new Planner(grid);
    return planner.whole(
        planner
            .circuits()
            .filter(
                circuit -> circuit.place().find(Axes.COMPILER).equals(place.find(Axes.COMPILER)))
            .findFirst()
            .orElseThrow());
  }
}
