package dev.trotterbench.jobs.cells;

import dev.trotterbench.common.Cost;
import dev.trotterbench.compiler.CompileOptions;
import dev.trotterbench.compiler.TrotterCompiler;
import dev.trotterbench.evolution.ExactEvolution;
import dev.trotterbench.exact.ExactSimulator;
import dev.trotterbench.formula.ProductFormula;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.jobs.grid.Engine;
import dev.trotterbench.jobs.grid.RunSettings;
import dev.trotterbench.jobs.results.Column;
import dev.trotterbench.jobs.results.ResultRow;
import dev.trotterbench.trajectory.TrajectorySimulator;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One circuit to compile and the cells to compute from it: the unit that an executor is sent. */
public final class CircuitTask implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The control costs 2^n numbers a cell; past this width it would rival the simulation. */
  static final int CONTROL_QUBIT_LIMIT = 18;

  /** Making, shipping and storing a row, and drawing one shot from a distribution. */
  private static final double SECONDS_PER_ROW = 5e-5;

  private static final double SECONDS_PER_SHOT = 5e-9;

  /** A search for steps costs about as much as this many circuits. */
  private static final int SEARCH_CIRCUITS = 50;

  final NamedHamiltonian named;
  final CompileOptions options;
  final RunSettings run;
  final List<Cell> cells;
  private final Cost cost;

  CircuitTask(NamedHamiltonian named, CompileOptions options, RunSettings run, List<Cell> cells) {
    this.named = named;
    this.options = options;
    this.run = run;
    this.cells = List.copyOf(cells);
    this.cost = estimate();
  }

  public int cellCount() {
    return cells.size();
  }

  public Cost cost() {
    return cost;
  }

  /** The number of shots if this is a lone trajectory cell, whose shots can be split; else 0. */
  public int divisibleShots() {
    return cells.size() == 1 && !cellsOf(Engine.TRAJECTORY).isEmpty() ? run.shots() : 0;
  }

  /** Why the task cannot run in this much memory, if it cannot. */
  public Optional<String> memoryRefusal(long availableBytes) {
    return cost.bytes() <= availableBytes
        ? Optional.empty()
        : Optional.of(
            "%d qubits and %s would need %s of memory, and %s is available"
                .formatted(
                    named.hamiltonian().qubits(),
                    Amounts.count(named.hamiltonian().terms().size(), "term"),
                    Amounts.bytes(cost.bytes()),
                    Amounts.bytes((double) availableBytes)));
  }

  public String hamiltonianName() {
    return named.name();
  }

  /** The outcome in which every cell has failed. */
  public Outcome failed(String cause) {
    return new Outcome(
        List.of(), blankRows().values().stream().map(row -> row.addNote(cause)).toList());
  }

  List<Cell> cellsOf(Engine engine) {
    return cells.stream().filter(cell -> cell.choice().engine() == engine).toList();
  }

  /** Each cell's row, with the columns that are known before any work. */
  Map<Cell, ResultRow> blankRows() {
    ResultRow shared = sharedColumns();
    Map<Cell, ResultRow> rows = new LinkedHashMap<>();
    for (Cell cell : cells) {
      ResultRow row =
          shared
              .copy()
              .set(Column.CELL_ID, cell.id())
              .set(Column.ENGINE, cell.choice().engine().toString());
      if (cell.noise() != null) {
        row.set(Column.INITIAL_STATE, cell.state()).set(Column.ERROR_RATE, cell.errorRate());
      }
      rows.put(cell, row);
    }
    return rows;
  }

  private ResultRow sharedColumns() {
    return new ResultRow()
        .set(Column.EXPERIMENT, run.experiment())
        .set(Column.HAMILTONIAN, named.name())
        .set(Column.HAMILTONIAN_HASH, CellIds.ofHamiltonian(named))
        .set(Column.MOLECULE, named.molecule())
        .set(Column.MAPPING, named.mapping())
        .set(Column.QUBITS, named.hamiltonian().qubits())
        .set(Column.TERMS, named.hamiltonian().terms().size())
        .set(Column.ORDERING, options.ordering())
        .set(Column.COVER, options.cover())
        .set(Column.PATH, options.path())
        .set(Column.SYNTHESIS, options.synthesis())
        .set(Column.EFFORT, options.effort())
        .set(Column.DROP_BUDGET, options.dropBudget())
        .set(Column.REVISION, options.revisions())
        .set(Column.TIME, options.formula().time())
        .set(Column.STEPS, run.diamondTarget() == null ? options.formula().steps() : null)
        .set(Column.TROTTER_ORDER, options.formula().order())
        .set(Column.DIAMOND_TARGET, run.diamondTarget())
        .set(Column.SHOTS, run.shots())
        .set(Column.SEED, run.seed())
        .set(Column.REQUESTED_ENGINE, run.engine().toString());
  }

  private Cost estimate() {
    Hamiltonian hamiltonian = named.hamiltonian();
    ProductFormula formula = options.formula();
    Cost compilation = TrotterCompiler.estimate(hamiltonian, options);
    Cost trotterError =
        ExactEvolution.estimateTrotterError(hamiltonian, formula.sweeps(), formula.time());
    Cost stages = trotterError.then(simulationCost(hamiltonian, formula));
    double searches = run.diamondTarget() == null ? 0 : SEARCH_CIRCUITS * trotterError.seconds();
    // The circuit stays in memory through the later stages.
    return new Cost(
        compilation.seconds() + stages.seconds() + searches + cells.size() * SECONDS_PER_ROW,
        compilation.bytes() + stages.bytes());
  }

  private Cost simulationCost(Hamiltonian hamiltonian, ProductFormula formula) {
    List<Cell> simulated =
        cells.stream().filter(cell -> cell.choice().engine() != Engine.NONE).toList();
    if (simulated.isEmpty()) {
      return Cost.FREE;
    }
    int states = (int) simulated.stream().map(Cell::state).distinct().count();
    Cost target = ExactEvolution.estimateDistribution(hamiltonian, formula.time());
    Cost total = new Cost(states * target.seconds(), target.bytes());
    List<Cell> exact = cellsOf(Engine.EXACT);
    if (!exact.isEmpty()) {
      int rates = (int) exact.stream().map(Cell::errorRate).distinct().count();
      total = total.then(ExactSimulator.estimate(hamiltonian, formula.sweeps(), states, rates));
      total = total.then(new Cost(SECONDS_PER_SHOT * run.shots() * exact.size(), 0));
    }
    for (Cell cell : cellsOf(Engine.TRAJECTORY)) {
      total =
          total.then(
              TrajectorySimulator.estimate(
                  hamiltonian, formula.sweeps(), cell.errorRate(), run.shots()));
    }
    int distributions =
        states + (hamiltonian.qubits() <= CONTROL_QUBIT_LIMIT ? simulated.size() : 0);
    return new Cost(
        total.seconds(),
        total.bytes() + Math.scalb((double) Double.BYTES * distributions, hamiltonian.qubits()));
  }
}
