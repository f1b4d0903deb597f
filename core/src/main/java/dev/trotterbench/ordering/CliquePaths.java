package dev.trotterbench.ordering;

import dev.trotterbench.pauli.PauliTerm;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Orders the terms within each group so that the whole sequence has few CNOTs. */
final class CliquePaths {
  private CliquePaths() {}

  /**
   * A first round leads each path from the last term before it towards the next group. A second
   * round knows both neighbours, and keeps the new path only if it is shorter.
   */
  static List<PauliTerm> through(
      List<List<PauliTerm>> groups, PathSolver solver, Set<String> notes) {
    List<List<PauliTerm>> paths = pieces(groups, notes);
    for (int round = 0; round < 2; round++) {
      for (int i = 0; i < paths.size(); i++) {
        List<PauliTerm> stops = paths.get(i);
        List<PauliTerm> before = i == 0 ? List.of() : lastOf(paths.get(i - 1));
        List<PauliTerm> next = i + 1 == paths.size() ? List.of() : paths.get(i + 1);
        List<PauliTerm> after = round == 0 || next.isEmpty() ? next : next.subList(0, 1);
        PathProblem problem = new PathProblem(stops, before, after);
        int[] path = solve(problem, solver, notes);
        List<PauliTerm> ordered = new ArrayList<>(stops.size());
        for (int stop : round == 0 ? path : problem.shorter(problem.givenPath(), path)) {
          ordered.add(stops.get(stop));
        }
        paths.set(i, ordered);
      }
    }
    List<PauliTerm> terms = new ArrayList<>();
    paths.forEach(terms::addAll);
    return terms;
  }

  private static List<PauliTerm> lastOf(List<PauliTerm> path) {
    return path.subList(path.size() - 1, path.size());
  }

  /** The groups in lex order, which keeps alike terms together where a large group is cut. */
  private static List<List<PauliTerm>> pieces(List<List<PauliTerm>> groups, Set<String> notes) {
    int limit = LocalSearchPath.STOP_LIMIT;
    List<List<PauliTerm>> pieces = new ArrayList<>();
    for (List<PauliTerm> group : groups) {
      if (group.size() > limit) {
        notes.add("a path through more than " + limit + " terms was found in pieces of that size");
      }
      pieces.addAll(TermOrders.pieces(group, TermOrders.LEX, limit));
    }
    return pieces;
  }

  private static int[] solve(PathProblem problem, PathSolver solver, Set<String> notes) {
    if (problem.stops() <= solver.stopLimit()) {
      return solver.solve(problem);
    }
    notes.add(
        solver.name()
            + " reached its work bound of "
            + solver.stopLimit()
            + " terms; local-search found the longer paths");
    return new LocalSearchPath().solve(problem);
  }
}
