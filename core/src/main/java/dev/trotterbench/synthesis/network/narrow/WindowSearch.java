package dev.trotterbench.synthesis.network.narrow;

import dev.trotterbench.synthesis.network.moves.Network;
import dev.trotterbench.synthesis.network.moves.NetworkJoiner;
import dev.trotterbench.synthesis.schedule.Objective;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Improves a network of any width, a few qubits at a time. A sweep cuts it into random windows and
 * searches each anew with {@link FrameSearch}. A window is replaced even by one of equal length, if
 * that adds little depth, so the network drifts along plateaus until it finds a way down. Windows
 * pay no heed to the borders of parts, and so save gates where parts meet. A sweep takes linear
 * time.
 */
public final class WindowSearch {
  private static final int NARROWEST = 4;
  private static final int WIDEST = 8;
  private static final int SHORTEST = 3;
  private static final int LONGEST = 24;
  private static final int BEAM_WIDTH = 3;

  /** A round is a sweep each way. So many in a row without a gain end the search. */
  private static final int PATIENCE = 150;

  /** Moving commuting gates takes as long as a sweep, and gains little each time. */
  private static final int ROUNDS_PER_SCHEDULE = 4;

  /** How much deeper than the best a network may drift in search of fewer CNOTs. */
  private static final double DEPTH_DRIFT = 0.3;

  /** What cutting, joining and scheduling cost for each step. */
  private static final long WORK_PER_STEP = 1500;

  private final boolean ordered;
  private final Objective objective;
  private final SplittableRandom random;
  private long left;

  /** The budget is in the units of {@link FrameScorer#work}. */
  public WindowSearch(boolean ordered, Objective objective, long budget, long seed) {
    this.ordered = ordered;
    this.objective = objective;
    left = budget;
    random = new SplittableRandom(seed);
  }

  public Network improve(Network given) {
    Network best = given;
    Network current = given;
    int rounds = 0;
    for (int idle = 0; idle < PATIENCE && left > 2 * WORK_PER_STEP * given.steps().size(); idle++) {
      int allowed = (int) (best.depth() * (objective == Objective.COUNT ? 1 + DEPTH_DRIFT : 1));
      current = swept(swept(current, allowed).reversed(), allowed).reversed();
      current = rounds++ % ROUNDS_PER_SCHEDULE == 0 ? current.scheduled() : current;
      if (Network.bestFirst(objective).compare(current, best) < 0) {
        best = current;
        idle = 0;
      }
    }
    return best;
  }

  private Network swept(Network network, int allowedDepth) {
    left -= WORK_PER_STEP * network.steps().size();
    WindowCutter cutter = new WindowCutter(network);
    NetworkJoiner joiner = new NetworkJoiner(network.qubits());
    int[] clock = new int[network.qubits()];
    while (cutter.hasNext()) {
      NetworkWindow window =
          cutter.next(random.nextInt(NARROWEST, WIDEST + 1), random.nextInt(SHORTEST, LONGEST + 1));
      int[] arrivals = window.qubits().stream().mapToInt(qubit -> clock[qubit]).toArray();
      int[] tails = window.qubits().stream().mapToInt(cutter::layersLeft).toArray();
      Network old = window.network();
      Network chosen = old.cnots() < SHORTEST || left < 0 ? old : searched(window).orElse(old);
      int oldPath = longestPath(old, arrivals, tails);
      int newPath = longestPath(chosen, arrivals, tails);
      boolean shorter = chosen.cnots() < old.cnots();
      boolean fits = newPath <= Math.max(oldPath, allowedDepth);
      boolean accepted =
          objective == Objective.COUNT ? shorter || fits : newPath <= oldPath || (shorter && fits);
      chosen = accepted ? chosen : old;
      joiner.add(chosen, window.qubits()::get, rotation -> rotation);
      int[] departures = chosen.clocksAfter(arrivals);
      for (int i = 0; i < departures.length; i++) {
        clock[window.qubits().get(i)] = departures[i];
      }
    }
    joiner.add(network.withoutSteps(), qubit -> qubit, rotation -> rotation);
    return joiner.network();
  }

  /** The layers of the longest path through a window, given those before and after each qubit. */
  private static int longestPath(Network window, int[] arrivals, int[] tails) {
    int[] departures = window.clocksAfter(arrivals);
    int longest = 0;
    for (int qubit = 0; qubit < tails.length; qubit++) {
      longest = Math.max(longest, departures[qubit] + tails[qubit]);
    }
    return longest;
  }

  private Optional<Network> searched(NetworkWindow window) {
    FramePath path = FramePath.of(window.network(), ordered);
    FrameSearch search =
        new FrameSearch(
            window.qubits().size(), BEAM_WIDTH, FrameWeights.FITTED.varied(random), random.split());
    Optional<FramePath> found = search.shortcut(path.withoutLooseRotations());
    left -= search.work() + WORK_PER_STEP * window.network().steps().size();
    return found.map(other -> window.replacement(path, other.moves()));
  }
}
