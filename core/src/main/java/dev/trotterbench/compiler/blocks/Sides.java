package dev.trotterbench.compiler.blocks;

import java.util.stream.IntStream;

/**
 * Sorts qubits into two sides so that each pair has one on either, as the squares of a chessboard
 * do. A pair that closes a ring of odd length is left on one side.
 */
final class Sides {
  /** A forest of the qubits that pairs have joined, with the smaller tree hung under the larger. */
  private final int[] parents;

  private final int[] sizes;
  private final boolean[] facesParent;

  Sides(int qubits) {
    parents = IntStream.range(0, qubits).toArray();
    sizes = IntStream.range(0, qubits).map(qubit -> 1).toArray();
    facesParent = new boolean[qubits];
  }

  /** Puts the two on different sides, unless earlier pairs have settled it. */
  void part(int one, int other) {
    int first = root(one);
    int second = root(other);
    if (first != second) {
      int smaller = sizes[first] < sizes[second] ? first : second;
      int larger = first + second - smaller;
      facesParent[smaller] = isFirst(one) == isFirst(other);
      parents[smaller] = larger;
      sizes[larger] += sizes[smaller];
    }
  }

  boolean isFirst(int qubit) {
    return parents[qubit] == qubit || isFirst(parents[qubit]) != facesParent[qubit];
  }

  private int root(int qubit) {
    return parents[qubit] == qubit ? qubit : root(parents[qubit]);
  }
}
