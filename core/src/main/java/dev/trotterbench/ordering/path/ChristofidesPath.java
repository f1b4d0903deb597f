package dev.trotterbench.ordering.path;

import dev.trotterbench.common.Cancellation;
import dev.trotterbench.ordering.sequence.Permutations;
import java.util.List;
import org.jgrapht.Graph;
import org.jgrapht.alg.tour.ChristofidesThreeHalvesApproxMetricTSP;
import org.jgrapht.graph.SimpleWeightedGraph;

/**
 * The paper's path: a round trip by Christofides' algorithm (1976), at most 1.5 times the shortest,
 * with its longest edge cut. Among equally long edges and the two directions, the path that suits
 * the neighbours best wins. O(k³).
 */
final class ChristofidesPath {
  private ChristofidesPath() {}

  static int[] solve(PathProblem problem) {
    int stops = problem.stops();
    int[] tour = stops <= 3 ? problem.givenPath() : roundTrip(problem);
    int[] best = tour;
    int longest = -1;
    for (int cut = 0; cut < stops; cut++) {
      int[] path = tour.clone();
      Permutations.exchange(path, 0, cut, stops);
      int[] reversed = path.clone();
      Permutations.reverse(reversed, 0, stops);
      int edge = problem.distance(path[stops - 1], path[0]);
      if (edge >= longest) {
        int[] directed = problem.shorter(path, reversed);
        best = edge > longest ? directed : problem.shorter(best, directed);
        longest = edge;
      }
    }
    return best;
  }

  private static int[] roundTrip(PathProblem problem) {
    // JGraphT keeps edges in hash sets. Its own edge objects would make ties differ between runs.
    Graph<Integer, Integer> graph = new SimpleWeightedGraph<>(null, null);
    int edge = 0;
    for (int a = 0; a < problem.stops(); a++) {
      Cancellation.check();
      graph.addVertex(a);
      for (int b = 0; b < a; b++) {
        graph.addEdge(b, a, edge);
        graph.setEdgeWeight(edge++, problem.distance(a, b));
      }
    }
    // JGraphT cannot be cancelled, so the solver's limit on stops must keep this call short.
    List<Integer> closed =
        new ChristofidesThreeHalvesApproxMetricTSP<Integer, Integer>()
            .getTour(graph)
            .getVertexList();
    return closed.stream().limit(problem.stops()).mapToInt(Integer::intValue).toArray();
  }
}
