package dev.trotterbench.ordering;

import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.ordering.sequence.PreparedOrder;
import dev.trotterbench.ordering.tuned.TunedSearch;
import java.util.ArrayList;
import java.util.List;

/** The ordering that runs {@link TunedSearch}. */
public final class TunedOrdering implements Ordering {
  TunedOrdering() {}

  @Override
  public String name() {
    return "tuned";
  }

  @Override
  public String description() {
    return "searches for both few gates and low Trotter error, given the time and the synthesis";
  }

  @Override
  public int revision() {
    return 3;
  }

  @Override
  public boolean usesEffort() {
    return true;
  }

  @Override
  public OrderedTerms order(Hamiltonian hamiltonian, OrderingContext context) {
    List<String> notes = new ArrayList<>();
    TunedSearch search =
        new TunedSearch(context.formula(), context.synthesis(), context.effort(), context.seed());
    PreparedOrder best = search.order(hamiltonian.terms(), notes::add);
    return new OrderedTerms(best.terms(), null, notes, best.synthesis());
  }
}
