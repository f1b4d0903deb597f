package dev.trotterbench.ordering.tuned;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.common.Lists;
import dev.trotterbench.formula.ProductFormula;
import dev.trotterbench.ordering.sequence.PreparedOrder;
import dev.trotterbench.ordering.sequence.TermOrders;
import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.synthesis.NetworkSynthesis;
import dev.trotterbench.synthesis.Synthesis;
import dev.trotterbench.synthesis.schedule.Objective;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Searches for an order with both few gates and low Trotter error, for the formula and the
 * synthesis at hand. It starts from several covers and clique orders and from {@code layers}, and
 * anneals them under {@link GateEstimate} and {@link ErrorEstimate}; a synthesis that searches then
 * picks among the results, and {@code free}, in {@link SynthesisTrials}. Time is linear in the
 * effort, and quadratic in the terms up to 1,024; past that it is linear.
 */
public record TunedSearch(ProductFormula formula, Synthesis synthesis, int effort, long seed) {
  private static final int TERM_LIMIT = 1024;

  public PreparedOrder order(List<PauliTerm> terms, Consumer<String> notes) {
    List<PauliTerm> heaviestFirst = TermOrders.sorted(terms, TermOrders.MAGNITUDE);
    List<List<PauliTerm>> sections = Lists.pieces(heaviestFirst, TERM_LIMIT);
    if (sections.size() <= 1) {
      return searched(heaviestFirst, effort, synthesis instanceof NetworkSynthesis);
    }
    notes.accept("tuned searched in sections of " + TERM_LIMIT + " terms, heaviest first");
    List<PauliTerm> ordered = new ArrayList<>();
    for (List<PauliTerm> section : sections) {
      // A free order is worth little without its network, which would not outlast the section.
      int runs = Math.max(1, effort / sections.size());
      ordered.addAll(searched(section, runs, /* triesFree= */ false).terms());
    }
    return WholeOrders.best(ordered, this);
  }

  private PreparedOrder searched(List<PauliTerm> terms, int runs, boolean triesFree) {
    if (terms.size() < 2) {
      return new PreparedOrder(terms, synthesis);
    }
    OrderSearch search = new OrderSearch(terms, this);
    return synthesis.usesEffort()
        ? new SynthesisTrials(search, this).best(runs, triesFree)
        : new PreparedOrder(search.graph().terms(search.best(runs).order()), synthesis);
  }

  PreparedOrder free(List<PauliTerm> terms, int trialEffort) {
    return PreparedOrder.free(terms.get(0).pauli().qubits(), terms, synthesis, trialEffort, seed);
  }

  /** The CNOTs in one sweep, or their layers if depth is the objective. */
  double gatesPerSweep(PreparedOrder order, int trialEffort) {
    // Two steps show what the joints between steps cost; more would only take longer.
    int steps = Math.min(2, formula.steps());
    ProductFormula sample =
        new ProductFormula(formula.time() / formula.steps() * steps, steps, formula.order());
    int qubits = order.terms().get(0).pauli().qubits();
    Circuit circuit =
        order.synthesis().synthesize(qubits, sample.rotations(order.terms()), trialEffort, seed);
    boolean depth = synthesis.objective().equals(Optional.of(Objective.DEPTH));
    return (double) (depth ? circuit.twoQubitDepth() : circuit.cnots()) / sample.sweeps();
  }
}
