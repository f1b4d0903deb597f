package dev.trotterbench.ordering.path;

import dev.trotterbench.common.Cancellation;
import dev.trotterbench.common.Supported;
import dev.trotterbench.ordering.sequence.Permutations;
import dev.trotterbench.pauli.PauliTerm;
import java.util.List;

/**
 * A travelling-salesperson path through stops 0 to k − 1, from a fixed start to a fixed end. Both
 * of those have the number k: {@code distance[k][i]} is the way in, {@code distance[i][k]} the way
 * out. Between stops the distance is symmetric.
 */
@Supported
public final class PathProblem {
  private final int[][] distance;

  /** The path comes from the nearest term of {@code before}, and likewise goes to {@code after}. */
  PathProblem(List<PauliTerm> stops, List<PauliTerm> before, List<PauliTerm> after) {
    int count = stops.size();
    distance = new int[count + 1][count + 1];
    for (int a = 0; a < count; a++) {
      Cancellation.check();
      for (int b = 0; b < a; b++) {
        distance[a][b] = CnotDistance.between(stops.get(a).pauli(), stops.get(b).pauli());
        distance[b][a] = distance[a][b];
      }
      distance[count][a] = nearest(stops.get(a), before);
      distance[a][count] = nearest(stops.get(a), after);
    }
  }

  /** With no neighbours the circuit ends, which is the distance to the identity. */
  private static int nearest(PauliTerm stop, List<PauliTerm> neighbours) {
    int least = neighbours.isEmpty() ? stop.pauli().weight() : Integer.MAX_VALUE;
    for (PauliTerm neighbour : neighbours) {
      least = Math.min(least, CnotDistance.between(stop.pauli(), neighbour.pauli()));
    }
    return least;
  }

  /** The number of stops, and so the number of the start and the end. */
  public int stops() {
    return distance.length - 1;
  }

  public int distance(int from, int to) {
    return distance[from][to];
  }

  /** The stops in the order in which they were given. */
  int[] givenPath() {
    return Permutations.identity(stops());
  }

  public int length(int[] path) {
    int length = 0;
    int last = stops();
    for (int stop : path) {
      length += distance[last][stop];
      last = stop;
    }
    return length + distance[last][stops()];
  }

  /** The second path only if it is shorter. */
  int[] shorter(int[] first, int[] second) {
    return length(second) < length(first) ? second : first;
  }
}
