package dev.trotterbench.ordering.tuned;

import dev.trotterbench.ordering.cover.CliqueCover;
import dev.trotterbench.ordering.cover.CliqueCovers;
import dev.trotterbench.ordering.cover.Cliques;
import dev.trotterbench.ordering.cover.CommutationGraph;
import dev.trotterbench.ordering.path.CliquePaths;
import dev.trotterbench.ordering.path.PathSolvers;
import dev.trotterbench.ordering.sequence.Layers;
import dev.trotterbench.ordering.sequence.Permutations;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.pauli.PauliTerm;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Makes the starting orders for up to 1,024 terms, and anneals them. It takes O(n²) memory. */
final class OrderSearch {

  /** The operations of one annealing: so many for each term and each pair, up to the bound. */
  private static final long WORK_PER_TERM = 450_000;

  private static final long WORK_PER_PAIR = 3000;
  private static final long WORK_BOUND = 400_000_000L;

  private final CommutationGraph graph;
  private final ErrorEstimate errors;
  private final GateEstimate gates;
  private final Annealer annealer;
  private final List<RatedOrder> starts = new ArrayList<>();
  private final RatedOrder layers;
  private final double referenceError;
  private final long sweeps;
  private final GateErrorTradeoff tradeoff;

  /** For two terms or more. */
  OrderSearch(List<PauliTerm> terms, TunedSearch settings) {
    graph = new CommutationGraph(terms);
    errors = new ErrorEstimate(graph, settings.formula(), settings.seed());
    gates = new GateEstimate(graph, settings.formula(), NeighbourCnots.of(graph, settings));
    annealer = new Annealer(errors, gates, settings.seed());
    addCliqueStarts(terms, CliqueCovers.RECURSIVE_LARGEST_FIRST);
    addCliqueStarts(terms, CliqueCovers.SORTED_INSERTION);
    RatedOrder mctsp = starts.get(0);
    RatedOrder mag = rated(Permutations.identity(graph.size()));
    starts.add(mag);
    layers = rated(numbered(Layers.order(terms, settings.formula())));
    starts.add(layers);
    referenceError = Math.min(mag.error(), mctsp.error());
    sweeps = settings.formula().sweeps();
    tradeoff = tradeoffAround(mctsp.gates());
    starts.sort(Comparator.comparingDouble(tradeoff::cost));
  }

  private void addCliqueStarts(List<PauliTerm> terms, CliqueCover cover) {
    // A start that reaches a work bound is still a start, so its notes are of no interest.
    Consumer<String> notes = unused -> {};
    for (Cliques.Sequence sequence :
        List.of(Cliques.Sequence.BY_HEURISTIC, Cliques.Sequence.AS_FOUND)) {
      List<List<PauliTerm>> groups = Cliques.of(terms, cover, sequence, notes);
      List<PauliTerm> path = CliquePaths.through(groups, PathSolvers.LOCAL_SEARCH, notes);
      starts.add(rated(numbered(path)));
    }
  }

  /** The terms' numbers in the graph. */
  int[] numbered(List<PauliTerm> terms) {
    Map<PauliString, Integer> numbers = new HashMap<>();
    for (int term = 0; term < graph.size(); term++) {
      numbers.put(graph.term(term).pauli(), term);
    }
    return terms.stream().map(PauliTerm::pauli).mapToInt(numbers::get).toArray();
  }

  private RatedOrder rated(int[] order) {
    return new RatedOrder(order, gates.of(order), errors.reorder(order));
  }

  RatedOrder layers() {
    return layers;
  }

  CommutationGraph graph() {
    return graph;
  }

  /** The orders by cliques, by magnitude and by layers, best first. */
  List<RatedOrder> starts() {
    return starts;
  }

  double errorOf(int[] order) {
    return errors.reorder(order);
  }

  /** The balance for orders of about this many gates, against the better of mag and mctsp. */
  GateErrorTradeoff tradeoffAround(double referenceGates) {
    return GateErrorTradeoff.around(referenceGates, referenceError, sweeps);
  }

  /** The results of several annealings, which take the starts in turn. */
  List<RatedOrder> annealed(int runs) {
    long work = Math.min(WORK_BOUND, (WORK_PER_TERM + WORK_PER_PAIR * graph.size()) * graph.size());
    List<RatedOrder> results = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      results.add(rated(annealer.anneal(starts.get(run % starts.size()).order(), tradeoff, work)));
    }
    return results;
  }

  RatedOrder best(int runs) {
    return tradeoff.best(annealed(runs));
  }
}
