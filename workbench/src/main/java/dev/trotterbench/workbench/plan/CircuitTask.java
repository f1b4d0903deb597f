package dev.trotterbench.workbench.plan;

import dev.trotterbench.common.Cost;
import dev.trotterbench.compiler.Problem;
import dev.trotterbench.noise.Depolarizing;
import dev.trotterbench.noise.NoiseModel;
import dev.trotterbench.simulation.CircuitSize;
import dev.trotterbench.simulation.Workload;
import dev.trotterbench.workbench.compilers.Compiler;
import dev.trotterbench.workbench.engines.Engine;
import dev.trotterbench.workbench.engines.EngineChoice;
import dev.trotterbench.workbench.engines.Engines;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.Point;
import dev.trotterbench.workbench.rows.Column;
import dev.trotterbench.workbench.rows.Outcome;
import dev.trotterbench.workbench.rows.ResultRow;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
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
  private final int pieces;
  private final double propagationSeconds;
  private final Cost cost;

  CircuitTask(PlannedCircuit circuit, Compiler.Expectation expected, List<Cell> cells) {
    this.circuit = circuit;
    this.expected = expected;
    this.cells = List.copyOf(cells);
    requested = Engines.named(circuit.place().get(Axes.ENGINE));
    Collection<Double> seconds = sources().pieces(cells).values();
    pieces = seconds.size();
    propagationSeconds = seconds.stream().mapToDouble(Double::doubleValue).sum();
    cost =
        TaskCost.of(
            this,
            expected,
            new Cost(propagationSeconds, pieces == 0 ? 0 : wishes().precision().bytes()));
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

  public Point place() {
    return circuit.place();
  }

  public Wishes wishes() {
    return circuit.wishes();
  }

  public Sources sources() {
    return new Sources(this);
  }

  /** Into how many pieces its propagation falls. */
  public int pieces() {
    return pieces;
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

  /** The number of shots if its cells differ only in their observables, and draw shots; else 0. */
  public int divisibleShots() {
    Cell first = cells.get(0);
    return choice(first).engine().drawsShots()
            && expected.sizeIsFinal()
            && cells.stream().allMatch(cell -> cell.bareId().equals(first.bareId()))
        ? shots()
        : 0;
  }

  /**
   * Into how many shares the task can be cut, if each is to have so many seconds of work. Every
   * share obtains the circuit anew, so a program's, which may differ each time, is not shared.
   */
  public int shares(double leastSeconds) {
    if (divisibleShots() > 0) {
      return (int) Math.max(1, Math.min(shots(), cost.seconds() / leastSeconds));
    }
    boolean isOfProgram = place().has(Axes.COMPILER) && compiler().contentHash() == null;
    double worthwhile = propagationSeconds / Math.max(leastSeconds, expected.cost().seconds());
    return isOfProgram ? 1 : (int) Math.max(1, Math.min(pieces, worthwhile));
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
                    requested,
                    wishes().demand(),
                    this::referenceCost,
                    expected.size(),
                    Workload.of(noise, shots())))
        : EngineChoice.NONE;
  }

  /** The bare cells that each engine runs, for their outcomes or for the state fidelity alone. */
  public Map<Engine, List<Cell>> byEngine(List<Cell> some) {
    Map<Engine, List<Cell>> byEngine = new LinkedHashMap<>();
    for (Cell cell : bare(some)) {
      EngineChoice choice = choice(cell);
      Engine forOutcomes = wishes().demand().outcomes() ? choice.engine() : Engines.NONE;
      byEngine.computeIfAbsent(forOutcomes, first -> new ArrayList<>()).add(cell);
      if (!choice.fidelityEngine().equals(forOutcomes)) {
        byEngine.computeIfAbsent(choice.fidelityEngine(), first -> new ArrayList<>()).add(cell);
      }
    }
    byEngine.remove(Engines.PROPAGATION);
    byEngine.remove(Engines.NONE);
    return byEngine;
  }

  /** The columns that all the cells have in common before any work. */
  public ResultRow sharedColumns() {
    return circuit.columns();
  }

  public ResultRow row(Cell cell, ResultRow shared) {
    return label(cell, cell.place().fill(shared.copy()));
  }

  /** Turns a row of the cell, or of its bare cell, into the cell's own. */
  public ResultRow label(Cell cell, ResultRow row) {
    Engine engine = choice(cell).engine();
    boolean fellToPropagation = isAutomatic() && engine.equals(Engines.PROPAGATION);
    Optional.ofNullable(cell.observable()).ifPresent(observable -> observable.fill(row));
    return row.set(Column.CELL_ID, fellToPropagation ? CellIds.propagated(cell.id()) : cell.id())
        .set(Column.ENGINE, engine.name());
  }

  boolean isAutomatic() {
    return requested.equals(Engines.AUTO);
  }

  CircuitSize size() {
    return expected.size();
  }

  /** Of evolving one state exactly. */
  Cost targetCost() {
    return referenceCost(Engines.BUILT_IN.get(0));
  }

  private static List<Cell> bare(List<Cell> some) {
    return some.isEmpty() || some.get(0).observable() == null
        ? some
        : some.stream().map(Cell::bare).distinct().toList();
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
