package dev.trotterbench.workbench;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.common.Cancellation;
import dev.trotterbench.common.Lists;
import dev.trotterbench.common.Resources;
import dev.trotterbench.compiler.Compiled;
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
import org.jspecify.annotations.Nullable;

/** Has the engines simulate the cells of one circuit, and the scores fill their rows. */
final class Scoring {
  private final CircuitTask task;
  private final Compiled compiled;
  private final ScoredCircuit scored;
  private final double compileSeconds;

  Scoring(CircuitTask task, Compiled compiled, Resources resources, double compileSeconds) {
    this.task = task;
    this.compiled = compiled;
    this.compileSeconds = compileSeconds;
    scored = new ScoredCircuit(task.problem(), compiled, resources);
  }

  /** The shots of a lone cell may be given. */
  Workbench.Scored scored(@Nullable Measured drawn) {
    List<Cell> feasible = new ArrayList<>();
    List<ResultRow> failures = new ArrayList<>();
    for (Cell cell : task.cells()) {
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
    Map<Cell, Measured> measured =
        drawn == null ? simulate(feasible) : Map.of(task.cells().get(0), drawn);
    Map<Cell, Result> controls = controls(measured);
    List<ResultRow> rows =
        feasible.stream()
            .map(
                cell ->
                    row(
                        cell,
                        shared,
                        measured.getOrDefault(cell, Measured.NOTHING),
                        controls.get(cell)))
            .toList();
    return new Workbench.Scored(compiled, new Outcome(rows, failures));
  }

  Measured draw(int firstShot, int endShot) {
    Cell cell = task.cells().get(0);
    Engine engine = task.choice(cell).engine();
    return scored.run(engine, List.of(trial(cell, engine, firstShot, endShot))).get(0);
  }

  private Map<Cell, Measured> simulate(List<Cell> cells) {
    Map<Cell, Measured> measured = new LinkedHashMap<>();
    task.byEngine(cells)
        .forEach(
            (engine, own) -> {
              for (List<Cell> batch : Lists.pieces(own, engine.drawsShots() ? 1 : own.size())) {
                Iterator<Measured> results =
                    scored
                        .run(
                            engine,
                            batch.stream()
                                .map(cell -> trial(cell, engine, 0, task.shots()))
                                .toList())
                        .iterator();
                for (Cell cell : batch) {
                  boolean isFirstEngine = task.choice(cell).engine().equals(engine);
                  measured.merge(
                      cell,
                      results.next(),
                      (old, now) ->
                          isFirstEngine ? now.withFidelityOf(old) : old.withFidelityOf(now));
                }
              }
            });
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
    ResultRow row = task.row(cell, shared).set(Column.SIMULATION_SECONDS, measured.seconds());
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
