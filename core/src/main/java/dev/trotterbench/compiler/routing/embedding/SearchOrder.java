package dev.trotterbench.compiler.routing.embedding;

import dev.trotterbench.common.Cancellation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The order in which {@link ShapeSearch} places a circuit's qubits, chosen so that a wrong choice
 * shows soon. Cycles of bonds come first, each closed before the next is begun. The trees that hang
 * from them come after, with the leaves last.
 */
final class SearchOrder {
  /**
   * One qubit to place.
   *
   * @param earlier its partners that are placed before it
   * @param goal the qubit at which its cycle closes, or −1
   * @param toGoal the bonds from here to there
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Step(int qubit, int[] earlier, int goal, int toGoal) {}

  private final Bonds bonds;
  private final List<Step> steps = new ArrayList<>();
  private final boolean[] isPlaced;

  /** The round in which a qubit goes if leaves are plucked again and again; on a cycle, never. */
  private final int[] heights;

  private SearchOrder(Bonds bonds) {
    this.bonds = bonds;
    isPlaced = new boolean[bonds.qubits()];
    heights = heights(bonds);
  }

  static List<Step> of(Bonds bonds) {
    SearchOrder order = new SearchOrder(bonds);
    IntStream.range(0, bonds.qubits())
        .boxed()
        .sorted(
            Comparator.<Integer>comparingInt(qubit -> -order.heights[qubit])
                .thenComparingInt(qubit -> -bonds.degree(qubit)))
        .forEach(order::addPiece);
    return order.steps;
  }

  private void addPiece(int root) {
    if (isPlaced[root]) {
      return;
    }
    int first = steps.size();
    add(root, -1, 0);
    for (int leastHeight : new int[] {Integer.MAX_VALUE, 1, 0}) {
      for (int i = first; i < steps.size(); i++) {
        Cancellation.check();
        int from = steps.get(i).qubit;
        for (int next : bonds.graph.neighbours(from)) {
          if (!isPlaced[next] && heights[next] >= leastHeight) {
            addWayBack(from, next);
          }
        }
      }
    }
  }

  /** Adds the shortest way on to a placed qubit, or if there is none, the one qubit alone. */
  private void addWayBack(int from, int start) {
    Map<Integer, Integer> parents = new HashMap<>(Map.of(start, from));
    Deque<Integer> queue = new ArrayDeque<>(List.of(start));
    while (!queue.isEmpty() && heights[start] == Integer.MAX_VALUE) {
      int here = queue.remove();
      for (int next : bonds.graph.neighbours(here)) {
        if (isPlaced[next] && (here != start || next != from)) {
          Deque<Integer> way = new ArrayDeque<>();
          for (int back = here; back != from; back = parents.getOrDefault(back, from)) {
            way.push(back);
          }
          while (!way.isEmpty()) {
            int toGoal = way.size();
            add(way.pop(), next, toGoal);
          }
          return;
        }
        if (!isPlaced[next] && parents.putIfAbsent(next, here) == null) {
          queue.add(next);
        }
      }
    }
    add(start, -1, 0);
  }

  private void add(int qubit, int goal, int toGoal) {
    int[] earlier = IntStream.of(bonds.graph.neighbours(qubit)).filter(q -> isPlaced[q]).toArray();
    steps.add(new Step(qubit, earlier, goal, toGoal));
    isPlaced[qubit] = true;
  }

  private static int[] heights(Bonds bonds) {
    int[] degrees = IntStream.range(0, bonds.qubits()).map(bonds::degree).toArray();
    int[] heights = IntStream.of(degrees).map(d -> d < 2 ? 0 : Integer.MAX_VALUE).toArray();
    Deque<Integer> leaves = new ArrayDeque<>();
    IntStream.range(0, degrees.length).filter(qubit -> degrees[qubit] < 2).forEach(leaves::add);
    while (!leaves.isEmpty()) {
      int leaf = leaves.remove();
      for (int partner : bonds.graph.neighbours(leaf)) {
        if (--degrees[partner] == 1) {
          heights[partner] = heights[leaf] + 1;
          leaves.add(partner);
        }
      }
    }
    return heights;
  }
}
