package dev.trotterbench.ordering;

import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.ordering.sequence.Layers;

/** The ordering that runs {@link Layers}. */
final class LayersOrdering implements Ordering {
  @Override
  public String name() {
    return "layers";
  }

  @Override
  public String description() {
    return "terms on the same qubits together, and disjoint groups side by side";
  }

  @Override
  public int revision() {
    return 2;
  }

  @Override
  public boolean dependsOnSteps() {
    return false;
  }

  @Override
  public OrderedTerms order(Hamiltonian hamiltonian, OrderingContext context) {
    return new OrderedTerms(Layers.order(hamiltonian.terms(), context.formula()));
  }
}
