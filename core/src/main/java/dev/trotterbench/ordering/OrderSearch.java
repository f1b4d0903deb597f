package dev.trotterbench.ordering;

import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.pauli.PauliTerm;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The search of {@link TunedOrdering} over one set of terms. It takes O(n²) memory. */
final class OrderSearch {
  static final int TERM_LIMIT = 1024;

  /** The operations of one annealing: so many for each term and each pair, up to the bound. */
  private static final long WORK_PER_TERM = 450_000;

  private static final long WORK_PER_PAIR = 3000;
  private static final long WORK_BOUND = 400_000_000L;

  private final CommutationGraph graph;
  private final ErrorEstimate errors;
  private final GateEstimate gates;
  private final Annealer annealer;
  private final List<Candidate> starts = new ArrayList<>();
  private final double referenceError;
  private final long sweeps;
  private final Tradeoff tradeoff;

  /** For two terms or more. */
  OrderSearch(List<PauliTerm> terms, OrderingContext context) {
    graph = new CommutationGraph(terms);
    errors = new ErrorEstimate(graph, context.formula(), context.seed());
    gates = new GateEstimate(graph, context.formula(), Transitions.of(graph, context));
    annealer = new Annealer(errors, gates, context.seed());
    addCliqueStarts(new RecursiveLargestFirstCover());
    addCliqueStarts(new SortedInsertionCover());
    Candidate mctsp = starts.get(0);
    Candidate mag = rated(Permutations.identity(graph.size()));
    starts.add(mag);
    referenceError = Math.min(mag.error, mctsp.error);
    sweeps = context.formula().sweeps();
    tradeoff = tradeoffAround(mctsp.gates);
    starts.sort(Comparator.comparingDouble(tradeoff::cost));
  }

  private void addCliqueStarts(CliqueCover cover) {
    // A start that reaches a work bound is still a start, so its notes are of no interest.
    Set<String> notes = new HashSet<>();
    Map<PauliString, Integer> numbers = new HashMap<>();
    for (int term = 0; term < graph.size(); term++) {
      numbers.put(graph.term(term).pauli(), term);
    }
    List<int[]> found = cover.cover(graph, notes);
    for (List<int[]> cliques : List.of(CliqueOrder.arrange(graph, found, notes), found)) {
      List<List<PauliTerm>> groups = cliques.stream().map(graph::terms).toList();
      List<PauliTerm> path = CliquePaths.through(groups, new LocalSearchPath(), notes);
      starts.add(rated(path.stream().map(PauliTerm::pauli).mapToInt(numbers::get).toArray()));
    }
  }

  private Candidate rated(int[] order) {
    return new Candidate(order, gates.of(order), errors.reorder(order));
  }

  CommutationGraph graph() {
    return graph;
  }

  /** The orders by cliques and by magnitude, best first. */
  List<Candidate> starts() {
    return starts;
  }

  double errorOf(int[] order) {
    return errors.reorder(order);
  }

  /** The balance for orders of about this many gates, against the better of mag and mctsp. */
  Tradeoff tradeoffAround(double referenceGates) {
    return Tradeoff.around(referenceGates, referenceError, sweeps);
  }

  /** The results of several annealings, which take the starts in turn. */
  List<Candidate> annealed(int runs) {
    long work = Math.min(WORK_BOUND, (WORK_PER_TERM + WORK_PER_PAIR * graph.size()) * graph.size());
    List<Candidate> results = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      results.add(rated(annealer.anneal(starts.get(run % starts.size()).order, tradeoff, work)));
    }
    return results;
  }

  Candidate best(int runs) {
    return tradeoff.best(annealed(runs));
  }
}
