package dev.trotterbench.ordering;

import dev.trotterbench.formula.ProductFormula;

/**
 * An order of the terms with an estimate of its −ln(process fidelity), from Pauli algebra alone. A
 * move costs time in proportion to the pairs of terms that it lets pass each other.
 */
final class ErrorEstimate {
  /** Terms whose |c·t| is smaller are taken to commute with everything. */
  private static final double NEGLIGIBLE = 3e-4;

  private static final byte NO_PART = -1;

  private final ErrorPart[] parts;

  /** For two terms that are not negligible, the part to which their order matters. */
  private final byte[][] partOf;

  private final int[] order;
  private final int[] moved;
  private final int[] crossed;
  private double error;
  private double trialError;

  /** Starts from the terms by descending magnitude, which is their numbering. */
  ErrorEstimate(CommutationGraph all, ProductFormula formula, long seed) {
    int count = 0;
    while (count < all.size()
        && all.term(count).magnitude() * Math.abs(formula.time()) >= NEGLIGIBLE) {
      count++;
    }
    CommutationGraph graph = new CommutationGraph(all.terms(Permutations.identity(count)));
    TermSet clique = SortedInsertionCover.heaviestFirst(graph, TermSet.full(count));
    // A fourth-order step is five of the second order, and is rated as no better than those.
    ProductFormula rated =
        formula.order() == 4
            ? new ProductFormula(
                formula.time(), (int) Math.min(Integer.MAX_VALUE, 5L * formula.steps()), 2)
            : formula;
    TransitionError transitions = new TransitionError(graph, clique, rated, seed);
    TermSet outside = TermSet.full(count).removeAll(clique);
    // The commutators come first, since their trial adds to that of the transitions.
    parts = new ErrorPart[] {new CommutatorError(graph, outside, rated, transitions), transitions};
    partOf = new byte[count][count];
    for (int a = 0; a < count; a++) {
      for (int b = 0; b < count; b++) {
        partOf[a][b] = parts[0].involves(a, b) ? 0 : parts[1].involves(a, b) ? 1 : NO_PART;
      }
    }
    order = Permutations.identity(all.size());
    moved = new int[count];
    crossed = new int[count];
    reorder(order.clone());
  }

  double error() {
    return error;
  }

  /** The live order, which the caller must not change. */
  int[] order() {
    return order;
  }

  /** Jumps to another order in O(n²), and gives its error. */
  double reorder(int[] next) {
    WorkBudget unbounded = new WorkBudget(Long.MAX_VALUE);
    int[] place = Permutations.inverse(next);
    int count = gather(0, order.length, moved);
    for (int i = 0; i < count; i++) {
      for (int j = i + 1; j < count; j++) {
        if (place[moved[i]] > place[moved[j]]) {
          pass(moved[i], moved[j], unbounded);
        }
      }
    }
    sumParts(unbounded);
    acceptParts();
    System.arraycopy(next, 0, order, 0, order.length);
    return error;
  }

  /** The error after the move, which is then to be accepted or rejected. */
  double tryMove(Move move, WorkBudget budget) {
    int movedCount = gather(move.from(), move.to(), moved);
    boolean backwards = move.gap() <= move.from();
    int crossedCount =
        movedCount == 0
            ? 0
            : backwards
                ? gather(move.gap(), move.from(), crossed)
                : gather(move.to(), move.gap(), crossed);
    for (int i = 0; i < movedCount; i++) {
      for (int j = 0; j < crossedCount; j++) {
        pass(backwards ? crossed[j] : moved[i], backwards ? moved[i] : crossed[j], budget);
      }
      for (int j = i + 1; move.reversed() && j < movedCount; j++) {
        pass(moved[i], moved[j], budget);
      }
    }
    budget.spend(move.span() + 4L * movedCount * (crossedCount + movedCount / 2));
    return sumParts(budget);
  }

  void accept(Move move) {
    acceptParts();
    move.applyTo(order);
  }

  void reject() {
    for (ErrorPart part : parts) {
      part.reject();
    }
  }

  /** Copies the terms of a range of places that are not negligible, and counts them. */
  private int gather(int from, int to, int[] terms) {
    int count = 0;
    for (int place = from; place < to; place++) {
      if (order[place] < partOf.length) {
        terms[count++] = order[place];
      }
    }
    return count;
  }

  private void pass(int earlier, int later, WorkBudget budget) {
    if (partOf[earlier][later] != NO_PART) {
      parts[partOf[earlier][later]].pass(earlier, later, budget);
    }
  }

  private double sumParts(WorkBudget budget) {
    trialError = 0;
    for (ErrorPart part : parts) {
      trialError += part.trialError(budget);
    }
    return trialError;
  }

  private void acceptParts() {
    for (ErrorPart part : parts) {
      part.accept();
    }
    error = trialError;
  }
}
