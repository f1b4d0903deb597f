package dev.trotterbench.ordering;

import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.pauli.PauliTerm;
import java.util.ArrayList;
import java.util.List;

/**
 * Searches for an order with both few gates and low Trotter error, for the formula and the
 * synthesis at hand. It starts from several covers and clique orders and anneals them under {@link
 * GateEstimate} and {@link ErrorEstimate}; a synthesis that searches then picks among the results
 * in {@link SynthesisTrials}. Time is linear in the effort, and quadratic in the terms up to {@link
 * OrderSearch#TERM_LIMIT}; past that it is linear.
 */
final class TunedOrdering implements Ordering {
  @Override
  public String name() {
    return "tuned";
  }

  @Override
  public String description() {
    return "searches for both few gates and low Trotter error, given the time and the synthesis";
  }

  @Override
  public boolean usesEffort() {
    return true;
  }

  @Override
  public OrderedTerms order(Hamiltonian hamiltonian, OrderingContext context) {
    int limit = OrderSearch.TERM_LIMIT;
    List<List<PauliTerm>> sections =
        TermOrders.pieces(hamiltonian.terms(), TermOrders.MAGNITUDE, limit);
    List<PauliTerm> ordered = new ArrayList<>();
    for (List<PauliTerm> section : sections) {
      int runs = Math.max(1, context.effort() / sections.size());
      ordered.addAll(section.size() < 2 ? section : searched(section, context, runs));
    }
    List<String> notes =
        sections.size() > 1
            ? List.of("tuned searched in sections of " + limit + " terms, heaviest first")
            : List.of();
    return new OrderedTerms(ordered, null, notes);
  }

  private static List<PauliTerm> searched(
      List<PauliTerm> terms, OrderingContext context, int runs) {
    OrderSearch search = new OrderSearch(terms, context);
    Candidate best =
        context.synthesis().usesEffort()
            ? new SynthesisTrials(search, context).best(runs)
            : search.best(runs);
    return search.graph().terms(best.order);
  }
}
