package dev.trotterbench.ordering.cover;

import dev.trotterbench.common.Cancellation;
import dev.trotterbench.common.WorkBudget;
import dev.trotterbench.ordering.sequence.Permutations;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * Orders M cliques for low Trotter error, by the paper's heuristic. Each pair of cliques starts a
 * candidate, which goes on to the unused clique that shares the most commuting pairs with the last.
 * The candidate with the least Σ|ab| over the conflicts between neighbouring cliques wins. Ties go
 * to the earlier clique of the cover. O(n² + M⁴).
 */
final class CliqueOrder {
  /** The most cliques whose tables are built; those take 48 MB. */
  private static final int CLIQUE_LIMIT = 2048;

  private static final long WORK_BOUND = 1_000_000_000L;

  private final int count;

  /** Σ|ab| over the conflicts between two cliques. */
  private final double[][] commutator;

  /** For each clique, all cliques by descending number of commuting pairs shared with it. */
  private final int[][] preference;

  private CliqueOrder(CommutationGraph graph, List<int[]> cliques) {
    count = cliques.size();
    int[] cliqueOf = new int[graph.size()];
    double[] magnitude = new double[graph.size()];
    for (int clique = 0; clique < count; clique++) {
      for (int term : cliques.get(clique)) {
        cliqueOf[term] = clique;
        magnitude[term] = graph.term(term).magnitude();
      }
    }
    commutator = new double[count][count];
    preference = new int[count][count];
    for (int clique = 0; clique < count; clique++) {
      long[] conflicts = new long[count];
      for (int term : cliques.get(clique)) {
        Cancellation.check();
        for (int other : graph.conflicts(term).toArray()) {
          conflicts[cliqueOf[other]]++;
          commutator[clique][cliqueOf[other]] += magnitude[term] * magnitude[other];
        }
      }
      long[] keys = new long[count];
      for (int other = 0; other < count; other++) {
        long pairs = (long) cliques.get(clique).length * cliques.get(other).length;
        keys[other] = (conflicts[other] - pairs) * count + other;
      }
      Arrays.sort(keys);
      for (int rank = 0; rank < count; rank++) {
        preference[clique][rank] = Math.floorMod(keys[rank], count);
      }
    }
  }

  static List<int[]> arrange(CommutationGraph graph, List<int[]> cliques, Consumer<String> notes) {
    if (cliques.size() <= 2) {
      return cliques;
    }
    if (cliques.size() > CLIQUE_LIMIT) {
      notes.accept("more than " + CLIQUE_LIMIT + " cliques stay in the order of their cover");
      return cliques;
    }
    return Arrays.stream(new CliqueOrder(graph, cliques).best(notes))
        .mapToObj(cliques::get)
        .toList();
  }

  /** Tries every first clique with its favourite second, then with its next, and so on. */
  private int[] best(Consumer<String> notes) {
    WorkBudget budget = new WorkBudget(WORK_BOUND);
    int[] best = Permutations.identity(count);
    int[] candidate = new int[count];
    double least = Double.POSITIVE_INFINITY;
    for (int rank = 0; rank < count; rank++) {
      for (int first = 0; first < count; first++) {
        if (budget.isSpent()) {
          notes.accept(
              "the clique order reached its work bound and took the best candidate so far");
          return best;
        }
        candidate[0] = first;
        candidate[1] = preference[first][rank];
        double score = first == candidate[1] ? least : complete(candidate, least, budget);
        // A candidate and its reverse differ by rounding alone; the earlier stays.
        if (score < least * (1 - 1e-12)) {
          least = score;
          best = candidate.clone();
        }
      }
    }
    return best;
  }

  /** Fills in the candidate from its first two and scores it, giving up at the bound. */
  private double complete(int[] candidate, double bound, WorkBudget budget) {
    boolean[] used = new boolean[count];
    used[candidate[0]] = true;
    used[candidate[1]] = true;
    double score = commutator[candidate[0]][candidate[1]];
    budget.spend(count);
    for (int place = 2; place < count && score < bound; place++) {
      int[] wishes = preference[candidate[place - 1]];
      int rank = 0;
      while (used[wishes[rank]]) {
        rank++;
      }
      budget.spend(rank + 1L);
      candidate[place] = wishes[rank];
      used[wishes[rank]] = true;
      score += commutator[candidate[place - 1]][wishes[rank]];
    }
    return score;
  }
}
