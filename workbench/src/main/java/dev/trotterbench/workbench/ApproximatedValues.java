package dev.trotterbench.workbench;

import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.propagation.Approximation;
import dev.trotterbench.workbench.engines.Measured;
import dev.trotterbench.workbench.grid.Observable;
import dev.trotterbench.workbench.plan.Cell;
import dev.trotterbench.workbench.plan.CircuitTask;
import dev.trotterbench.workbench.plan.Sources;
import dev.trotterbench.workbench.rows.ResultRow;
import dev.trotterbench.workbench.scores.Approximated;
import dev.trotterbench.workbench.scores.Piece;
import dev.trotterbench.workbench.scores.Propagator;
import dev.trotterbench.workbench.scores.ScoredCircuit;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Fills in the observables' values and the local fidelities of one circuit's cells. */
final class ApproximatedValues {
  private final Sources sources;
  private final ScoredCircuit scored;
  private final List<Cell> cells;
  private final Propagator propagator;
  private final int lanes;
  private final Map<Piece, Piece.Done> done = new HashMap<>();

  /** By initial state, and then by observable. */
  private final Map<Approximated, Map<String, Map<Observable, Approximation>>> read =
      new EnumMap<>(Approximated.class);

  /** Propagation may run on so many threads at once. */
  ApproximatedValues(CircuitTask task, ScoredCircuit scored, List<Cell> cells, int lanes) {
    sources = task.sources();
    this.scored = scored;
    this.cells = cells;
    this.lanes = lanes;
    Map<String, Hamiltonian> observables = new HashMap<>();
    cells.stream()
        .flatMap(cell -> Stream.ofNullable(cell.observable()))
        .forEach(observable -> observables.put(observable.label(), observable.operator()));
    propagator = new Propagator(scored, observables, task.wishes().precision());
  }

  /** Every so-manyth piece, since neighbours cost alike. */
  Map<Piece, Piece.Done> propagate(int share, int shares) {
    List<Piece> all = List.copyOf(sources.pieces(cells).keySet());
    return propagator.run(
        IntStream.iterate(share, i -> i < all.size(), i -> i + shares).mapToObj(all::get).toList(),
        lanes);
  }

  /** Works out the pieces that are not given, and returns the seconds of all. */
  double complete(Map<Piece, Piece.Done> given) {
    done.putAll(given);
    List<Piece> missing =
        sources.pieces(cells).keySet().stream().filter(piece -> !done.containsKey(piece)).toList();
    done.putAll(propagator.run(missing, lanes));
    return done.values().stream().mapToDouble(Piece.Done::seconds).sum();
  }

  void fill(Cell cell, Measured measured, ResultRow row) {
    Map<Approximated, Approximation> values = new EnumMap<>(Approximated.class);
    for (Approximated value : sources.wanted(cell)) {
      List<Piece> pieces = sources.pieces(cell, value);
      values.put(
          value, pieces.isEmpty() ? read(cell, value, measured) : propagator.value(pieces, done));
    }
    if (sources.isRead(cell, Approximated.NOISELESS_EXPECTATION)
        && !sources.isRead(cell, Approximated.EXPECTATION)) {
      row.addNote("expectation by propagation, since measuring the observable would take too long");
    }
    Approximated.fill(values, row);
  }

  private Approximation read(Cell cell, Approximated value, Measured measured) {
    Observable observable = Objects.requireNonNull(cell.observable());
    if (value == Approximated.EXPECTATION) {
      return measured.expectation(observable.operator().constant(), observable.termsByBasis());
    }
    return Objects.requireNonNull(
        read.computeIfAbsent(value, unseen -> new HashMap<>())
            .computeIfAbsent(cell.state(), state -> readAll(state, value))
            .get(observable));
  }

  private Map<Observable, Approximation> readAll(String state, Approximated value) {
    ToDoubleFunction<Hamiltonian> whole =
        value == Approximated.EXACT_EXPECTATION
            ? scored.start(state).target()::expectation
            : scored.start(state).noiselessState()::expectation;
    return cells.stream()
        .flatMap(cell -> Stream.ofNullable(cell.observable()))
        .distinct()
        .collect(
            Collectors.toMap(
                one -> one, one -> Approximation.exact(whole.applyAsDouble(one.operator()))));
  }
}
