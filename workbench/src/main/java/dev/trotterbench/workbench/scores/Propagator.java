package dev.trotterbench.workbench.scores;

import dev.trotterbench.circuit.PlacedCircuit;
import dev.trotterbench.common.Cancellation;
import dev.trotterbench.common.Stopwatch;
import dev.trotterbench.common.Workers;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.noise.Depolarizing;
import dev.trotterbench.noise.NoiseModel;
import dev.trotterbench.propagation.Approximation;
import dev.trotterbench.propagation.Expectations;
import dev.trotterbench.propagation.LocalFidelity;
import dev.trotterbench.propagation.Precision;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.Point;
import java.io.Serializable;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Works out the {@link Piece}s of one circuit, on as many threads as its memory allows. */
public final class Propagator {
  private static final NoiseModel NO_NOISE = new Depolarizing(0);

  private final ScoredCircuit scored;
  private final Map<String, Hamiltonian> observables;
  private final Precision precision;

  /** The observables are by their labels. */
  public Propagator(
      ScoredCircuit scored, Map<String, Hamiltonian> observables, Precision precision) {
    this.scored = scored;
    this.observables = observables;
    this.precision = precision;
  }

  /** At most so many pieces are worked on at once, each with the precision's memory. */
  public Map<Piece, Piece.Done> run(Collection<Piece> pieces, int threads) {
    // A prepared circuit may be large, so the pieces that share one are done together.
    List<Piece> inOrder =
        pieces.stream()
            .collect(Collectors.groupingBy(Piece::circuit, LinkedHashMap::new, Collectors.toList()))
            .values()
            .stream()
            .flatMap(List::stream)
            .toList();
    Map<Piece, Piece.Done> done = new ConcurrentHashMap<>();
    Queue<Piece> waiting = new ConcurrentLinkedQueue<>(inOrder);
    int lanes = Math.max(1, Math.min(threads, inOrder.size()));
    try (Workers workers = new Workers(lanes)) {
      workers.forEach(lanes, (thread, lane) -> drain(waiting, done));
    }
    return done;
  }

  /** A value from all of its pieces. */
  public Approximation value(List<Piece> pieces, Map<Piece, Piece.Done> done) {
    List<Serializable> results =
        pieces.stream().map(piece -> Objects.requireNonNull(done.get(piece)).result()).toList();
    return results.get(0) instanceof Approximation whole
        ? whole
        : LocalFidelity.combine(
            results.stream().map(LocalFidelity.Part.class::cast).toList(), precision);
  }

  private void drain(Queue<Piece> waiting, Map<Piece, Piece.Done> done) {
    Map<Piece, Function<Piece, Serializable>> prepared = new HashMap<>();
    for (Piece next = waiting.poll(); next != null; next = waiting.poll()) {
      Cancellation.check();
      Piece piece = next;
      if (!prepared.containsKey(piece.circuit())) {
        prepared.clear();
      }
      Stopwatch watch = new Stopwatch();
      Serializable result =
          watch.time(() -> prepared.computeIfAbsent(piece.circuit(), this::prepare).apply(piece));
      done.put(piece, new Piece.Done(result, watch.seconds()));
    }
  }

  private Function<Piece, Serializable> prepare(Piece circuit) {
    Point place = circuit.place();
    return switch (circuit.value()) {
      case EXPECTATION -> after(place, scored.noise(place, start(place).run));
      case NOISELESS_EXPECTATION -> after(place, NO_NOISE);
      case EXACT_EXPECTATION ->
          piece -> scored.reference.propagated(start(place).logical, observable(piece), precision);
      case LOCAL_FIDELITY -> {
        LocalFidelity fidelity = localFidelity(place);
        yield piece -> fidelity.part(piece.part(), precision);
      }
      case CONTROL_LOCAL_FIDELITY -> piece -> scored.reference.idle(piece.part(), precision);
    };
  }

  private Function<Piece, Serializable> after(Point place, NoiseModel noise) {
    PlacedCircuit.Compact run = start(place).run;
    Expectations state = Expectations.after(noise.apply(run.preparation(), run.evolution()));
    return piece -> state.of(observable(piece), precision);
  }

  private LocalFidelity localFidelity(Point place) {
    PlacedCircuit placed = scored.compiled.placed();
    PlacedCircuit.Compact run = placed.compact(List.of());
    return LocalFidelity.of(
        scored.problem.hamiltonian(),
        scored.problem.time(),
        scored.noise(place, run).apply(run.preparation(), run.evolution()),
        placed.initialLayout().stream()
            .limit(placed.dataQubits())
            .map(run.physicalQubits()::indexOf)
            .toList());
  }

  private ScoredStart start(Point place) {
    return scored.start(place.get(Axes.STATE));
  }

  private Hamiltonian observable(Piece piece) {
    return Objects.requireNonNull(observables.get(piece.place().get(Axes.OBSERVABLE)));
  }
}
