package dev.trotterbench.compiler.routing;

import dev.trotterbench.common.Cancellation;
import dev.trotterbench.device.CouplingGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Goes once through a product, and joins each rotation's qubits in a tree on the graph. They are
 * swapped towards a meeting place, and stay there. Or they stay where they are, and the tree
 * crosses the qubits between them.
 *
 * <p>The meeting place is nearest in sum to the qubits, and in part to where they are wanted next.
 * Unlike a router that sees one CNOT at a time, this moves a stray qubit to the others and not the
 * others to it.
 */
final class GatheringPass {
  /** A longer string is always crossed, since gathering it would tear the layout apart. */
  static final int MAX_GATHERED = 32;

  private static final int MAX_USES_AHEAD = 8;

  /**
   * How to join the qubits.
   *
   * @param foresight the weight of where a qubit is wanted next, beside 1 for where it is
   */
  record Policy(boolean swaps, double foresight) {}

  /** Is told what to apply. */
  interface Output {
    void swap(int one, int other);

    /**
     * Applies a rotation whose qubits all lie in the tree.
     *
     * @param tree pairs of a place and its parent, each after its parent's own pair
     * @param places of all qubits
     */
    void rotate(int rotation, int root, List<int[]> tree, int[] places);
  }

  private final CouplingGraph graph;
  private final int[][] distances;
  private final int[][] supports;

  /** For each rotation and each of its qubits, the next short rotation on that qubit, or −1. */
  private final int[][] nextUses;

  private long cnots;
  private long work;

  GatheringPass(CouplingGraph graph, int[][] distances, List<int[]> supports) {
    this.graph = graph;
    this.distances = distances;
    this.supports = supports.toArray(int[][]::new);
    nextUses = new int[supports.size()][];
    int[] next = new int[graph.qubits()];
    Arrays.fill(next, -1);
    for (int rotation = supports.size() - 1; rotation >= 0; rotation--) {
      int[] support = supports.get(rotation);
      nextUses[rotation] = IntStream.of(support).map(qubit -> next[qubit]).toArray();
      if (support.length > 1 && support.length <= MAX_GATHERED) {
        for (int qubit : support) {
          next[qubit] = rotation;
        }
      }
    }
  }

  /** Of the last run, before any cancel. */
  long cnots() {
    return cnots;
  }

  /** About the distances that all runs have looked up. */
  long work() {
    return work;
  }

  /** Returns the layout at the end. */
  int[] run(int[] layout, Policy policy, Output out) {
    int[] places = layout.clone();
    int[] occupants = new int[places.length];
    IntStream.range(0, places.length).forEach(qubit -> occupants[places[qubit]] = qubit);
    Output counting =
        new Output() {
          @Override
          public void swap(int one, int other) {
            int first = occupants[one];
            occupants[one] = occupants[other];
            occupants[other] = first;
            places[occupants[one]] = one;
            places[first] = other;
            cnots += 3;
            work += 10;
            out.swap(one, other);
          }

          @Override
          public void rotate(int rotation, int root, List<int[]> tree, int[] now) {
            cnots += 4L * tree.size() - 2L * (supports[rotation].length - 1);
            out.rotate(rotation, root, tree, now);
          }
        };
    cnots = 0;
    for (int rotation = 0; rotation < supports.length; rotation++) {
      Cancellation.check();
      join(rotation, places, policy, counting);
    }
    return places;
  }

  /** Grows the tree by the nearest qubit each time, so none is pushed aside on another's way. */
  private void join(int rotation, int[] places, Policy policy, Output out) {
    int[] at = IntStream.of(supports[rotation]).map(qubit -> places[qubit]).toArray();
    boolean swaps = policy.swaps && at.length <= MAX_GATHERED && !areJoined(at);
    int root = swaps ? meetingPlace(at, wishes(rotation, places), policy) : at[at.length - 1];
    List<int[]> tree = new ArrayList<>();
    int[] nearest = new int[at.length];
    Arrays.fill(nearest, root);
    for (int left = at.length; left > 0; ) {
      int next = 0;
      for (int i = 1; i < left; i++) {
        next = distances[nearest[i]][at[i]] < distances[nearest[next]][at[next]] ? i : next;
      }
      int place = at[next];
      int parent = nearest[next];
      int gap = left == at.length ? 0 : 1;
      while (swaps && distances[parent][place] > gap) {
        int step = towards(place, parent);
        out.swap(place, step);
        place = step;
      }
      left--;
      at[next] = at[left];
      nearest[next] = nearest[left];
      while (parent != place) {
        int step = towards(parent, place);
        tree.add(new int[] {step, parent});
        parent = step;
        for (int i = 0; i < left; i++) {
          nearest[i] = distances[step][at[i]] < distances[nearest[i]][at[i]] ? step : nearest[i];
        }
        work += 20 + 2L * left;
      }
    }
    out.rotate(rotation, root, tree, places);
  }

  private boolean areJoined(int[] at) {
    int[] queue = at.clone();
    int joined = 1;
    for (int from = 0; from < joined; from++) {
      for (int i = joined; i < queue.length; i++) {
        int place = queue[i];
        if (distances[queue[from]][place] == 1) {
          queue[i] = queue[joined];
          queue[joined++] = place;
        }
      }
    }
    return joined == at.length;
  }

  /** For each qubit, the middle of the partners that it will next be joined with. */
  private int[] wishes(int rotation, int[] places) {
    int[] support = supports[rotation];
    IntStream.Builder wishes = IntStream.builder();
    for (int i = 0; i < support.length; i++) {
      int use = nextUses[rotation][i];
      for (int ahead = 0; use >= 0 && ahead < MAX_USES_AHEAD; ahead++) {
        work += 50 + 5L * supports[use].length;
        int[] others =
            IntStream.of(supports[use])
                .filter(other -> Arrays.binarySearch(support, other) < 0)
                .map(other -> places[other])
                .toArray();
        if (others.length > 0) {
          wishes.add(mostCentral(others, others, new int[0], 0));
          break;
        }
        use = nextUses[use][Arrays.binarySearch(supports[use], support[i])];
      }
    }
    return wishes.build().toArray();
  }

  private int meetingPlace(int[] at, int[] wishes, Policy policy) {
    int place = mostCentral(at, at, wishes, policy.foresight);
    while (true) {
      int next = mostCentral(graph.neighbours(place), at, wishes, policy.foresight);
      if (way(next, at, wishes, policy.foresight) >= way(place, at, wishes, policy.foresight)) {
        return place;
      }
      place = next;
    }
  }

  private int mostCentral(int[] choices, int[] at, int[] wishes, double foresight) {
    int best = choices[0];
    double least = Double.POSITIVE_INFINITY;
    for (int place : choices) {
      double way = way(place, at, wishes, foresight);
      best = way < least ? place : best;
      least = Math.min(least, way);
    }
    return best;
  }

  private double way(int place, int[] at, int[] wishes, double foresight) {
    work += at.length + wishes.length;
    int now = 0;
    for (int other : at) {
      now += distances[place][other];
    }
    int later = 0;
    for (int other : wishes) {
      later += distances[place][other];
    }
    return now + foresight * later;
  }

  private int towards(int from, int goal) {
    int best = from;
    for (int next : graph.neighbours(from)) {
      best = distances[goal][next] < distances[goal][best] ? next : best;
    }
    return best;
  }
}
