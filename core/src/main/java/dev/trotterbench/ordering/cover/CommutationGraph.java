package dev.trotterbench.ordering.cover;

import dev.trotterbench.common.Cancellation;
import dev.trotterbench.common.Supported;
import dev.trotterbench.common.WorkBudget;
import dev.trotterbench.ordering.sequence.TermOrders;
import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.pauli.PauliTerm;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Which terms commute, one bit a pair. Terms are numbered by descending magnitude, so a method that
 * prefers the lower number prefers the heavier term. Two terms conflict if they anticommute.
 */
@Supported
public final class CommutationGraph {
  /** The most terms in one graph, which then takes 128 MB. */
  static final int TERM_LIMIT = 1 << 15;

  private final List<PauliTerm> terms;
  private final TermSet[] conflicts;

  /** O(n² w / 64) for n terms of weight w: a row is the parity of one set for each letter. */
  public CommutationGraph(List<PauliTerm> unsorted) {
    terms = TermOrders.sorted(unsorted, TermOrders.MAGNITUDE);
    Map<Integer, TermSet[]> clashes = new HashMap<>();
    for (int term = 0; term < size(); term++) {
      Cancellation.check();
      PauliString pauli = terms.get(term).pauli();
      for (int qubit : pauli.support()) {
        TermSet[] byLetter = clashesOn(clashes, qubit);
        int letter = index(pauli.at(qubit));
        byLetter[(letter + 1) % 3].add(term);
        byLetter[(letter + 2) % 3].add(term);
      }
    }
    conflicts = new TermSet[size()];
    for (int term = 0; term < size(); term++) {
      PauliString pauli = terms.get(term).pauli();
      conflicts[term] = new TermSet(size());
      Cancellation.check();
      for (int qubit : pauli.support()) {
        conflicts[term].toggleAll(clashesOn(clashes, qubit)[index(pauli.at(qubit))]);
      }
    }
  }

  /** For each of X, Y and Z, the terms that have one of the other two on the qubit. */
  private TermSet[] clashesOn(Map<Integer, TermSet[]> clashes, int qubit) {
    return clashes.computeIfAbsent(
        qubit,
        unused -> new TermSet[] {new TermSet(size()), new TermSet(size()), new TermSet(size())});
  }

  private static int index(Pauli letter) {
    return letter == Pauli.X ? 0 : letter == Pauli.Y ? 1 : 2;
  }

  public int size() {
    return terms.size();
  }

  public PauliTerm term(int term) {
    return terms.get(term);
  }

  public List<PauliTerm> terms(int[] numbers) {
    return Arrays.stream(numbers).mapToObj(terms::get).toList();
  }

  public boolean commute(int a, int b) {
    return !conflicts[a].contains(b);
  }

  /** The terms that anticommute with this one. The caller must not change the set. */
  TermSet conflicts(int term) {
    return conflicts[term];
  }

  /** Leaves in the set only the other terms that commute with this one, and returns it. */
  TermSet narrow(TermSet set, int term) {
    set.remove(term);
    return set.removeAll(conflicts[term]);
  }

  /** The clique that the members form if each, heaviest first, joins when it can. */
  TermSet heaviestFirstClique(TermSet among) {
    TermSet clique = among.copy();
    for (int term = clique.next(0); term >= 0; term = clique.next(term + 1)) {
      clique.removeAll(conflicts[term]);
    }
    return clique;
  }

  /** The member with the least label, or −1. */
  int firstByLex(TermSet among) {
    int first = -1;
    for (int term : among.toArray()) {
      if (first < 0 || TermOrders.LEX.compare(terms.get(term), terms.get(first)) < 0) {
        first = term;
      }
    }
    return first;
  }

  /** The member of {@code among} with the most conflicts in {@code with}; the heavier of equals. */
  int mostConflicting(TermSet among, TermSet with, WorkBudget budget) {
    int best = -1;
    int most = -1;
    for (int term = among.next(0); term >= 0; term = among.next(term + 1)) {
      int count = conflicts[term].countShared(with);
      budget.spend(with.words());
      if (count > most) {
        most = count;
        best = term;
      }
    }
    return best;
  }
}
