package dev.trotterbench.compiler.routing.network;

import dev.trotterbench.common.Cancellation;
import dev.trotterbench.pauli.PauliString;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Weighs each pair of logical qubits by the rotations that they share, for {@link Placement}. */
final class Interactions {
  /** A longer string only asks for a chain through its qubits, in the order of their numbers. */
  private static final int MAX_CLIQUE = 4;

  final int[][] partners;
  final float[][] weights;

  Interactions(int qubits, List<PauliString> axes) {
    List<TreeMap<Integer, Float>> sums =
        Stream.generate(TreeMap<Integer, Float>::new).limit(qubits).toList();
    for (PauliString axis : axes) {
      Cancellation.check();
      int[] support = axis.support();
      boolean isClique = support.length <= MAX_CLIQUE;
      float weight = isClique ? 2f / support.length : 0.5f;
      for (int i = 0; i < support.length; i++) {
        for (int j = isClique ? 0 : Math.max(0, i - 1); j < i; j++) {
          sums.get(support[i]).merge(support[j], weight, Float::sum);
          sums.get(support[j]).merge(support[i], weight, Float::sum);
        }
      }
    }
    partners = new int[qubits][];
    weights = new float[qubits][];
    for (int qubit = 0; qubit < qubits; qubit++) {
      List<Map.Entry<Integer, Float>> entries = List.copyOf(sums.get(qubit).entrySet());
      partners[qubit] = entries.stream().mapToInt(Map.Entry::getKey).toArray();
      weights[qubit] = new float[entries.size()];
      for (int i = 0; i < entries.size(); i++) {
        weights[qubit][i] = entries.get(i).getValue();
      }
    }
  }

  int qubits() {
    return partners.length;
  }

  /** The number of pairs, each counted from both sides. */
  int links() {
    return Arrays.stream(partners).mapToInt(list -> list.length).sum();
  }

  double totalWeight() {
    double sum = 0;
    for (float[] list : weights) {
      for (float weight : list) {
        sum += weight;
      }
    }
    return sum;
  }

  /**
   * The qubits breadth first from a far end of each connected piece, which keeps partners near one
   * another (Cuthill and McKee's order).
   */
  int[] breadthFirst() {
    boolean[] seen = new boolean[qubits()];
    List<Integer> order = new ArrayList<>();
    for (int qubit = 0; qubit < qubits(); qubit++) {
      if (!seen[qubit]) {
        List<Integer> piece = piece(qubit, seen);
        piece.forEach(member -> seen[member] = false);
        order.addAll(piece(piece.get(piece.size() - 1), seen));
      }
    }
    return order.stream().mapToInt(i -> i).toArray();
  }

  private List<Integer> piece(int start, boolean[] seen) {
    List<Integer> piece = new ArrayList<>(List.of(start));
    seen[start] = true;
    for (int next = 0; next < piece.size(); next++) {
      IntStream.of(partners[piece.get(next)])
          .filter(partner -> !seen[partner])
          .boxed()
          .sorted(Comparator.comparingInt(partner -> partners[partner].length))
          .forEach(
              partner -> {
                seen[partner] = true;
                piece.add(partner);
              });
    }
    return piece;
  }
}
