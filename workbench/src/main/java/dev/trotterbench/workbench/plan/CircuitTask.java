package dev.trotterbench.workbench.plan;

import dev.trotterbench.common.Cost;
import dev.trotterbench.evolution.ExactEvolution;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.noise.Depolarizing;
import dev.trotterbench.noise.NoiseModel;
import dev.trotterbench.workbench.compilers.CircuitSource;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.Engine;
import dev.trotterbench.workbench.grid.Point;
import dev.trotterbench.workbench.rows.Column;
import dev.trotterbench.workbench.rows.Outcome;
import dev.trotterbench.workbench.rows.ResultRow;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One circuit to obtain and the cells to compute from it: the unit that an executor is sent. */
public final class CircuitTask implements Serializable {
  private static final long serialVersionUID = 1L;

  final NamedHamiltonian named;
  final Point place;
  final CircuitSource source;
  final List<Cell> cells;
  final Cost targetCost;
  private final CircuitSource.Expectation expected;
  private final Map<NoiseModel, EngineChoice> choices = new HashMap<>();
  private final Map<Engine, List<Cell>> byEngine = new EnumMap<>(Engine.class);
  private final PlannedCircuit circuit;
  private final Cost cost;

  CircuitTask(PlannedCircuit circuit, CircuitSource.Expectation expected, List<Cell> cells) {
    this.circuit = circuit;
    named = circuit.named();
    place = circuit.place();
    source = circuit.source();
    this.expected = expected;
    this.cells = List.copyOf(cells);
    targetCost = ExactEvolution.estimateDistribution(named.hamiltonian(), place.get(Axes.TIME));
    this.cells.forEach(
        cell ->
            byEngine.computeIfAbsent(choice(cell).engine(), first -> new ArrayList<>()).add(cell));
    cost = TaskCost.of(this, expected);
  }

  CircuitTask with(List<Cell> someCells) {
    return new CircuitTask(circuit, expected, someCells);
  }

  /** The task with the engines and the cost that its circuit's real size calls for. */
  CircuitTask sizedAs(CircuitSource.Expectation known) {
    return expected.sizeIsFinal() ? this : new CircuitTask(circuit, known, cells);
  }

  public int cellCount() {
    return cells.size();
  }

  public Cost cost() {
    return cost;
  }

  /** The number of shots if this is a lone trajectory cell, whose shots can be split; else 0. */
  public int divisibleShots() {
    boolean lone = cells.size() == 1 && !cellsOf(Engine.TRAJECTORY).isEmpty();
    return lone && expected.sizeIsFinal() ? shots() : 0;
  }

  /** Why the task cannot run in this much memory, if it cannot. */
  public Optional<String> memoryRefusal(long availableBytes) {
    return MemoryGate.refusal(named.hamiltonian(), cost, availableBytes);
  }

  /** The outcome in which every cell has failed. */
  public Outcome failed(String cause) {
    ResultRow shared = sharedColumns();
    return new Outcome(
        List.of(), cells.stream().map(cell -> row(cell, shared).addNote(cause)).toList());
  }

  int shots() {
    return place.get(Axes.SHOTS);
  }

  /**
   * For estimates. Before a circuit is placed, a calibrated machine counts as its median coupler.
   */
  NoiseModel likelyNoise(Cell cell) {
    return new Depolarizing(cell.place().find(Axes.ERROR_RATE).orElse(circuit.deviceRate()));
  }

  EngineChoice choice(Cell cell) {
    return cell.hasState()
        ? choices.computeIfAbsent(
            likelyNoise(cell), noise -> EngineChoice.of(targetCost, place, expected.size(), noise))
        : EngineChoice.NONE;
  }

  List<Cell> cellsOf(Engine engine) {
    return byEngine.getOrDefault(engine, List.of());
  }

  /** The cells that need trajectories, for all their scores or for the state fidelity alone. */
  List<Cell> cellsWithShotsDrawn() {
    return cells.stream()
        .filter(cell -> choice(cell).fidelityEngine() == Engine.TRAJECTORY)
        .toList();
  }

  /** The columns that all the cells have in common before any work. */
  ResultRow sharedColumns() {
    return circuit.columns();
  }

  ResultRow row(Cell cell, ResultRow shared) {
    return cell.place()
        .fill(shared.copy())
        .set(Column.CELL_ID, cell.id())
        .set(Column.ENGINE, choice(cell).engine().toString());
  }
}
