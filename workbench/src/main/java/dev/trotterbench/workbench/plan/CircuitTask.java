package dev.trotterbench.workbench.plan;

import dev.trotterbench.common.Cost;
import dev.trotterbench.compiler.Problem;
import dev.trotterbench.noise.Depolarizing;
import dev.trotterbench.noise.NoiseModel;
import dev.trotterbench.simulation.Workload;
import dev.trotterbench.workbench.compilers.Compiler;
import dev.trotterbench.workbench.engines.Engine;
import dev.trotterbench.workbench.engines.EngineChoice;
import dev.trotterbench.workbench.engines.Engines;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.rows.Column;
import dev.trotterbench.workbench.rows.Outcome;
import dev.trotterbench.workbench.rows.ResultRow;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One circuit to obtain and the cells to compute from it: the unit that an executor is sent. */
public final class CircuitTask implements Serializable {
  private static final long serialVersionUID = 1L;

  private final PlannedCircuit circuit;
  private final Compiler.Expectation expected;
  private final List<Cell> cells;
  private final Engine requested;
  private final Map<Class<?>, Cost> referenceCosts = new HashMap<>();
  private final Map<NoiseModel, EngineChoice> choices = new HashMap<>();
  private final Cost cost;

  CircuitTask(PlannedCircuit circuit, Compiler.Expectation expected, List<Cell> cells) {
    this.circuit = circuit;
    this.expected = expected;
    this.cells = List.copyOf(cells);
    requested = Engines.named(circuit.place().get(Axes.ENGINE));
    cost = TaskCost.of(this, expected);
  }

  CircuitTask with(List<Cell> someCells) {
    return new CircuitTask(circuit, expected, someCells);
  }

  /** The task with the engines and the cost that its circuit's real size calls for. */
  public CircuitTask sizedAs(Compiler.Expectation known) {
    return expected.sizeIsFinal() ? this : new CircuitTask(circuit, known, cells);
  }

  public Problem problem() {
    return circuit.problem();
  }

  public Compiler compiler() {
    return circuit.compiler();
  }

  public List<Cell> cells() {
    return cells;
  }

  public int cellCount() {
    return cells.size();
  }

  public Cost cost() {
    return cost;
  }

  public int shots() {
    return circuit.place().get(Axes.SHOTS);
  }

  /** The number of shots if this is a lone cell whose shots can be split; else 0. */
  public int divisibleShots() {
    return cells.size() == 1 && choice(cells.get(0)).engine().drawsShots() && expected.sizeIsFinal()
        ? shots()
        : 0;
  }

  /** Why the task cannot run in this much memory, if it cannot. */
  public Optional<String> memoryRefusal(long availableBytes) {
    return MemoryGate.refusal(problem().hamiltonian(), cost, availableBytes);
  }

  /** The outcome in which every cell has failed. */
  public Outcome failed(String cause) {
    ResultRow shared = sharedColumns();
    return new Outcome(
        List.of(), cells.stream().map(cell -> row(cell, shared).addNote(cause)).toList());
  }

  public EngineChoice choice(Cell cell) {
    return cell.hasState()
        ? choices.computeIfAbsent(
            likelyNoise(cell),
            noise ->
                EngineChoice.of(
                    requested, this::referenceCost, expected.size(), Workload.of(noise, shots())))
        : EngineChoice.NONE;
  }

  /** The cells that each engine works on, for all their scores or for the state fidelity alone. */
  public Map<Engine, List<Cell>> byEngine(List<Cell> some) {
    Map<Engine, List<Cell>> byEngine = new LinkedHashMap<>();
    for (Cell cell : some) {
      EngineChoice choice = choice(cell);
      byEngine.computeIfAbsent(choice.engine(), first -> new ArrayList<>()).add(cell);
      if (!choice.fidelityEngine().equals(choice.engine())) {
        byEngine.computeIfAbsent(choice.fidelityEngine(), first -> new ArrayList<>()).add(cell);
      }
    }
    byEngine.remove(Engines.NONE);
    return byEngine;
  }

  /** The columns that all the cells have in common before any work. */
  public ResultRow sharedColumns() {
    return circuit.columns();
  }

  public ResultRow row(Cell cell, ResultRow shared) {
    return cell.place()
        .fill(shared.copy())
        .set(Column.CELL_ID, cell.id())
        .set(Column.ENGINE, choice(cell).engine().name());
  }

  /**
   * For estimates. Before a circuit is placed, a calibrated machine counts as its median coupler.
   */
  NoiseModel likelyNoise(Cell cell) {
    return new Depolarizing(cell.place().find(Axes.ERROR_RATE).orElse(circuit.deviceRate()));
  }

  /** It is slow to estimate, and engines of one class have one reference. */
  Cost referenceCost(Engine engine) {
    return referenceCosts.computeIfAbsent(
        engine.getClass(), unseen -> engine.referenceCost(problem()));
  }
}
