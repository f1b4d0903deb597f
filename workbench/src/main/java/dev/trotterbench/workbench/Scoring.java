package dev.trotterbench.workbench;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.common.Cancellation;
import dev.trotterbench.common.Lists;
import dev.trotterbench.common.Resources;
import dev.trotterbench.compiler.Compiled;
import dev.trotterbench.qasm.outside.HiddenConventions;
import dev.trotterbench.simulation.MeasurementBasis;
import dev.trotterbench.simulation.Request;
import dev.trotterbench.simulation.Result;
import dev.trotterbench.workbench.engines.Engine;
import dev.trotterbench.workbench.engines.Measured;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.plan.Cell;
import dev.trotterbench.workbench.plan.CircuitTask;
import dev.trotterbench.workbench.rows.Column;
import dev.trotterbench.workbench.rows.Outcome;
import dev.trotterbench.workbench.rows.ResultRow;
import dev.trotterbench.workbench.scores.Control;
import dev.trotterbench.workbench.scores.ScoredCell;
import dev.trotterbench.workbench.scores.ScoredCircuit;
import dev.trotterbench.workbench.scores.ScoredStart;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Has the engines simulate the cells of one circuit, and the scores fill their rows. */
final class Scoring {
  private final CircuitTask task;
  private final Compiled compiled;
  private final ScoredCircuit scored;
  private final double compileSeconds;
  private final List<Cell> feasible = new ArrayList<>();
  private final List<ResultRow> failures = new ArrayList<>();
  private final ApproximatedValues approximated;

  Scoring(CircuitTask task, Compiled compiled, Resources resources, double compileSeconds) {
    this.task = task;
    this.compiled = compiled;
    this.compileSeconds = compileSeconds;
    scored = new ScoredCircuit(task.problem(), compiled, resources);
    for (Cell cell : task.cells()) {
      try {
        cell.place().find(Axes.STATE).ifPresent(scored::start);
        feasible.add(cell);
      } catch (BadInputException e) {
        failures.add(task.row(cell, task.sharedColumns()).addNote(String.valueOf(e.getMessage())));
      }
    }
    // The task's cost has the memory of one thread's propagation.
    double spare = Math.max(0, resources.bytes() - task.cost().bytes());
    int lanes = (int) Math.min(resources.threads(), 1 + spare / task.wishes().precision().bytes());
    approximated = new ApproximatedValues(task, scored, feasible, lanes);
  }

  /** Does what the task's shares have not done. */
  Workbench.Scored scored(Portion given) {
    ResultRow shared =
        task.sharedColumns()
            .set(Column.COMPILE_SECONDS, compileSeconds)
            .setAll(scored.columns(task.place()));
    if (shared.get(Column.COMPILE_SECONDS) instanceof Double total) {
      shared.set(Column.COMPILE_SECONDS, total / feasible.size());
    }
    Measured drawn = given.drawn();
    Map<Cell, Measured> measured =
        drawn == null ? simulate(0, task.shots()) : Map.of(task.cells().get(0).bare(), drawn);
    Map<Cell, Result> controls = task.wishes().demand().outcomes() ? controls(measured) : Map.of();
    double propagating = approximated.complete(given.pieces()) / feasible.size();
    List<ResultRow> rows = new ArrayList<>();
    feasible.stream()
        .collect(Collectors.groupingBy(Cell::bare, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (bare, cells) -> {
              Measured own = measured.getOrDefault(bare, Measured.NOTHING);
              ResultRow common =
                  row(bare, shared, own, controls.get(bare))
                      .set(Column.SIMULATION_SECONDS, own.seconds() / cells.size() + propagating);
              for (Cell cell : cells) {
                ResultRow row = task.label(cell, common.copy());
                approximated.fill(cell, own, row);
                // A local fidelity compares the circuit with the exact evolution at any width.
                rows.add(
                    row.get(Column.LOCAL_FIDELITY) == null
                        ? row
                        : row.removeNote(HiddenConventions.UNCHECKED));
              }
            });
    return new Workbench.Scored(compiled, new Outcome(rows, failures));
  }

  /** Only if the shots are divisible is a range of them drawn. */
  Portion share(int share, int shares, long shots) {
    Measured drawn =
        shots == 0
            ? null
            : simulate((int) (shots * share / shares), (int) (shots * (share + 1) / shares))
                .get(task.cells().get(0).bare());
    return new Portion(drawn, approximated.propagate(share, shares));
  }

  /** By bare cell. */
  private Map<Cell, Measured> simulate(int firstShot, int endShot) {
    Map<Cell, Measured> measured = new LinkedHashMap<>();
    task.byEngine(feasible)
        .forEach(
            (engine, own) ->
                run(engine, own, cell -> trial(cell, engine, firstShot, endShot))
                    .forEach(
                        (cell, result) ->
                            measured.merge(
                                cell,
                                result,
                                (old, now) ->
                                    task.choice(cell).engine().equals(engine)
                                        ? now.withFidelityOf(old)
                                        : old.withFidelityOf(now))));
    Map<Cell, Map<MeasurementBasis, Measured>> inBases = new HashMap<>();
    for (Map.Entry<MeasurementBasis, Set<Cell>> use : task.sources().bases(feasible).entrySet()) {
      MeasurementBasis basis = use.getKey();
      use.getValue().stream()
          .collect(Collectors.groupingBy(cell -> task.choice(cell).engine()))
          .forEach(
              (engine, own) ->
                  run(engine, own, cell -> trial(cell, engine, firstShot, endShot).in(basis))
                      .forEach(
                          (cell, result) ->
                              inBases
                                  .computeIfAbsent(cell, unseen -> new HashMap<>())
                                  .put(basis, result)));
    }
    inBases.forEach(
        (cell, runs) ->
            measured.put(cell, measured.getOrDefault(cell, Measured.NOTHING).withBases(runs)));
    return measured;
  }

  private Map<Cell, Measured> run(
      Engine engine, List<Cell> cells, Function<Cell, Engine.Trial> trial) {
    Map<Cell, Measured> measured = new LinkedHashMap<>();
    for (List<Cell> batch : Lists.pieces(cells, engine.drawsShots() ? 1 : cells.size())) {
      Iterator<Measured> results =
          scored.run(engine, batch.stream().map(trial).toList()).iterator();
      batch.forEach(cell -> measured.put(cell, results.next()));
    }
    return measured;
  }

  private Map<Cell, Result> controls(Map<Cell, Measured> measured) {
    Map<Cell, Request> requests = new LinkedHashMap<>();
    measured.forEach(
        (cell, own) -> {
          if (own.outcomes() != null && start(cell).control().isAffordable()) {
            requests.put(cell, start(cell).control().request(cell.place()));
          }
        });
    Iterator<Result> results = Control.outcomes(List.copyOf(requests.values()), scored).iterator();
    Map<Cell, Result> controls = new HashMap<>();
    requests.keySet().forEach(cell -> controls.put(cell, results.next()));
    return controls;
  }

  private ResultRow row(Cell cell, ResultRow shared, Measured measured, @Nullable Result control) {
    Cancellation.check();
    ResultRow row = task.row(cell, shared);
    Optional.ofNullable(task.choice(cell).note()).ifPresent(row::addNote);
    if (cell.hasState()) {
      new ScoredCell(start(cell), cell.place(), measured, control).fill(row);
    }
    return row;
  }

  private Engine.Trial trial(Cell cell, Engine engine, int firstShot, int endShot) {
    return start(cell)
        .trial(
            cell.place(),
            cell.shotSeed(),
            firstShot,
            endShot,
            task.choice(cell).fidelityEngine().equals(engine));
  }

  private ScoredStart start(Cell cell) {
    return scored.start(cell.state());
  }
}
