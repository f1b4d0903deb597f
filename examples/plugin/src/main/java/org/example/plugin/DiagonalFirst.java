package org.example.plugin;

import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.ordering.OrderedTerms;
import dev.trotterbench.ordering.Ordering;
import dev.trotterbench.ordering.OrderingContext;
import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.pauli.PauliTerm;
import java.util.Arrays;
import java.util.Comparator;

/** Applies the terms of only I and Z first, since they all commute, and each part by magnitude. */
public final class DiagonalFirst implements Ordering {
  @Override
  public String name() {
    return "diagonal-first";
  }

  @Override
  public String description() {
    return "example plugin: the diagonal terms, then the rest, each by magnitude";
  }

  @Override
  public OrderedTerms order(Hamiltonian hamiltonian, OrderingContext context) {
    Comparator<PauliTerm> order =
        Comparator.comparing((PauliTerm term) -> !isDiagonal(term.pauli()))
            .thenComparingDouble(term -> -term.magnitude());
    return new OrderedTerms(hamiltonian.terms().stream().sorted(order).toList());
  }

  private static boolean isDiagonal(PauliString pauli) {
    return Arrays.stream(pauli.support()).allMatch(qubit -> pauli.at(qubit) == Pauli.Z);
  }
}
