package dev.trotterbench.ordering;

import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.ordering.sequence.PreparedOrder;
import java.util.List;

/** The ordering that leaves the order to {@code network}'s search. */
final class FreeOrdering implements StepIndependentOrdering {
  @Override
  public String name() {
    return "free";
  }

  @Override
  public String description() {
    return "the order in which 'network' reaches the terms most cheaply, whatever the Trotter error";
  }

  @Override
  public int revision() {
    return 2;
  }

  @Override
  public boolean usesEffort() {
    return true;
  }

  @Override
  public OrderedTerms order(Hamiltonian hamiltonian, OrderingContext context) {
    PreparedOrder free =
        PreparedOrder.free(
            hamiltonian.qubits(),
            hamiltonian.terms(),
            context.synthesis(),
            context.effort(),
            context.seed());
    return new OrderedTerms(free.terms(), null, List.of(), free.synthesis());
  }
}
