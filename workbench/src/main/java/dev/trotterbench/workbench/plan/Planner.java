package dev.trotterbench.workbench.plan;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.common.Revision;
import dev.trotterbench.compiler.Problem;
import dev.trotterbench.compiler.Target;
import dev.trotterbench.device.Calibration;
import dev.trotterbench.device.Machine;
import dev.trotterbench.formula.ProductFormula;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.propagation.Precision;
import dev.trotterbench.state.InitialStates;
import dev.trotterbench.workbench.compilers.Compiler;
import dev.trotterbench.workbench.engines.Spreading;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.Grid;
import dev.trotterbench.workbench.grid.Observable;
import dev.trotterbench.workbench.grid.Point;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Walks a grid lazily, making tasks of the cells that are not done yet. */
public final class Planner {
  /**
   * A cell that takes longer to draw its shots is a task of its own, so that executors can share
   * it.
   */
  private static final double LONE_CELL_SECONDS = 10;

  private final Grid grid;
  private final Predicate<String> isStored;
  private final Predicate<String> isUnscored;
  private final Precision precision;
  private final Map<String, Spreading> spreadings = new ConcurrentHashMap<>();
  private final Map<String, MachineFacts> machines = new TreeMap<>();

  /** By place, and for a file by its Hamiltonian too. */
  private final Map<Object, String> revisions = new ConcurrentHashMap<>();

  /** Worked out once for each machine, since a grid has millions of circuits. */
  private record MachineFacts(String hash, String hashWithRzz, double typicalRate) {
    MachineFacts(Machine machine) {
      this(
          machine.contentHash(),
          machine.contentHashWithRzz(),
          machine.calibration().map(Calibration::typicalRate).orElse(0.0));
    }
  }

  /** For a grid of which nothing is done. */
  public Planner(Grid grid) {
    this(grid, id -> false);
  }

  public Planner(Grid grid, Predicate<String> isStored) {
    this(grid, isStored, id -> false);
  }

  /** A stored cell that {@code auto} left unscored is done again if propagation can score it. */
  public Planner(Grid grid, Predicate<String> isStored, Predicate<String> isUnscored) {
    this.grid = grid;
    this.isStored = isStored;
    this.isUnscored = isUnscored;
    precision = grid.precision();
    grid.machines().forEach(machine -> machines.put(machine.label(), new MachineFacts(machine)));
  }

  public long cellCount() {
    return grid.cellCount();
  }

  /** One circuit for each method, file and device of the grid. */
  public Stream<PlannedCircuit> representatives() {
    return representatives(grid.circuits());
  }

  /**
   * Refuses an initial state that suits none of the Hamiltonians, and a device too small for one.
   */
  public void check() {
    Set<String> states = new LinkedHashSet<>();
    grid.cells(grid.circuits().get(0))
        .forEach(cell -> cell.find(Axes.STATE).ifPresent(states::add));
    for (String state : states) {
      if (grid.hamiltonians().stream().noneMatch(named -> applies(state, named))) {
        InitialStates.prepare(state, grid.hamiltonians().get(0));
      }
    }
    representatives(
            grid.circuits().stream()
                .filter(circuit -> grid.device(circuit) instanceof Machine)
                .toList())
        .forEach(this::checkDevice);
  }

  private static boolean applies(String state, NamedHamiltonian named) {
    try {
      InitialStates.prepare(state, named);
      return true;
    } catch (BadInputException e) {
      return false;
    }
  }

  private void checkDevice(PlannedCircuit circuit) {
    try {
      grid.device(circuit.place()).graph(circuit.compiler().qubits(circuit.problem()));
    } catch (BadInputException e) {
      throw new BadInputException(circuit.problem().named().name() + ": " + e.getMessage(), e);
    }
  }

  /** Every circuit file, and each of the other places with the widest Hamiltonian. */
  private Stream<PlannedCircuit> representatives(List<Point> places) {
    NamedHamiltonian widest =
        Collections.max(
            grid.hamiltonians(), Comparator.comparingInt(named -> named.hamiltonian().qubits()));
    return places.stream()
        .flatMap(
            place ->
                (isFile(place) ? grid.hamiltonians().stream() : Stream.of(widest))
                    .flatMap(named -> plan(named, place).stream()));
  }

  private boolean isFile(Point place) {
    return place.has(Axes.COMPILER) && grid.command(place).isEmpty();
  }

  /** The circuits in the grid's order. A parallel stream shares out the Hamiltonians. */
  public Stream<PlannedCircuit> circuits() {
    return grid.hamiltonians().stream()
        .mapMulti(
            (named, next) -> grid.circuits().forEach(place -> plan(named, place).ifPresent(next)));
  }

  public Stream<CircuitTask> tasks() {
    return circuits().flatMap(circuit -> tasks(circuit).stream());
  }

  /** All the cells of a circuit as one task, for a caller with no executors to share them. */
  public CircuitTask whole(PlannedCircuit circuit) {
    return new CircuitTask(
        circuit, circuit.compiler().expect(circuit.problem()), cells(circuit).toList());
  }

  /** Every id that a row of the grid may have. */
  public Stream<String> cellIds() {
    return circuits()
        .flatMap(
            circuit ->
                cells(circuit)
                    .map(Cell::id)
                    .flatMap(
                        id ->
                            circuit.wishes().mayPropagate()
                                ? Stream.of(id, CellIds.propagated(id))
                                : Stream.of(id)));
  }

  /** Supplies tasks, costly ones first, and then empty. It holds one circuit per Hamiltonian. */
  public Supplier<Optional<CircuitTask>> costliestFirst() {
    Map<Point, Compiler.Expectation> expected = new LinkedHashMap<>();
    representatives(grid.circuits())
        .forEach(
            circuit ->
                expected.putIfAbsent(
                    circuit.place(), circuit.compiler().expect(circuit.problem())));
    List<Point> ranked =
        expected.entrySet().stream()
            .sorted(Map.Entry.comparingByValue(Compiler.Expectation.LARGEST_FIRST))
            .map(Map.Entry::getKey)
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
    private final Iterator<Point> remaining;
    private final Deque<CircuitTask> ready = new ArrayDeque<>();

    Cursor(NamedHamiltonian named, Iterator<Point> remaining) {
      this.named = named;
      this.remaining = remaining;
    }

    void enqueue(PriorityQueue<Cursor> cursors) {
      while (ready.isEmpty() && remaining.hasNext()) {
        plan(named, remaining.next()).map(Planner.this::tasks).ifPresent(ready::addAll);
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

  /** Empty where an outside compiler has no file for the Hamiltonian. */
  private Optional<PlannedCircuit> plan(NamedHamiltonian named, Point place) {
    if (isFile(place) && grid.file(named, place).isEmpty()) {
      return Optional.empty();
    }
    Compiler compiler = Compiler.at(grid, place, named);
    Target target = grid.target(place);
    // A file states no steps, so it is held to one of the first order.
    ProductFormula formula =
        new ProductFormula(
            place.get(Axes.TIME),
            place.find(Axes.STEPS).orElse(1),
            place.find(Axes.TROTTER_ORDER).orElse(1));
    MachineFacts machine = place.find(Axes.DEVICE).map(machines::get).orElse(null);
    Problem problem = new Problem(named, target, formula, place.get(Axes.SEED));
    Spreading spreading =
        spreadings.computeIfAbsent(named.name(), unseen -> Spreading.of(named.hamiltonian()));
    return Optional.of(
        new PlannedCircuit(
            problem,
            place,
            compiler,
            revisions.computeIfAbsent(
                isFile(place) ? List.of(place, named.name()) : place,
                unseen -> revision(compiler, target, place)),
            machine == null ? null : target.usesRzz() ? machine.hashWithRzz() : machine.hash(),
            machine == null ? 0 : machine.typicalRate(),
            Wishes.at(place, problem, !grid.observables(named).isEmpty(), precision, spreading)));
  }

  private static String revision(Compiler compiler, Target target, Point place) {
    Stream<Revision> scoring =
        ScoringRevisions.at(place, target.device().calibration().isPresent());
    return Revision.join(
        compiler.revision(target), Stream.concat(compiler.borrowed(target).stream(), scoring));
  }

  private Stream<Cell> cells(PlannedCircuit circuit) {
    String circuitId = circuit.id();
    List<Observable> observables = grid.observables(circuit.problem().named());
    Stream<Cell> bare =
        grid.cells(circuit.place()).stream()
            .map(place -> new Cell(CellIds.ofCell(circuitId, place), place));
    return observables.isEmpty()
        ? bare
        : bare.flatMap(
            cell -> cell.hasState() ? observables.stream().map(cell::observing) : Stream.of(cell));
  }

  private boolean isDone(PlannedCircuit circuit, String id) {
    return circuit.wishes().mayPropagate()
        ? (isStored.test(id) && !isUnscored.test(id)) || isStored.test(CellIds.propagated(id))
        : isStored.test(id);
  }

  private List<CircuitTask> tasks(PlannedCircuit circuit) {
    List<Cell> missing = cells(circuit).filter(cell -> !isDone(circuit, cell.id())).toList();
    if (missing.isEmpty()) {
      return List.of();
    }
    CircuitTask whole =
        new CircuitTask(circuit, circuit.compiler().expect(circuit.problem()), missing);
    List<CircuitTask> tasks = new ArrayList<>();
    Set<Cell> lone = new HashSet<>();
    Map<String, List<Cell>> drawing =
        missing.stream()
            .filter(cell -> whole.choice(cell).engine().drawsShots())
            .collect(Collectors.groupingBy(Cell::bareId, LinkedHashMap::new, Collectors.toList()));
    for (List<Cell> sharingShots : drawing.values()) {
      CircuitTask alone = whole.with(sharingShots);
      if (alone.divisibleShots() > 0 && alone.cost().seconds() > LONE_CELL_SECONDS) {
        tasks.add(alone);
        lone.addAll(sharingShots);
      }
    }
    if (lone.size() < missing.size()) {
      tasks.add(
          lone.isEmpty()
              ? whole
              : whole.with(missing.stream().filter(cell -> !lone.contains(cell)).toList()));
    }
    return tasks;
  }
}
