package dev.trotterbench.synthesis;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Spends a budget of work on a short route from the identity frame back to it. A greedy pass shows
 * what a pass costs. Beams as wide as the budget allows then go forwards and backwards. The rest of
 * the budget goes on detours: a random section is searched anew, in either direction, and replaced
 * by any route that is no longer, so that the search drifts along plateaus until it finds a way
 * down.
 */
final class RouteSearch {
  private static final double BEAM_SHARE = 0.4;
  private static final int SECTION_LENGTH = 48;
  private static final int DETOURS_PER_SECTION = 24;
  private static final int SHORTEST_DETOUR = 6;
  private static final int LONGEST_DETOUR = 20;
  private static final int DETOUR_WIDTH = 4;

  private final int qubits;
  private final long budget;
  private final SplittableRandom random;
  private long work;

  /** The budget is in the units of {@link Appraiser#work}. The greedy pass may exceed it. */
  RouteSearch(int qubits, long budget, long seed) {
    this.qubits = qubits;
    this.budget = budget;
    this.random = new SplittableRandom(seed);
  }

  long work() {
    return work;
  }

  /** No axis is the identity. */
  Route find(List<Axis> axes) {
    Frame identity = Frame.identity(qubits);
    BeamSearch greedy = new BeamSearch(qubits, 1, Weights.FITTED, random.nextLong());
    Route best = greedy.route(identity, axes, identity, Integer.MAX_VALUE).orElseThrow();
    work = greedy.work();
    // With two moves or none a route cannot be beaten.
    if (best.length() <= 2 || 2 * work > budget) {
      return best;
    }
    int width = (int) Math.min(Math.max(1, BEAM_SHARE * budget / 2 / work), 8.0 * best.length());
    best = search(best, width, Weights.FITTED).orElse(best);
    best = search(best.reversed(), width, Weights.FITTED).map(Route::reversed).orElse(best);
    while (work < budget) {
      int length = Math.min(best.length(), SECTION_LENGTH);
      int from = sectionStart(best, length);
      Route section = best.section(from, from + length);
      work += 400L * best.axes().size();
      for (int i = 0; i < DETOURS_PER_SECTION && work < budget; i++) {
        section = random.nextBoolean() ? detour(section) : detour(section.reversed()).reversed();
      }
      best = best.withSection(from, from + length, section);
    }
    return best;
  }

  private Route detour(Route route) {
    int length = Math.min(route.length(), random.nextInt(SHORTEST_DETOUR, LONGEST_DETOUR + 1));
    int from = sectionStart(route, length);
    work += 200L * route.axes().size() + 4000;
    return search(route.section(from, from + length), DETOUR_WIDTH, Weights.FITTED.varied(random))
        .map(section -> route.withSection(from, from + length, section))
        .orElse(route);
  }

  /** Draws the section's middle evenly, so that the route's ends get their share. */
  private int sectionStart(Route route, int length) {
    int start = random.nextInt(route.length() + 1) - length / 2;
    return Math.max(0, Math.min(route.length() - length, start));
  }

  /** A route with the same ends and rotations that is no longer, if one beam finds it. */
  private Optional<Route> search(Route known, int width, Weights weights) {
    BeamSearch search = new BeamSearch(qubits, width, weights, random.nextLong());
    Optional<Route> found =
        search.route(known.stop(0), known.axes(), known.stop(known.length()), known.length());
    work += search.work();
    return found;
  }
}
