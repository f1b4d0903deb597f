package dev.trotterbench.ordering;

import dev.trotterbench.pauli.PauliTerm;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Commuting groups for any number of terms, each group with its heaviest term first. */
final class Cliques {
  /** Whether the cliques stay as the cover found them or follow {@link CliqueOrder}. */
  enum Sequence {
    AS_FOUND,
    BY_HEURISTIC
  }

  private Cliques() {}

  static List<List<PauliTerm>> of(
      List<PauliTerm> terms, CliqueCover cover, Sequence sequence, Set<String> notes) {
    int limit = CommutationGraph.TERM_LIMIT;
    if (terms.size() > limit) {
      notes.add("the terms were covered in batches of " + limit + ", heaviest first");
    }
    List<List<PauliTerm>> groups = new ArrayList<>();
    for (List<PauliTerm> batch : TermOrders.pieces(terms, TermOrders.MAGNITUDE, limit)) {
      CommutationGraph graph = new CommutationGraph(batch);
      List<int[]> cliques = cover.cover(graph, notes);
      if (sequence == Sequence.BY_HEURISTIC) {
        cliques = CliqueOrder.arrange(graph, cliques, notes);
      }
      for (int[] clique : cliques) {
        groups.add(graph.terms(clique));
      }
    }
    return groups;
  }
}
