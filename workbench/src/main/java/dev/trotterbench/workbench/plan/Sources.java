package dev.trotterbench.workbench.plan;

import dev.trotterbench.common.Cost;
import dev.trotterbench.simulation.CircuitSize;
import dev.trotterbench.simulation.MeasurementBasis;
import dev.trotterbench.simulation.Workload;
import dev.trotterbench.workbench.engines.Engine;
import dev.trotterbench.workbench.engines.Engines;
import dev.trotterbench.workbench.scores.Approximated;
import dev.trotterbench.workbench.scores.Piece;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Decides where a task's observables and local fidelities come from. An engine that holds a state
 * gives what it can, and propagation gives the rest. The choice for a cell never depends on the
 * other cells, so a resumed run gives the same rows.
 */
public final class Sources {
  /** Where no engine needs the exactly evolved state, it is worked out only if it is this cheap. */
  private static final Cost CHEAP_TARGET = new Cost(2, 1e8);

  private final CircuitTask task;
  private final Wishes wishes;

  Sources(CircuitTask task) {
    this.task = task;
    wishes = task.wishes();
  }

  /** The values that the cell's row gets. */
  public List<Approximated> wanted(Cell cell) {
    Engine engine = task.choice(cell).engine();
    boolean isObserved = cell.observable() != null && wishes.demand().expectation();
    if (engine.equals(Engines.NONE) || !(isObserved || wishes.demand().wantsLocal(engine))) {
      return List.of();
    }
    return Stream.of(Approximated.values())
        .filter(value -> value.isOfObservable() ? isObserved : wishes.demand().wantsLocal(engine))
        .filter(value -> value != Approximated.EXACT_EXPECTATION || wishes.exactExpectation())
        .toList();
  }

  /** Of a wanted value. None if it is read from a whole state or from its outcomes. */
  public List<Piece> pieces(Cell cell, Approximated value) {
    boolean holdsState = task.choice(cell).engine().offers().contains(Engine.Quantity.OUTCOMES);
    boolean isPropagated =
        switch (value) {
          case EXPECTATION -> !holdsState || !affordsBases(cell);
          case NOISELESS_EXPECTATION -> !holdsState;
          case EXACT_EXPECTATION -> !holdsState && !isTargetCheap();
          case LOCAL_FIDELITY, CONTROL_LOCAL_FIDELITY -> true;
        };
    return isPropagated
        ? Piece.of(value, cell.place(), task.problem().hamiltonian().qubits())
        : List.of();
  }

  /** Each piece that the cells need, once, with its likely seconds. */
  public Map<Piece, Double> pieces(List<Cell> cells) {
    Map<Piece, Double> pieces = new LinkedHashMap<>();
    for (Cell cell : cells) {
      for (Approximated value : wanted(cell)) {
        List<Piece> own = pieces(cell, value);
        own.forEach(
            piece -> pieces.computeIfAbsent(piece, unseen -> seconds(cell, value, own.size())));
      }
    }
    return pieces;
  }

  /** The bases in which the cells' own engines are run, each with the bare cells that need it. */
  public Map<MeasurementBasis, Set<Cell>> bases(List<Cell> cells) {
    Map<MeasurementBasis, Set<Cell>> bases = new LinkedHashMap<>();
    for (Cell cell : cells) {
      if (isRead(cell, Approximated.EXPECTATION)) {
        basesOf(cell)
            .forEach(
                basis ->
                    bases.computeIfAbsent(basis, unseen -> new LinkedHashSet<>()).add(cell.bare()));
      }
    }
    return bases;
  }

  /** Whether the cell wants the value, and gets it without propagation. */
  public boolean isRead(Cell cell, Approximated value) {
    return wanted(cell).contains(value) && pieces(cell, value).isEmpty();
  }

  private boolean affordsBases(Cell cell) {
    if (!task.isAutomatic()) {
      return true;
    }
    Set<MeasurementBasis> bases = basesOf(cell);
    CircuitSize size = task.size();
    return task.choice(cell)
        .affords(
            bases.size(),
            size,
            bases.stream().allMatch(MeasurementBasis::isAllZ) ? size : size.inAnyBasis(),
            Workload.of(task.likelyNoise(cell), task.shots()));
  }

  private static Set<MeasurementBasis> basesOf(Cell cell) {
    return Objects.requireNonNull(cell.observable()).termsByBasis().keySet();
  }

  private boolean isTargetCheap() {
    Cost cost = task.targetCost();
    return cost.seconds() <= CHEAP_TARGET.seconds() && cost.bytes() <= CHEAP_TARGET.bytes();
  }

  /** A part of a local fidelity starts from X, Y and Z. */
  private double seconds(Cell cell, Approximated value, int pieces) {
    int strings =
        value.isOfObservable()
            ? Objects.requireNonNull(cell.observable()).operator().terms().size()
            : 3 * pieces;
    return wishes.spreading().seconds(task.problem().time(), strings, wishes.precision()) / pieces;
  }
}
