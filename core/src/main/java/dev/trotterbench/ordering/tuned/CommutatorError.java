package dev.trotterbench.ordering.tuned;

import dev.trotterbench.common.Cancellation;
import dev.trotterbench.common.WorkBudget;
import dev.trotterbench.formula.ProductFormula;
import dev.trotterbench.ordering.cover.CommutationGraph;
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
final class CommutatorError {

  /** For two terms, the number of their product, and their share in it while a is before b. */
  private final int[][] product;

  private final double[][] share;
  private final double[] sums;
  private final double[] changes;

  /** For each product, the part of its square that counts here and not among the transitions. */
  private final double[] ownShares;

  private final TransitionError.@Nullable Coupling[] couplings;
  private final ChangedIndices changed;
  private double error;
  private double trialError;

  /** The first trial brings in the sums of the starting order. */
  CommutatorError(
      CommutationGraph graph, int[] outside, ProductFormula formula, TransitionError transitions) {
    int size = graph.size();
    product = new int[size][size];
    share = new double[size][size];
    double scale = formula.time() * formula.time() / formula.steps();
    scale *= formula.order() == 1 ? 1 : symmetricDiscount(graph, outside, formula);
    Map<PauliString, Integer> numbers = new HashMap<>();
    for (int a : outside) {
      for (int b : laterConflicts(graph, outside, a)) {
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
    changed = new ChangedIndices(numbers.size());
    ownShares = new double[numbers.size()];
    couplings = new TransitionError.Coupling[numbers.size()];
    numbers.forEach(
        (string, number) -> {
          Cancellation.check();
          TransitionError.Coupling coupling = transitions.couplingOf(string);
          couplings[number] = coupling;
          ownShares[number] = coupling == null ? 1 : 1 - coupling.absorbedShare();
        });
    for (int a : outside) {
      for (int b : laterConflicts(graph, outside, a)) {
        change(product[a][b], share[a][b]);
      }
    }
  }

  private static int[] laterConflicts(CommutationGraph graph, int[] among, int term) {
    Cancellation.check();
    return Arrays.stream(among).filter(b -> b > term && !graph.commute(term, b)).toArray();
  }

  /**
   * A symmetric step cancels these commutators and leaves nested ones. Those are taken to be
   * smaller by half of the angle that a typical term's conflicts turn through in a step.
   */
  private static double symmetricDiscount(
      CommutationGraph graph, int[] outside, ProductFormula formula) {
    double pairs = 0;
    double singles = Double.MIN_NORMAL;
    for (int a : outside) {
      double square = graph.term(a).coefficient() * graph.term(a).coefficient();
      singles += square;
      for (int b = 0; b < graph.size(); b++) {
        double other = graph.commute(a, b) ? 0 : graph.term(b).coefficient();
        pairs += square * other * other;
      }
    }
    return Math.min(1, Math.sqrt(pairs / singles) * Math.abs(formula.time()) / formula.steps() / 2);
  }

  /** Puts {@code earlier} after {@code later}, for two outside terms that conflict. */
  void pass(int earlier, int later) {
    change(product[earlier][later], -2 * share[earlier][later]);
  }

  private void change(int number, double amount) {
    changes[number] = changed.add(number) ? amount : changes[number] + amount;
  }

  double trialError(WorkBudget budget) {
    trialError = error;
    for (int i = 0; i < changed.size(); i++) {
      int number = changed.get(i);
      trialError += ownShares[number] * changes[number] * (2 * sums[number] + changes[number]);
      TransitionError.Coupling coupling = couplings[number];
      if (coupling != null && changes[number] != 0) {
        coupling.shift(changes[number], budget);
      }
    }
    budget.spend(10L * changed.size());
    return trialError;
  }

  void accept() {
    for (int i = 0; i < changed.size(); i++) {
      sums[changed.get(i)] += changes[changed.get(i)];
    }
    error = trialError;
    reject();
  }

  void reject() {
    changed.clear();
  }
}
