package dev.trotterbench.ordering.sequence;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.trotterbench.common.Cancellation;
import dev.trotterbench.formula.ProductFormula;
import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.synthesis.schedule.Colouring;
import dev.trotterbench.synthesis.schedule.SupportClusters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * An order for shallow circuits. Terms on the same qubits form a group, and a group joins a larger
 * one whose qubits hold its own, as the terms of one bond do. These clusters are coloured so that
 * those of one colour share no qubit, and go colour by colour; so do the groups inside a cluster.
 * The terms on one qubit go first, unless {@link LayerSequence} finds better for a symmetric
 * formula. The time is about linear for a lattice.
 */
public final class Layers {
  private static final int MAX_RETRIES = 30;

  /** Retries end when they have coloured so many bonds in all. */
  private static final int BONDS_TO_RETRY = 10_000;

  private Layers() {}

  /** The same for any order of the terms. Of the formula, only its Trotter order matters. */
  public static List<PauliTerm> order(List<PauliTerm> terms, ProductFormula formula) {
    List<PauliTerm> sorted = TermOrders.sorted(terms, TermOrders.LEX);
    List<PauliTerm> wider = sorted.stream().filter(term -> term.pauli().weight() > 1).toList();
    List<List<PauliTerm>> layers = new ArrayList<>();
    layers.add(sorted.stream().filter(term -> term.pauli().weight() <= 1).toList());
    List<List<PauliTerm>> clusters =
        SupportClusters.of(wider.stream().map(PauliTerm::pauli).toList(), 0).stream()
            .map(members -> members.stream().map(wider::get).toList())
            .toList();
    for (List<List<PauliTerm>> layer : byColour(clusters)) {
      layers.add(
          layer.stream()
              .flatMap(cluster -> byColour(groups(cluster)).stream())
              .flatMap(List::stream)
              .flatMap(List::stream)
              .toList());
    }
    return formula.order() == 1
        ? layers.stream().flatMap(List::stream).toList()
        : LayerSequence.symmetric(layers);
  }

  /** Neighbours by label share the most gates. */
  private static List<List<PauliTerm>> groups(List<PauliTerm> cluster) {
    Cancellation.check();
    return List.copyOf(
        cluster.stream()
            .sorted(TermOrders.LEX)
            .collect(
                groupingBy(
                    term -> Arrays.stream(term.pauli().support()).boxed().toList(),
                    LinkedHashMap::new,
                    toList()))
            .values());
  }

  private static Collection<List<List<PauliTerm>>> byColour(List<List<PauliTerm>> groups) {
    int[] colours = fewestColours(groups.stream().map(Layers::qubits).toList());
    Map<Integer, List<List<PauliTerm>>> layers = new TreeMap<>();
    for (int group = 0; group < colours.length; group++) {
      layers.computeIfAbsent(colours[group], first -> new ArrayList<>()).add(groups.get(group));
    }
    return layers.values();
  }

  /** Bonds need as many colours as meet on one qubit. Odd cycles can make a first try take more. */
  private static int[] fewestColours(List<int[]> sets) {
    int[] best = Colouring.of(sets);
    if (sets.stream().anyMatch(set -> set.length > 2)) {
      return best;
    }
    Map<Integer, Integer> degrees = new HashMap<>();
    sets.stream()
        .flatMapToInt(Arrays::stream)
        .forEach(qubit -> degrees.merge(qubit, 1, Integer::sum));
    int least = degrees.values().stream().max(Integer::compare).orElse(0);
    List<Integer> order = new ArrayList<>(IntStream.range(0, sets.size()).boxed().toList());
    Random random = new Random(1);
    for (int retry = 0;
        retry < Math.min(MAX_RETRIES, BONDS_TO_RETRY / (1 + sets.size())) && count(best) > least;
        retry++) {
      Collections.shuffle(order, random);
      int[] shuffled = Colouring.of(order.stream().map(sets::get).toList());
      if (count(shuffled) < count(best)) {
        best = IntStream.range(0, sets.size()).map(set -> shuffled[order.indexOf(set)]).toArray();
      }
    }
    return best;
  }

  private static int count(int[] colours) {
    return Arrays.stream(colours).max().orElse(-1) + 1;
  }

  private static int[] qubits(List<PauliTerm> group) {
    Cancellation.check();
    return group.stream()
        .flatMapToInt(term -> Arrays.stream(term.pauli().support()))
        .distinct()
        .toArray();
  }
}
