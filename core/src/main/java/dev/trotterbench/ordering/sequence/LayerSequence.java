package dev.trotterbench.ordering.sequence;

import dev.trotterbench.common.WorkBudget;
import dev.trotterbench.formula.Merging;
import dev.trotterbench.formula.ProductFormula;
import dev.trotterbench.pauli.PauliRotation;
import dev.trotterbench.pauli.PauliTerm;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Chooses which layers open and close a symmetric step. In r steps of A B C C B A, the last layer
 * is applied r times and the first r + 1 times, since neighbouring half steps merge, but those
 * between are applied 2r times. So costly layers belong at the ends, unless they commute with their
 * neighbours, and then they merge anyway. The likely arrangements are tried and counted.
 */
final class LayerSequence {
  /** So many of the heaviest layers are tried at the ends, besides the first. */
  private static final int CANDIDATES = 4;

  /** In terms times arrangements. */
  private static final long WORK_BOUND = 400_000;

  private record Rated(List<PauliTerm> terms, long eachFurtherStep, long firstStep) {}

  private LayerSequence() {}

  /** Of equally good arrangements, the given one. */
  static List<PauliTerm> symmetric(List<List<PauliTerm>> layers) {
    List<Integer> ends =
        Stream.concat(
                Stream.of(0),
                IntStream.range(1, layers.size())
                    .boxed()
                    .sorted(
                        Comparator.comparingLong(
                            layer ->
                                -cnots(new ProductFormula(1, 1, 1).rotations(layers.get(layer)))))
                    .limit(CANDIDATES))
            .toList();
    List<Rated> tried = new ArrayList<>(List.of(rated(layers)));
    WorkBudget budget = new WorkBudget(WORK_BOUND);
    for (int last : ends) {
      for (int first : ends) {
        if (first != last && !budget.isSpent()) {
          List<List<PauliTerm>> arranged = new ArrayList<>(List.of(layers.get(first)));
          IntStream.range(0, layers.size())
              .filter(layer -> layer != first && layer != last)
              .forEach(layer -> arranged.add(layers.get(layer)));
          arranged.add(layers.get(last));
          tried.add(rated(arranged));
          budget.spend(tried.get(0).terms.size());
        }
      }
    }
    return Collections.min(
            tried,
            Comparator.comparingLong(Rated::eachFurtherStep).thenComparingLong(Rated::firstStep))
        .terms;
  }

  private static Rated rated(List<List<PauliTerm>> layers) {
    List<PauliTerm> terms = layers.stream().flatMap(List::stream).toList();
    long one = cnots(Merging.of(new ProductFormula(1, 1, 2).rotations(terms)));
    long two = cnots(Merging.of(new ProductFormula(1, 2, 2).rotations(terms)));
    return new Rated(terms, two - one, one);
  }

  /** Two for each letter past the first, but at most three for a run of rotations on one pair. */
  private static long cnots(List<PauliRotation> rotations) {
    Map<Integer, Integer> openRun = new HashMap<>();
    BitSet isFull = new BitSet();
    long cnots = 0;
    for (int place = 0; place < rotations.size(); place++) {
      int[] support = rotations.get(place).axis().support();
      Integer run = support.length == 2 ? openRun.get(support[0]) : null;
      if (run != null && run.equals(openRun.get(support[1]))) {
        cnots += isFull.get(run) ? 0 : 1;
        isFull.set(run);
      } else if (support.length > 1) {
        cnots += 2L * (support.length - 1);
        for (int qubit : support) {
          openRun.put(qubit, support.length == 2 ? place : -1 - qubit);
        }
      }
    }
    return cnots;
  }
}
