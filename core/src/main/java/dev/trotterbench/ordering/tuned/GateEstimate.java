package dev.trotterbench.ordering.tuned;

import dev.trotterbench.common.Cancellation;
import dev.trotterbench.formula.ProductFormula;
import dev.trotterbench.ordering.cover.CommutationGraph;
import dev.trotterbench.ordering.sequence.StretchMove;
import dev.trotterbench.pauli.PauliString;
import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;

/**
 * The CNOTs of one sweep through the terms, as the length of a path. The ends count as the formula
 * uses them: first-order steps join the last term to the first, and symmetric ones turn round.
 */
final class GateEstimate {
  private static final int NEIGHBOURS = 12;

  /** The number {@code size} stands for the outside of the order, at no distance from any term. */
  private final int size;

  private final float[][] distance;
  private final int[][] nearest;
  private final double[] opening;
  private final double[] closing;
  private final double wrapShare;

  GateEstimate(
      CommutationGraph graph,
      ProductFormula formula,
      ToDoubleBiFunction<PauliString, PauliString> transition) {
    size = graph.size();
    distance = new float[size + 1][size + 1];
    opening = new double[size];
    closing = new double[size];
    boolean symmetric = formula.order() > 1;
    wrapShare = symmetric ? 0 : 1 - 1.0 / formula.steps();
    for (int a = 0; a < size; a++) {
      Cancellation.check();
      PauliString pauli = graph.term(a).pauli();
      double alone =
          transition.applyAsDouble(pauli, PauliString.identity(pauli.qubits())) / formula.sweeps();
      opening[a] = symmetric ? 2 * alone : alone;
      closing[a] = symmetric ? 0 : alone;
      for (int b = 0; b < a; b++) {
        distance[a][b] = (float) transition.applyAsDouble(pauli, graph.term(b).pauli());
        distance[b][a] = distance[a][b];
      }
    }
    nearest = new int[size][];
    Arrays.setAll(nearest, this::nearestTo);
  }

  private int[] nearestTo(int term) {
    long[] keys = new long[size];
    for (int other = 0; other < size; other++) {
      keys[other] =
          other == term ? Long.MAX_VALUE : Math.round(64.0 * distance[term][other]) * size + other;
    }
    Arrays.sort(keys);
    int[] near = new int[Math.min(NEIGHBOURS, size - 1)];
    Arrays.setAll(near, rank -> Math.floorMod(keys[rank], size));
    return near;
  }

  /** A few terms that are cheap to put beside this one, nearest first. */
  int[] nearest(int term) {
    return nearest[term];
  }

  double of(int[] order) {
    double length = ends(order[0], order[size - 1]);
    for (int place = 1; place < size; place++) {
      length += distance[order[place - 1]][order[place]];
    }
    return length;
  }

  /** O(1). */
  double change(int[] order, StretchMove move) {
    int before = at(order, move.from() - 1);
    int after = at(order, move.to());
    int head = order[move.reversed() ? move.to() - 1 : move.from()];
    int tail = order[move.reversed() ? move.from() : move.to() - 1];
    int left = at(order, move.gap() - 1);
    int right = move.gap() == move.from() ? after : at(order, move.gap());
    double change =
        distance[before][after]
            - distance[before][order[move.from()]]
            - distance[order[move.to() - 1]][after]
            + distance[left][head]
            + distance[tail][right]
            - distance[left][right];
    int first = left == size ? head : before == size ? after : order[0];
    int last = right == size ? tail : after == size ? before : order[size - 1];
    return change + ends(first, last) - ends(order[0], order[size - 1]);
  }

  private int at(int[] order, int place) {
    return place < 0 || place == size ? size : order[place];
  }

  private double ends(int first, int last) {
    return opening[first] + closing[last] + wrapShare * distance[last][first];
  }
}
