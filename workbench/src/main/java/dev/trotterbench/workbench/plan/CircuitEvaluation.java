package dev.trotterbench.workbench.plan;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.common.BadInputException;
import dev.trotterbench.exact.ExactSimulator;
import dev.trotterbench.simulation.Request;
import dev.trotterbench.simulation.Result;
import dev.trotterbench.trajectory.TrajectorySimulator;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.Engine;
import dev.trotterbench.workbench.rows.Column;
import dev.trotterbench.workbench.rows.Outcome;
import dev.trotterbench.workbench.rows.ResultRow;
import dev.trotterbench.workbench.scores.ScoredCell;
import dev.trotterbench.workbench.scores.ScoredCircuit;
import dev.trotterbench.workbench.scores.ScoredStart;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Simulates the cells of one circuit, wherever it came from, and has the scores fill their rows.
 */
final class CircuitEvaluation {
  private final CircuitTask task;
  private final ScoredCircuit scored;
  private final double compileSeconds;

  CircuitEvaluation(CircuitTask task, ScoredCircuit scored, double compileSeconds) {
    this.task = task;
    this.scored = scored;
    this.compileSeconds = compileSeconds;
  }

  /** The shots of a lone trajectory cell may be given. */
  Outcome outcome(@Nullable Shots drawn) {
    List<Cell> feasible = new ArrayList<>();
    List<ResultRow> failures = new ArrayList<>();
    for (Cell cell : task.cells) {
      try {
        cell.place().find(Axes.STATE).ifPresent(scored::start);
        feasible.add(cell);
      } catch (BadInputException e) {
        failures.add(task.row(cell, task.sharedColumns()).addNote(String.valueOf(e.getMessage())));
      }
    }
    ResultRow shared =
        task.sharedColumns().set(Column.COMPILE_SECONDS, compileSeconds).setAll(scored.columns());
    if (shared.get(Column.COMPILE_SECONDS) instanceof Double total) {
      shared.set(Column.COMPILE_SECONDS, total / feasible.size());
    }
    Map<Cell, Shots> results =
        runExactly(
            feasible.stream().filter(cell -> task.choice(cell).engine() == Engine.EXACT).toList(),
            scored.circuit(),
            this::exactRequest);
    for (Cell cell : feasible) {
      if (task.choice(cell).fidelityEngine() == Engine.TRAJECTORY) {
        results.merge(
            cell,
            drawn == null ? trajectories(cell, 0, task.shots()) : drawn,
            Shots::withFidelityOf);
      }
    }
    Map<Cell, Shots> controls =
        runExactly(
            results.keySet().stream().filter(cell -> start(cell).control().isAffordable()).toList(),
            new Circuit(scored.circuit().dataQubits(), 0, List.of()),
            cell -> start(cell).control().request(cell.place()));
    return new Outcome(
        feasible.stream()
            .map(cell -> row(cell, shared, results.get(cell), controls.get(cell)))
            .toList(),
        failures);
  }

  Outcome showTo(BiConsumer<ScoredCircuit, ResultRow> inspector) {
    Outcome outcome = outcome(null);
    outcome.rows().stream().findFirst().ifPresent(row -> inspector.accept(scored, row));
    return outcome;
  }

  Shots trajectories(Cell cell, int firstShot, int endShot) {
    List<Request> range =
        List.of(request(cell).withShots(firstShot, endShot).withTarget(start(cell).target()));
    Stopwatch watch = new Stopwatch();
    Result result =
        watch
            .time(() -> TrajectorySimulator.ENGINE.run(scored.circuit(), range, scored.resources()))
            .get(0);
    return new Shots(result, watch.seconds());
  }

  private ResultRow row(Cell cell, ResultRow shared, @Nullable Shots own, @Nullable Shots control) {
    ResultRow row =
        task.row(cell, shared).set(Column.SIMULATION_SECONDS, own == null ? 0 : own.seconds());
    Optional.ofNullable(task.choice(cell).note()).ifPresent(row::addNote);
    if (cell.hasState()) {
      new ScoredCell(
              start(cell),
              cell.place(),
              own == null ? null : own.result(),
              control == null ? null : control.result())
          .fill(row);
    }
    return row;
  }

  private Map<Cell, Shots> runExactly(
      List<Cell> cells, Circuit evolution, Function<Cell, Request> ask) {
    List<Request> requests = cells.stream().map(ask).toList();
    Stopwatch watch = new Stopwatch();
    List<Result> results =
        watch.time(() -> ExactSimulator.ENGINE.run(evolution, requests, scored.resources()));
    Map<Cell, Shots> byCell = new LinkedHashMap<>();
    cells.forEach(
        cell ->
            byCell.put(
                cell, new Shots(results.get(byCell.size()), watch.seconds() / cells.size())));
    return byCell;
  }

  private Request exactRequest(Cell cell) {
    boolean withFidelity = task.choice(cell).fidelityEngine() == Engine.EXACT;
    return request(cell).withTarget(withFidelity ? start(cell).target() : null);
  }

  private Request request(Cell cell) {
    return start(cell).request(cell.place(), cell.shotSeed(), task.shots());
  }

  private ScoredStart start(Cell cell) {
    return scored.start(cell.state());
  }
}
