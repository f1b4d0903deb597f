package dev.trotterbench.ordering;

import dev.trotterbench.pauli.PauliRotation;
import dev.trotterbench.pauli.PauliString;
import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;

/** The CNOTs between two neighbouring rotations, under the synthesis that will be used. */
final class Transitions {
  /** Measuring takes one small synthesis for each pair of terms. */
  private static final int MEASURED_TERM_LIMIT = 256;

  private Transitions() {}

  /**
   * A distance, in which the identity stands for the circuit's ends. It is the paper's if that
   * predicts the synthesis, and also where measuring would be slow or, for a synthesis that
   * searches, meaningless.
   */
  static ToDoubleBiFunction<PauliString, PauliString> of(
      CommutationGraph graph, OrderingContext context) {
    if (graph.size() > MEASURED_TERM_LIMIT
        || context.synthesis().usesEffort()
        || followsCnotDistance(graph, context)) {
      return CnotDistance::between;
    }
    return (a, b) -> cnots(context, a, b) - (cnots(context, a) + cnots(context, b)) / 2.0;
  }

  private static boolean followsCnotDistance(CommutationGraph graph, OrderingContext context) {
    PauliString[] axes = new PauliString[graph.size()];
    Arrays.setAll(axes, term -> graph.term(term).pauli());
    int length = axes[0].weight() + axes[axes.length - 1].weight();
    for (int i = 1; i < axes.length; i++) {
      length += CnotDistance.between(axes[i - 1], axes[i]);
    }
    return length == cnots(context, axes);
  }

  private static int cnots(OrderingContext context, PauliString... axes) {
    return context
        .synthesis()
        .synthesize(
            axes[0].qubits(),
            Arrays.stream(axes)
                .filter(axis -> !axis.isIdentity())
                .map(axis -> new PauliRotation(axis, 1))
                .toList(),
            context.effort(),
            context.seed())
        .cnots();
  }
}
