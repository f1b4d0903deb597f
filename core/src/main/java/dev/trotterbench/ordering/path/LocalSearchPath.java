package dev.trotterbench.ordering.path;

import dev.trotterbench.common.Cancellation;
import dev.trotterbench.ordering.sequence.Permutations;
import dev.trotterbench.ordering.sequence.StretchMove;

/**
 * Starts from the nearest-neighbour path and from the given one, and shortens each until no
 * reversal of a stretch (2-opt, Croes 1958) and no move of up to three stops (Or-opt, Or 1976)
 * helps. The first improvement found is taken. O(k²) a pass.
 */
final class LocalSearchPath {
  private static final int LONGEST_MOVE = 3;

  private LocalSearchPath() {}

  static int[] solve(PathProblem problem) {
    return problem.shorter(
        improved(problem, nearestNeighbour(problem)), improved(problem, problem.givenPath()));
  }

  private static int[] nearestNeighbour(PathProblem problem) {
    int[] path = problem.givenPath();
    int last = problem.stops();
    for (int place = 0; place < path.length; place++) {
      int nearest = place;
      for (int other = place + 1; other < path.length; other++) {
        if (problem.distance(last, path[other]) < problem.distance(last, path[nearest])) {
          nearest = other;
        }
      }
      last = path[nearest];
      System.arraycopy(path, place, path, place + 1, nearest - place);
      path[place] = last;
    }
    return path;
  }

  private static int[] improved(PathProblem problem, int[] path) {
    // The route is the path between its start and its end, so that every stop has two neighbours.
    int[] route = new int[path.length + 2];
    route[0] = problem.stops();
    route[path.length + 1] = problem.stops();
    System.arraycopy(path, 0, route, 1, path.length);
    boolean shortened = true;
    while (shortened) {
      shortened = false;
      for (int from = 1; from <= path.length; from++) {
        Cancellation.check();
        shortened |= reverseStretch(problem, route, from);
        for (int to = from + 1; to <= from + LONGEST_MOVE && to < route.length; to++) {
          shortened |= moveStretch(problem, route, from, to);
        }
      }
    }
    System.arraycopy(route, 1, path, 0, path.length);
    return path;
  }

  private static boolean reverseStretch(PathProblem problem, int[] route, int from) {
    int before = route[from - 1];
    for (int to = from + 2; to < route.length; to++) {
      int now = problem.distance(before, route[from]) + problem.distance(route[to - 1], route[to]);
      if (problem.distance(before, route[to - 1]) + problem.distance(route[from], route[to])
          < now) {
        Permutations.reverse(route, from, to);
        return true;
      }
    }
    return false;
  }

  private static boolean moveStretch(PathProblem problem, int[] route, int from, int to) {
    int head = route[from];
    int tail = route[to - 1];
    int saved =
        problem.distance(route[from - 1], head)
            + problem.distance(tail, route[to])
            - problem.distance(route[from - 1], route[to]);
    for (int gap = 1; gap < route.length; gap++) {
      if (gap >= from && gap <= to) {
        continue;
      }
      int left = route[gap - 1];
      int right = route[gap];
      int forwards = problem.distance(left, head) + problem.distance(tail, right);
      int backwards = problem.distance(left, tail) + problem.distance(head, right);
      if (Math.min(forwards, backwards) - problem.distance(left, right) < saved) {
        new StretchMove(from, to, gap, backwards < forwards).applyTo(route);
        return true;
      }
    }
    return false;
  }
}
