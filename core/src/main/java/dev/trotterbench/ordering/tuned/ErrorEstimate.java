package dev.trotterbench.ordering.tuned;

import dev.trotterbench.common.Cancellation;
import dev.trotterbench.common.WorkBudget;
import dev.trotterbench.formula.ProductFormula;
import dev.trotterbench.ordering.cover.CliqueCovers;
import dev.trotterbench.ordering.cover.CommutationGraph;
import dev.trotterbench.ordering.sequence.Permutations;
import dev.trotterbench.ordering.sequence.StretchMove;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Estimates the Trotter error of an order, as −ln(process fidelity), and keeps it up to date as the
 * order changes. It uses Pauli algebra alone. A move is tried, and then accepted or rejected. It
 * takes time in proportion to the pairs of terms that it lets pass each other.
 */
final class ErrorEstimate {
  /** Terms whose |c·t| is smaller are taken to commute with everything. */
  private static final double NEGLIGIBLE = 3e-4;

  /** The terms that are not negligible. */
  private final CommutationGraph graph;

  private final BitSet clique = new BitSet();
  private final TransitionError transitions;
  private final CommutatorError commutators;
  private final int[] order;
  private final int[] moved;
  private final int[] crossed;

  /** Starts from the terms by descending magnitude, which is their numbering. */
  ErrorEstimate(CommutationGraph all, ProductFormula formula, long seed) {
    int count = 0;
    while (count < all.size()
        && all.term(count).magnitude() * Math.abs(formula.time()) >= NEGLIGIBLE) {
      count++;
    }
    graph = new CommutationGraph(all.terms(Permutations.identity(count)));
    if (count > 0) {
      Arrays.stream(CliqueCovers.SORTED_INSERTION.cover(graph, unused -> {}).get(0))
          .forEach(clique::set);
    }
    int[] outside = IntStream.range(0, count).filter(term -> !clique.get(term)).toArray();
    // A fourth-order step is five of the second order, and is rated as no better than those.
    ProductFormula rated =
        formula.order() == 4
            ? new ProductFormula(
                formula.time(), (int) Math.min(Integer.MAX_VALUE, 5L * formula.steps()), 2)
            : formula;
    transitions = new TransitionError(graph, clique.stream().toArray(), outside, rated, seed);
    commutators = new CommutatorError(graph, outside, rated, transitions);
    order = Permutations.identity(all.size());
    moved = new int[count];
    crossed = new int[count];
    reorder(order.clone());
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
      Cancellation.check();
      for (int j = i + 1; j < count; j++) {
        if (place[moved[i]] > place[moved[j]]) {
          pass(moved[i], moved[j], unbounded);
        }
      }
    }
    double error = sumParts(unbounded);
    acceptParts();
    System.arraycopy(next, 0, order, 0, order.length);
    return error;
  }

  /** The error after the move, which is then to be accepted or rejected. */
  double tryMove(StretchMove move, WorkBudget budget) {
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

  void accept(StretchMove move) {
    acceptParts();
    move.applyTo(order);
  }

  void reject() {
    commutators.reject();
    transitions.reject();
  }

  /** Copies the terms of a range of places that are not negligible, and counts them. */
  private int gather(int from, int to, int[] terms) {
    int count = 0;
    for (int place = from; place < to; place++) {
      if (order[place] < graph.size()) {
        terms[count++] = order[place];
      }
    }
    return count;
  }

  private void pass(int earlier, int later, WorkBudget budget) {
    if (graph.commute(earlier, later)) {
      return;
    }
    if (clique.get(earlier)) {
      transitions.pass(earlier, later, 1, budget);
    } else if (clique.get(later)) {
      transitions.pass(later, earlier, -1, budget);
    } else {
      commutators.pass(earlier, later);
    }
  }

  /** Once a trial. The commutators come first, since their trial adds to the transitions'. */
  private double sumParts(WorkBudget budget) {
    return commutators.trialError(budget) + transitions.trialError(budget);
  }

  private void acceptParts() {
    commutators.accept();
    transitions.accept();
  }
}
