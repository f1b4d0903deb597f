package dev.trotterbench.jobs.cells;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.common.BadInputException;
import dev.trotterbench.common.Resources;
import dev.trotterbench.compiler.Compilation;
import dev.trotterbench.compiler.CompileOptions;
import dev.trotterbench.compiler.Product;
import dev.trotterbench.compiler.TrotterCompiler;
import dev.trotterbench.evolution.ExactEvolution;
import dev.trotterbench.evolution.TrotterError;
import dev.trotterbench.exact.ExactSimulator;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.jobs.grid.Engine;
import dev.trotterbench.jobs.results.Column;
import dev.trotterbench.jobs.results.ResultRow;
import dev.trotterbench.metrics.Counts;
import dev.trotterbench.metrics.Infidelity;
import dev.trotterbench.metrics.SamplingBias;
import dev.trotterbench.state.InitialStates;
import dev.trotterbench.trajectory.TrajectorySimulator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One task's circuit, compiled on construction, and the simulations that fill its rows. */
final class CircuitEvaluation {
  private final CircuitTask task;
  private final ExactEvolution evolution;
  private final Resources resources;
  private final CompileOptions options;
  private final Compilation compilation;
  private final double compileSeconds;
  private final Map<String, Circuit> preparations = new HashMap<>();
  private final Map<String, double[]> targets = new HashMap<>();
  private final Map<Cell, ResultRow> rows = new LinkedHashMap<>();

  CircuitEvaluation(CircuitTask task, ExactEvolution evolution, Resources resources) {
    this.task = task;
    this.evolution = evolution;
    this.resources = resources;
    long start = System.nanoTime();
    Hamiltonian hamiltonian = task.named.hamiltonian();
    Double target = task.run.diamondTarget();
    options =
        target == null
            ? task.options
            : new StepSearch(hamiltonian, task.options, evolution, target).find();
    compilation = TrotterCompiler.compile(hamiltonian, options);
    compileSeconds = secondsSince(start);
  }

  /** The shots of a lone trajectory cell may be given. */
  Outcome outcome(@Nullable Shots drawn) {
    List<ResultRow> failures = new ArrayList<>();
    task.blankRows()
        .forEach(
            (cell, row) -> {
              try {
                Integer prepCnots = cell.noise() == null ? null : preparation(cell.state()).cnots();
                rows.put(cell, row.set(Column.PREP_CNOTS, prepCnots));
              } catch (BadInputException e) {
                failures.add(row.addNote(String.valueOf(e.getMessage())));
              }
            });
    describeCircuit();
    simulateExactly(cellsOf(Engine.EXACT));
    for (Cell cell : cellsOf(Engine.TRAJECTORY)) {
      recordShots(cell, drawn == null ? trajectories(cell, 0, task.run.shots()) : drawn);
    }
    if (compilation.circuit().dataQubits() <= CircuitTask.CONTROL_QUBIT_LIMIT) {
      simulateControl(
          Stream.concat(cellsOf(Engine.EXACT).stream(), cellsOf(Engine.TRAJECTORY).stream())
              .toList());
    }
    return new Outcome(List.copyOf(rows.values()), failures);
  }

  Shots trajectories(Cell cell, int firstShot, int endShot) {
    long start = System.nanoTime();
    Counts counts =
        TrajectorySimulator.sample(
            preparation(cell.state()),
            compilation.circuit(),
            cell.errorRate(),
            cell.shotSeed(),
            firstShot,
            endShot,
            resources);
    return new Shots(counts, secondsSince(start));
  }

  private void describeCircuit() {
    Product product = compilation.product();
    int cnots = compilation.circuit().cnots();
    int depth = compilation.circuit().depth();
    long uncancelled =
        product.rotations().stream().mapToLong(rotation -> 2L * rotation.axis().weight()).sum();
    TrotterError error =
        evolution.trotterError(product.rotations(), 1, options.formula().time(), task.run.seed());
    rows.forEach(
        (cell, row) -> {
          row.set(Column.STEPS, options.formula().steps())
              .set(Column.CLIQUES, product.cliques())
              .set(Column.DROPPED_TERMS, product.droppedTerms())
              .set(Column.CNOTS, cnots)
              .set(Column.DEPTH, depth)
              .set(Column.UNCANCELLED_CNOTS, uncancelled)
              .set(Column.PROCESS_FIDELITY, error.processFidelity())
              .set(Column.PROCESS_FIDELITY_ERROR, error.standardError())
              .set(Column.DIAMOND_DISTANCE, error.diamondDistance())
              .set(Column.COMPILE_SECONDS, compileSeconds / rows.size())
              .set(Column.SIMULATION_SECONDS, 0.0);
          product.notes().forEach(row::addNote);
          Optional.ofNullable(cell.choice().note()).ifPresent(row::addNote);
        });
  }

  private void simulateExactly(List<Cell> cells) {
    long start = System.nanoTime();
    Map<Cell, double[]> distributions = distributions(compilation.circuit(), cells);
    double share = secondsSince(start) / cells.size();
    distributions.forEach(
        (cell, distribution) -> {
          long sampling = System.nanoTime();
          Counts counts = Counts.sample(distribution, task.run.shots(), cell.shotSeed());
          recordShots(cell, new Shots(counts, share + secondsSince(sampling)));
          Infidelity exact = Infidelity.between(target(cell), distribution);
          row(cell)
              .set(Column.EXACT_HELLINGER_INFIDELITY, exact.hellinger())
              .set(Column.EXACT_CLASSICAL_INFIDELITY, exact.classical());
        });
  }

  /** What the synthesis {@code none} would score: the noisy preparation, and no evolution. */
  private void simulateControl(List<Cell> cells) {
    Circuit nothing = new Circuit(compilation.circuit().dataQubits(), 0, List.of());
    distributions(nothing, cells)
        .forEach(
            (cell, distribution) ->
                row(cell)
                    .set(
                        Column.CONTROL_HELLINGER_INFIDELITY,
                        Infidelity.between(target(cell), distribution).hellinger()));
  }

  private Map<Cell, double[]> distributions(Circuit circuit, List<Cell> cells) {
    if (cells.isEmpty()) {
      return Map.of();
    }
    List<String> states = cells.stream().map(Cell::state).distinct().toList();
    List<Double> rates = cells.stream().map(Cell::errorRate).distinct().toList();
    double[][][] all =
        ExactSimulator.distributions(
            circuit,
            states.stream().map(this::preparation).toList(),
            rates.stream().mapToDouble(Double::doubleValue).toArray(),
            resources);
    Map<Cell, double[]> byCell = new LinkedHashMap<>();
    cells.forEach(
        cell ->
            byCell.put(cell, all[states.indexOf(cell.state())][rates.indexOf(cell.errorRate())]));
    return byCell;
  }

  private void recordShots(Cell cell, Shots shots) {
    Infidelity sampled = Infidelity.between(target(cell), shots.counts());
    ResultRow row =
        row(cell)
            .set(Column.HELLINGER_INFIDELITY, sampled.hellinger())
            .set(Column.CLASSICAL_INFIDELITY, sampled.classical())
            .set(Column.SIMULATION_SECONDS, shots.seconds());
    SamplingBias.warning(target(cell), shots.counts()).ifPresent(row::addNote);
  }

  private List<Cell> cellsOf(Engine engine) {
    return task.cellsOf(engine).stream().filter(rows::containsKey).toList();
  }

  private ResultRow row(Cell cell) {
    return Objects.requireNonNull(rows.get(cell));
  }

  private Circuit preparation(String state) {
    return preparations.computeIfAbsent(state, name -> InitialStates.prepare(name, task.named));
  }

  private double[] target(Cell cell) {
    return targets.computeIfAbsent(
        cell.state(),
        state -> evolution.distribution(preparation(state), options.formula().time()));
  }

  private static double secondsSince(long startNanos) {
    return (System.nanoTime() - startNanos) / 1e9;
  }
}
