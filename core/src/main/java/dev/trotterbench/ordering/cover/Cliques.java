package dev.trotterbench.ordering.cover;

import dev.trotterbench.common.Lists;
import dev.trotterbench.ordering.sequence.TermOrders;
import dev.trotterbench.pauli.PauliTerm;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Runs a cover on any number of terms, checks its cliques, and orders them. Each clique has its
 * heaviest term first.
 */
public final class Cliques {
  /** Whether the cliques stay as the cover found them or follow {@link CliqueOrder}. */
  public enum Sequence {
    AS_FOUND,
    BY_HEURISTIC
  }

  private Cliques() {}

  public static List<List<PauliTerm>> of(
      List<PauliTerm> terms, CliqueCover cover, Sequence sequence, Consumer<String> notes) {
    int limit = CommutationGraph.TERM_LIMIT;
    if (terms.size() > limit) {
      notes.accept("the terms were covered in batches of " + limit + ", heaviest first");
    }
    List<List<PauliTerm>> groups = new ArrayList<>();
    for (List<PauliTerm> batch :
        Lists.pieces(TermOrders.sorted(terms, TermOrders.MAGNITUDE), limit)) {
      CommutationGraph graph = new CommutationGraph(batch);
      List<int[]> cliques = checked(cover, graph, notes);
      if (sequence == Sequence.BY_HEURISTIC) {
        cliques = CliqueOrder.arrange(graph, cliques, notes);
      }
      cliques.forEach(clique -> groups.add(graph.terms(clique)));
    }
    return groups;
  }

  /** A plugin is not trusted, and need not put each clique's heaviest term first. */
  private static List<int[]> checked(
      CliqueCover cover, CommutationGraph graph, Consumer<String> notes) {
    List<int[]> cliques = new ArrayList<>();
    TermSet uncovered = TermSet.full(graph.size());
    for (int[] found : cover.cover(graph, notes)) {
      TermSet clique = new TermSet(graph.size());
      for (int term : found) {
        if (term < 0 || term >= graph.size() || !uncovered.contains(term)) {
          throw fault(cover, "repeats or invents the term number " + term);
        }
        int rival = graph.conflicts(term).copy().retainAll(clique).next(0);
        if (rival >= 0) {
          throw fault(
              cover,
              "joins %s and %s, which do not commute"
                  .formatted(graph.term(rival).pauli(), graph.term(term).pauli()));
        }
        uncovered.remove(term);
        clique.add(term);
      }
      if (clique.isEmpty()) {
        throw fault(cover, "makes an empty clique");
      }
      cliques.add(clique.toArray());
    }
    if (!uncovered.isEmpty()) {
      throw fault(cover, "loses the term " + graph.term(uncovered.next(0)).pauli());
    }
    return cliques;
  }

  private static IllegalStateException fault(CliqueCover cover, String fault) {
    return new IllegalStateException("the clique cover '%s' %s".formatted(cover.name(), fault));
  }
}
