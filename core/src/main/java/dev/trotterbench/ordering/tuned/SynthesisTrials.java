package dev.trotterbench.ordering.tuned;

import dev.trotterbench.common.WorkBudget;
import dev.trotterbench.formula.EqualAccuracy;
import dev.trotterbench.ordering.cover.CommutationGraph;
import dev.trotterbench.ordering.sequence.PreparedOrder;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.synthesis.network.narrow.RoughNetwork;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Chooses an order for a synthesis that searches, whose gates no path length predicts. Candidates
 * are counted by the synthesis itself: all at the lowest effort, and the best at the full one. With
 * {@code network}, the order {@code free} is one of them.
 */
final class SynthesisTrials {
  /** A pair is freed if exchanging it costs at most this many CNOTs' worth of error. */
  private static final double[] FREEDOMS = {0.2, 2, 0.02, 20};

  private static final int WALKS = 32;
  private static final long WALK_WORK_BOUND = 400_000_000L;
  private static final int FINALISTS = 2;

  private final OrderSearch search;
  private final CommutationGraph graph;
  private final TunedSearch settings;
  private final int qubits;

  private final GateErrorTradeoff tradeoff;
  private final SplittableRandom random;
  private final List<RatedOrder> counted = new ArrayList<>();

  SynthesisTrials(OrderSearch search, TunedSearch settings) {
    this.search = search;
    this.settings = settings;
    graph = search.graph();
    qubits = graph.term(0).pauli().qubits();
    random = new SplittableRandom(settings.seed());
    search.starts().forEach(this::enter);
    tradeoff = search.tradeoffAround(counted.get(0).gates());
  }

  /**
   * A symmetric formula gains so much from a step that the fewer gates of layers may pay for it.
   */
  PreparedOrder best(int runs, boolean triesFree) {
    PreparedOrder balanced = bestBalance(runs, triesFree);
    if (settings.formula().order() == 1) {
      return balanced;
    }
    RatedOrder found = count(balanced, 1);
    RatedOrder layers = count(prepared(search.layers()), 1);
    return layers.gates() < found.gates() && atEqualAccuracy(layers) < atEqualAccuracy(found)
        ? prepared(layers)
        : balanced;
  }

  private double atEqualAccuracy(RatedOrder order) {
    return EqualAccuracy.cost(order.gates(), order.error(), settings.formula());
  }

  /** A single run is a quick search, which spares the trials at full effort. */
  private PreparedOrder bestBalance(int runs, boolean triesFree) {
    List<RatedOrder> annealed = search.annealed(runs);
    annealed.forEach(this::enter);
    if (qubits <= RoughNetwork.QUBIT_LIMIT) {
      walkFrom(tradeoff.best(counted));
      annealed.forEach(this::walkFrom);
    }
    counted.sort(Comparator.comparingDouble(tradeoff::cost));
    RatedOrder best = counted.get(0);
    List<PauliTerm> terms = graph.terms(best.order());
    Optional<PreparedOrder> quickFree =
        triesFree ? Optional.of(settings.free(terms, 1)) : Optional.empty();
    Optional<PreparedOrder> winningFree =
        quickFree.filter(free -> tradeoff.cost(count(free, 1)) < tradeoff.cost(best));
    if (runs == 1) {
      return winningFree.orElse(prepared(best));
    }
    List<PreparedOrder> finalists =
        new ArrayList<>(counted.stream().limit(FINALISTS).map(this::prepared).toList());
    winningFree.ifPresent(
        free -> finalists.addAll(List.of(free, settings.free(terms, settings.effort()))));
    List<RatedOrder> rated =
        finalists.stream().map(each -> count(each, settings.effort())).toList();
    return finalists.get(rated.indexOf(tradeoff.best(rated)));
  }

  /** Enters the best of several walks that start from an order. */
  private void walkFrom(RatedOrder base) {
    double step = Math.abs(settings.formula().time()) / settings.formula().steps();
    List<PauliTerm> terms = graph.terms(base.order());
    List<PauliString> strings = terms.stream().map(PauliTerm::pauli).toList();
    // Exchanging two terms changes a step by about 2ab·τ², but large angles wrap round.
    double[] strength =
        terms.stream().mapToDouble(term -> Math.min(1, term.magnitude() * step)).toArray();
    List<RatedOrder> walks = new ArrayList<>();
    WorkBudget budget = new WorkBudget(WALK_WORK_BOUND);
    for (int i = 0; i < WALKS && !budget.isSpent(); i++) {
      double harmless = FREEDOMS[i % FREEDOMS.length] * tradeoff.price();
      double threshold = Math.sqrt(harmless) / 2 / settings.formula().steps();
      RoughNetwork walk = new RoughNetwork(strings, strength, threshold, random.nextLong());
      if (walk.finish(budget)) {
        int[] order = walk.order().map(place -> base.order()[place]).toArray();
        walks.add(new RatedOrder(order, walk.cnots(), search.errorOf(order)));
      }
    }
    if (!walks.isEmpty()) {
      enter(tradeoff.best(walks));
    }
  }

  private void enter(RatedOrder candidate) {
    if (counted.stream().noneMatch(other -> Arrays.equals(other.order(), candidate.order()))) {
      counted.add(
          new RatedOrder(
              candidate.order(),
              settings.gatesPerSweep(prepared(candidate), 1),
              candidate.error()));
    }
  }

  private PreparedOrder prepared(RatedOrder candidate) {
    return new PreparedOrder(graph.terms(candidate.order()), settings.synthesis());
  }

  private RatedOrder count(PreparedOrder candidate, int effort) {
    int[] order = search.numbered(candidate.terms());
    return new RatedOrder(order, settings.gatesPerSweep(candidate, effort), search.errorOf(order));
  }
}
