package dev.trotterbench.ordering;

import dev.trotterbench.formula.ProductFormula;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.pauli.PauliTerm;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The Trotter error among the terms outside the heaviest clique: the squared norm of the leading
 * term of the Baker–Campbell–Hausdorff series, (t² / 2r) Σ_{a before b} c_a c_b [P_a, P_b]. Pairs
 * with the same product are added with their signs, so commutators that cancel cost nothing.
 */
final class CommutatorError implements ErrorPart {
  private static final int NONE = -1;

  /** For two terms, the number of their product, and their share in it while a is before b. */
  private final int[][] product;

  private final double[][] share;
  private final double[] sums;
  private final double[] changes;

  /** For each product, the part of its square that counts here and not among the transitions. */
  private final double[] ownShares;

  private final TransitionError.@Nullable Coupling[] couplings;
  private final Touched touched;
  private double error;
  private double trialError;

  /** The first trial brings in the sums of the starting order. */
  CommutatorError(
      CommutationGraph graph,
      TermSet outside,
      ProductFormula formula,
      TransitionError transitions) {
    int size = graph.size();
    product = new int[size][size];
    share = new double[size][size];
    for (int[] row : product) {
      Arrays.fill(row, NONE);
    }
    double scale = formula.time() * formula.time() / formula.steps();
    scale *= formula.order() == 1 ? 1 : symmetricDiscount(graph, outside, formula);
    Map<PauliString, Integer> numbers = new HashMap<>();
    for (int a : outside.toArray()) {
      TermSet opposing = graph.conflicts(a).copy().retainAll(outside);
      for (int b = opposing.next(a); b >= 0; b = opposing.next(b + 1)) {
        PauliTerm first = graph.term(a);
        PauliTerm second = graph.term(b);
        int sign = first.pauli().productPhase(second.pauli()) == 1 ? -1 : 1;
        product[a][b] =
            numbers.computeIfAbsent(first.pauli().times(second.pauli()), unused -> numbers.size());
        product[b][a] = product[a][b];
        share[a][b] = sign * scale * first.coefficient() * second.coefficient();
        share[b][a] = -share[a][b];
      }
    }
    sums = new double[numbers.size()];
    changes = new double[numbers.size()];
    touched = new Touched(numbers.size());
    ownShares = new double[numbers.size()];
    couplings = new TransitionError.Coupling[numbers.size()];
    numbers.forEach(
        (string, number) -> {
          TransitionError.Coupling coupling = transitions.couplingOf(string);
          couplings[number] = coupling;
          ownShares[number] = coupling == null ? 1 : 1 - coupling.absorbedShare();
        });
    for (int a = 0; a < size; a++) {
      for (int b = a + 1; b < size; b++) {
        if (product[a][b] != NONE) {
          change(product[a][b], share[a][b]);
        }
      }
    }
  }

  /**
   * A symmetric step cancels these commutators and leaves nested ones. Those are taken to be
   * smaller by half of the angle that a typical term's conflicts turn through in a step.
   */
  private static double symmetricDiscount(
      CommutationGraph graph, TermSet outside, ProductFormula formula) {
    double pairs = 0;
    double singles = Double.MIN_NORMAL;
    for (int a : outside.toArray()) {
      double square = graph.term(a).coefficient() * graph.term(a).coefficient();
      singles += square;
      for (PauliTerm other : graph.terms(graph.conflicts(a).toArray())) {
        pairs += square * other.coefficient() * other.coefficient();
      }
    }
    return Math.min(1, Math.sqrt(pairs / singles) * Math.abs(formula.time()) / formula.steps() / 2);
  }

  @Override
  public boolean involves(int a, int b) {
    return product[a][b] != NONE;
  }

  @Override
  public void pass(int earlier, int later, WorkBudget budget) {
    change(product[earlier][later], -2 * share[earlier][later]);
  }

  private void change(int number, double amount) {
    changes[number] = touched.touch(number) ? amount : changes[number] + amount;
  }

  @Override
  public double trialError(WorkBudget budget) {
    trialError = error;
    for (int i = 0; i < touched.size(); i++) {
      int number = touched.get(i);
      trialError += ownShares[number] * changes[number] * (2 * sums[number] + changes[number]);
      TransitionError.Coupling coupling = couplings[number];
      if (coupling != null && changes[number] != 0) {
        coupling.shift(changes[number], budget);
      }
    }
    budget.spend(10L * touched.size());
    return trialError;
  }

  @Override
  public void accept() {
    for (int i = 0; i < touched.size(); i++) {
      sums[touched.get(i)] += changes[touched.get(i)];
    }
    error = trialError;
    reject();
  }

  @Override
  public void reject() {
    touched.clear();
  }
}
