package dev.trotterbench.ordering;

import dev.trotterbench.common.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Splits the terms into cliques of commuting terms by taking away one clique after another. */
interface CliqueCover extends Method {
  /** A clique within the set, which is not empty and must be left as it is. */
  TermSet nextClique(CommutationGraph graph, TermSet uncovered, WorkBudget budget);

  /** The word operations after which sorted insertion makes the cover instead. */
  long workBound();

  /** The cliques in the order found, each with its heaviest term first. */
  default List<int[]> cover(CommutationGraph graph, Set<String> notes) {
    WorkBudget budget = new WorkBudget(workBound());
    TermSet uncovered = TermSet.full(graph.size());
    List<int[]> cliques = new ArrayList<>();
    while (!uncovered.isEmpty()) {
      TermSet clique = nextClique(graph, uncovered, budget);
      if (budget.isSpent()) {
        notes.add(name() + " reached its work bound; sorted-insertion made the cover instead");
        return new SortedInsertionCover().cover(graph, notes);
      }
      cliques.add(clique.toArray());
      uncovered.removeAll(clique);
    }
    return cliques;
  }
}
