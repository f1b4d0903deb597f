package dev.trotterbench.compiler.routing.network;

import dev.trotterbench.device.CouplingGraph;
import java.util.SplittableRandom;

/**
 * How many CNOTs on a graph's edges gather a Pauli string onto one qubit. They follow a tree that
 * joins the string's qubits: one CNOT clears a qubit of the string, and two cross a qubit outside
 * it. The best such tree (Steiner's) is hard to find, so this takes the minimum spanning tree of
 * the distances, in which a link of length d costs 2d − 1. That takes at most k² steps for k
 * qubits, and k if they are adjacent. Costs are remembered by a hash of the set.
 */
final class TreeCost {
  static final int UNKNOWN = -1;

  private static final int MAX_INDEX_BITS = 17;
  private static final long COST_MASK = (1 << 20) - 1;

  private final CouplingGraph graph;
  private final int[][] distances;
  private final long[] keys;

  /** Each entry has the high bits of a set's key, and its cost in the low ones. */
  private final long[] remembered;

  private final boolean[] outside;
  private final int[] joined;
  private final int[] gaps;
  private long work;

  TreeCost(CouplingGraph graph, int[][] distances) {
    this.graph = graph;
    this.distances = distances;
    int qubits = graph.qubits();
    keys = new SplittableRandom(0).longs(qubits).toArray();
    remembered = new long[1 << Math.min(MAX_INDEX_BITS, qubits + 3)];
    outside = new boolean[qubits];
    joined = new int[qubits];
    gaps = new int[qubits];
  }

  /** The key of a set is the exclusive or of its qubits' keys. */
  long key(int qubit) {
    return keys[qubit];
  }

  /** No set costs this much. */
  int bound() {
    return 4 * keys.length;
  }

  /** The steps taken for all sets that were not remembered. */
  long work() {
    return work;
  }

  int recall(long key) {
    long difference = remembered[(int) key & (remembered.length - 1)] ^ (key & ~COST_MASK);
    return (difference & ~COST_MASK) == 0 ? (int) difference : UNKNOWN;
  }

  /** The cost of the first so many members, which it overwrites. */
  int compute(long key, int[] members, int size) {
    for (int i = 0; i < size; i++) {
      outside[members[i]] = true;
      gaps[i] = CouplingGraph.APART;
    }
    work += 4L * size;
    int cost = size - 1;
    int left = size;
    int nearest = 0;
    while (left > 0) {
      int piece = joinPiece(members[nearest]);
      int kept = 0;
      nearest = 0;
      for (int i = 0; i < left; i++) {
        if (outside[members[i]]) {
          gaps[kept] = Math.min(gaps[i], distanceToPiece(members[i], piece));
          members[kept] = members[i];
          nearest = gaps[kept] < gaps[nearest] ? kept : nearest;
          kept++;
        }
      }
      left = kept;
      work += (long) left * (piece + 1);
      cost += left > 0 ? 2 * (gaps[nearest] - 1) : 0;
    }
    remembered[(int) key & (remembered.length - 1)] = (key & ~COST_MASK) | cost;
    return cost;
  }

  /** Takes in the members that edges join to this one, and returns their number. */
  private int joinPiece(int start) {
    outside[start] = false;
    joined[0] = start;
    int size = 1;
    for (int next = 0; next < size; next++) {
      for (int other : graph.neighbours(joined[next])) {
        if (outside[other]) {
          outside[other] = false;
          joined[size++] = other;
        }
      }
    }
    return size;
  }

  private int distanceToPiece(int qubit, int size) {
    int[] from = distances[qubit];
    int least = CouplingGraph.APART;
    for (int i = 0; i < size; i++) {
      least = Math.min(least, from[joined[i]]);
    }
    return least;
  }
}
