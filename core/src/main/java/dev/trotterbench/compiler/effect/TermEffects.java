package dev.trotterbench.compiler.effect;

import dev.trotterbench.common.Cancellation;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.ordering.sequence.TermOrders;
import dev.trotterbench.pauli.CommonEigenstates;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.pauli.PauliTerm;
import java.util.ArrayList;
import java.util.List;

/**
 * What each term contributes to the evolution, at any width: the infidelity that leaving it out
 * would cause, to leading order.
 *
 * <p>That is (c·t)² if the term commutes with the heavy terms. If not, it leads from one of their
 * eigenstates to another, across a gap of phase 2θ, and most of its effect averages out: its
 * amplitude is c·t · sin θ / θ. The heavy terms are the heaviest that commute with each other, and
 * the mean is over at most 64 of their eigenstates. O(n log n).
 */
public final class TermEffects {
  private static final int HEAVY_TERM_LIMIT = 256;

  private final double time;
  private final List<PauliTerm> heavy = new ArrayList<>();
  private final List<CommonEigenstates.Action> eigenvalues;
  private final int states;

  public TermEffects(Hamiltonian hamiltonian, double time) {
    this.time = time;
    for (PauliTerm term : TermOrders.sorted(hamiltonian.terms(), TermOrders.MAGNITUDE)) {
      Cancellation.check();
      if (heavy.size() < HEAVY_TERM_LIMIT
          && heavy.stream().allMatch(other -> other.pauli().commutesWith(term.pauli()))) {
        heavy.add(term);
      }
    }
    List<PauliString> strings = heavy.stream().map(PauliTerm::pauli).toList();
    CommonEigenstates eigenstates = new CommonEigenstates(strings, 0);
    eigenvalues = strings.stream().map(eigenstates::actionOf).toList();
    states = eigenstates.count();
  }

  public double lossWithout(PauliTerm term) {
    Cancellation.check();
    double[] halfGaps = new double[states];
    for (int i = 0; i < heavy.size(); i++) {
      if (!heavy.get(i).pauli().commutesWith(term.pauli())) {
        for (int state = 0; state < states; state++) {
          halfGaps[state] += time * heavy.get(i).coefficient() * eigenvalues.get(i).sign(state);
        }
      }
    }
    double loss = 0;
    for (double halfGap : halfGaps) {
      double share = halfGap == 0 ? 1 : StrictMath.sin(halfGap) / halfGap;
      double amplitude = term.coefficient() * time * share;
      loss += amplitude * amplitude / states;
    }
    return loss;
  }
}
