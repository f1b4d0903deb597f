package dev.trotterbench.ordering;

/**
 * Leighton's colouring (J. Res. NBS 84, 489, 1979) of the graph of conflicts. A clique starts with
 * the term of most conflicts, and grows by the term that has most conflicts among those already
 * shut out, which leaves an easy remainder. Ties go to the heavier term. O(n³ / 64).
 */
final class RecursiveLargestFirstCover implements CliqueCover {
  static final String NAME = "recursive-largest-first";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Leighton's greedy colouring, which finds few cliques quickly";
  }

  @Override
  public long workBound() {
    return 2_000_000_000L;
  }

  @Override
  public TermSet nextClique(CommutationGraph graph, TermSet uncovered, WorkBudget budget) {
    TermSet clique = new TermSet(graph.size());
    TermSet candidates = uncovered.copy();
    TermSet shutOut = uncovered;
    while (!candidates.isEmpty() && !budget.isSpent()) {
      int term = graph.mostConflicting(candidates, shutOut, budget);
      clique.add(term);
      shutOut = uncovered.copy().removeAll(graph.narrow(candidates, term));
    }
    return clique;
  }
}
