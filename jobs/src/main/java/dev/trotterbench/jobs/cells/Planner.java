package dev.trotterbench.jobs.cells;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.compiler.CompileOptions;
import dev.trotterbench.compiler.TrotterCompiler;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.jobs.grid.Engine;
import dev.trotterbench.jobs.grid.Grid;
import dev.trotterbench.state.InitialStates;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Walks a grid lazily, making tasks of the cells that are not done yet. */
public final class Planner {
  /** A trajectory cell that takes longer is a task of its own, so that executors can share it. */
  private static final double LONE_CELL_SECONDS = 10;

  private final Grid grid;
  private final Predicate<String> isDone;

  public Planner(Grid grid, Predicate<String> isDone) {
    this.grid = grid;
    this.isDone = isDone;
  }

  public long cellCount() {
    long circuits = (long) grid.hamiltonians().size() * grid.compilations().size();
    return grid.run().engine() == Engine.NONE
        ? circuits
        : circuits * grid.states().size() * grid.errorRates().size();
  }

  /** Refuses an initial state that applies to none of the Hamiltonians, which is a mistake. */
  public void checkStates() {
    for (String state : grid.run().engine() == Engine.NONE ? List.<String>of() : grid.states()) {
      if (grid.hamiltonians().stream().noneMatch(named -> applies(state, named))) {
        InitialStates.prepare(state, grid.hamiltonians().get(0));
      }
    }
  }

  private static boolean applies(String state, NamedHamiltonian named) {
    try {
      InitialStates.prepare(state, named);
      return true;
    } catch (BadInputException e) {
      return false;
    }
  }

  public void forEachInGridOrder(Consumer<CircuitTask> action) {
    for (NamedHamiltonian named : grid.hamiltonians()) {
      grid.compilations().forEach(options -> tasks(named, options).forEach(action));
    }
  }

  /** Supplies tasks, costly ones first, and then empty. It holds one circuit per Hamiltonian. */
  public Supplier<Optional<CircuitTask>> costliestFirst() {
    Hamiltonian largest =
        grid.hamiltonians().stream()
            .map(NamedHamiltonian::hamiltonian)
            .max(Comparator.comparingInt(hamiltonian -> hamiltonian.terms().size()))
            .orElseThrow();
    List<CompileOptions> ranked =
        grid.compilations().stream()
            .sorted(
                Comparator.comparingLong((CompileOptions options) -> -options.formula().sweeps())
                    .thenComparingDouble(
                        options -> -TrotterCompiler.estimate(largest, options).seconds()))
            .toList();
    PriorityQueue<Cursor> cursors =
        new PriorityQueue<>(
            Comparator.comparingDouble(cursor -> -cursor.ready.element().cost().seconds()));
    grid.hamiltonians().forEach(named -> new Cursor(named, ranked.iterator()).enqueue(cursors));
    return () -> Optional.ofNullable(cursors.poll()).map(cursor -> cursor.take(cursors));
  }

  /** How far the walk has come for one Hamiltonian. */
  private final class Cursor {
    private final NamedHamiltonian named;
    private final Iterator<CompileOptions> remaining;
    private final Deque<CircuitTask> ready = new ArrayDeque<>();

    Cursor(NamedHamiltonian named, Iterator<CompileOptions> remaining) {
      this.named = named;
      this.remaining = remaining;
    }

    void enqueue(PriorityQueue<Cursor> cursors) {
      while (ready.isEmpty() && remaining.hasNext()) {
        ready.addAll(tasks(named, remaining.next()));
      }
      if (!ready.isEmpty()) {
        cursors.add(this);
      }
    }

    CircuitTask take(PriorityQueue<Cursor> cursors) {
      CircuitTask task = ready.remove();
      enqueue(cursors);
      return task;
    }
  }

  private List<CircuitTask> tasks(NamedHamiltonian named, CompileOptions options) {
    List<CircuitTask> tasks = new ArrayList<>();
    List<Cell> together = new ArrayList<>();
    for (Cell cell : missingCells(named, options)) {
      if (cell.choice().engine() == Engine.TRAJECTORY) {
        CircuitTask lone = new CircuitTask(named, options, grid.run(), List.of(cell));
        if (lone.cost().seconds() > LONE_CELL_SECONDS) {
          tasks.add(lone);
          continue;
        }
      }
      together.add(cell);
    }
    if (!together.isEmpty()) {
      tasks.add(new CircuitTask(named, options, grid.run(), together));
    }
    return tasks;
  }

  private List<Cell> missingCells(NamedHamiltonian named, CompileOptions options) {
    String circuitId = CellIds.ofCircuit(named, options, grid.run());
    if (grid.run().engine() == Engine.NONE) {
      return isDone.test(circuitId)
          ? List.of()
          : List.of(new Cell(circuitId, null, EngineChoice.NONE));
    }
    Map<Double, EngineChoice> choices = new HashMap<>();
    List<Cell> cells = new ArrayList<>();
    for (String state : grid.states()) {
      for (double rate : grid.errorRates()) {
        Cell.Noise noise = new Cell.Noise(state, rate);
        String id = CellIds.ofCell(circuitId, noise);
        if (!isDone.test(id)) {
          EngineChoice choice =
              choices.computeIfAbsent(
                  rate,
                  p -> EngineChoice.of(named.hamiltonian(), options.formula(), p, grid.run()));
          cells.add(new Cell(id, noise, choice));
        }
      }
    }
    return cells;
  }
}
