package dev.trotterbench.ordering.path;

import dev.trotterbench.common.Cancellation;

/**
 * A shortest path, by the dynamic programme of Bellman, Held and Karp (1962) over the sets of stops
 * left to visit. Ties go to the lower stop. O(k² 2^k) time and O(k 2^k) memory.
 */
final class HeldKarpPath {
  private HeldKarpPath() {}

  static int[] solve(PathProblem problem) {
    int stops = problem.stops();
    // rest[from][left] is the shortest way through the set `left` and on to the end.
    int[][] rest = new int[stops + 1][1 << stops];
    for (int left = 0; left < 1 << stops; left++) {
      Cancellation.check();
      for (int from = 0; from < stops; from++) {
        if (left == 0) {
          rest[from][left] = problem.distance(from, stops);
        } else if ((left >> from & 1) == 0) {
          rest[from][left] = via(problem, rest, from, bestNext(problem, rest, from, left), left);
        }
      }
    }
    int[] path = new int[stops];
    int left = (1 << stops) - 1;
    for (int place = 0; place < stops; place++) {
      path[place] = bestNext(problem, rest, place == 0 ? stops : path[place - 1], left);
      left ^= 1 << path[place];
    }
    return path;
  }

  private static int bestNext(PathProblem problem, int[][] rest, int from, int left) {
    int best = -1;
    int least = Integer.MAX_VALUE;
    for (int untried = left; untried != 0; untried &= untried - 1) {
      int next = Integer.numberOfTrailingZeros(untried);
      int length = via(problem, rest, from, next, left);
      if (length < least) {
        least = length;
        best = next;
      }
    }
    return best;
  }

  private static int via(PathProblem problem, int[][] rest, int from, int next, int left) {
    return problem.distance(from, next) + rest[next][left ^ (1 << next)];
  }
}
