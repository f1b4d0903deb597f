package dev.trotterbench.ordering;

import dev.trotterbench.formula.ProductFormula;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Chooses an order for a synthesis that searches, whose gates no path length predicts. Candidates
 * are counted by the synthesis itself: all at the lowest effort, and the best at the full one.
 */
final class SynthesisTrials {
  /** A pair is freed if exchanging it costs at most this many CNOTs' worth of error. */
  private static final double[] FREEDOMS = {0.2, 2, 0.02, 20};

  private static final int WALKS = 32;
  private static final long WALK_WORK_BOUND = 400_000_000L;
  private static final int FINALISTS = 2;

  private final OrderSearch search;
  private final CommutationGraph graph;
  private final OrderingContext context;
  private final int qubits;

  /** Two steps show what the joints between steps cost; more would only take longer. */
  private final ProductFormula sample;

  private final Tradeoff tradeoff;
  private final SplittableRandom random;
  private final List<Candidate> counted = new ArrayList<>();

  SynthesisTrials(OrderSearch search, OrderingContext context) {
    this.search = search;
    this.context = context;
    graph = search.graph();
    qubits = graph.term(0).pauli().qubits();
    ProductFormula formula = context.formula();
    int steps = Math.min(2, formula.steps());
    sample = new ProductFormula(formula.time() / formula.steps() * steps, steps, formula.order());
    random = new SplittableRandom(context.seed());
    search.starts().forEach(this::enter);
    tradeoff = search.tradeoffAround(counted.get(0).gates);
  }

  /** A single run is a quick search, which spares the trials at full effort. */
  Candidate best(int runs) {
    List<Candidate> annealed = search.annealed(runs);
    annealed.forEach(this::enter);
    if (qubits <= NetworkWalk.QUBIT_LIMIT) {
      walkFrom(tradeoff.best(counted));
      annealed.forEach(this::walkFrom);
    }
    if (runs == 1) {
      return tradeoff.best(counted);
    }
    counted.sort(Comparator.comparingDouble(tradeoff::cost));
    return tradeoff.best(
        counted.stream().limit(FINALISTS).map(each -> count(each, context.effort())).toList());
  }

  /** Enters the best of several walks that start from an order. */
  private void walkFrom(Candidate base) {
    double step = Math.abs(context.formula().time()) / context.formula().steps();
    double[] strength = new double[graph.size()];
    // Exchanging two terms changes a step by about 2ab·τ², but large angles wrap round.
    Arrays.setAll(strength, term -> Math.min(1, graph.term(term).magnitude() * step));
    List<Candidate> walks = new ArrayList<>();
    WorkBudget budget = new WorkBudget(WALK_WORK_BOUND);
    for (int i = 0; i < WALKS && !budget.isSpent(); i++) {
      double harmless = FREEDOMS[i % FREEDOMS.length] * tradeoff.price();
      double threshold = Math.sqrt(harmless) / 2 / context.formula().steps();
      new NetworkWalk(graph, base.order, strength, threshold, random.nextLong())
          .walk(search::errorOf, budget)
          .ifPresent(walks::add);
    }
    if (!walks.isEmpty()) {
      enter(tradeoff.best(walks));
    }
  }

  private void enter(Candidate candidate) {
    if (counted.stream().noneMatch(other -> Arrays.equals(other.order, candidate.order))) {
      counted.add(count(candidate, 1));
    }
  }

  private Candidate count(Candidate candidate, int effort) {
    int cnots =
        context
            .synthesis()
            .synthesize(
                qubits, sample.rotations(graph.terms(candidate.order)), effort, context.seed())
            .cnots();
    return new Candidate(candidate.order, (double) cnots / sample.sweeps(), candidate.error);
  }
}
