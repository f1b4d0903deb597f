package dev.trotterbench.ordering;

/**
 * Puts each term, heaviest first, into the first clique that it commutes with (Crawford et al.,
 * Quantum 5, 385, 2021). Equal magnitudes keep their given order. O(n² / 64).
 */
final class SortedInsertionCover implements CliqueCover {
  static final String NAME = "sorted-insertion";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "each term, heaviest first, joins the first clique that it commutes with";
  }

  @Override
  public long workBound() {
    return Long.MAX_VALUE;
  }

  @Override
  public TermSet nextClique(CommutationGraph graph, TermSet uncovered, WorkBudget budget) {
    return heaviestFirst(graph, uncovered);
  }

  static TermSet heaviestFirst(CommutationGraph graph, TermSet uncovered) {
    TermSet clique = uncovered.copy();
    for (int term = clique.next(0); term >= 0; term = clique.next(term + 1)) {
      clique.removeAll(graph.conflicts(term));
    }
    return clique;
  }
}
