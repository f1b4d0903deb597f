package dev.trotterbench.ordering.sequence;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.trotterbench.common.Cancellation;
import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.synthesis.schedule.Colouring;
import dev.trotterbench.synthesis.schedule.SupportClusters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An order for shallow circuits. Terms on the same qubits form a group, and a group joins a larger
 * one whose qubits hold its own, as the terms of one bond do. These clusters are coloured so that
 * those of one colour share no qubit, and go colour by colour; so do the groups inside a cluster.
 * The terms on one qubit go first. The time is about linear for a lattice.
 */
public final class Layers {
  private Layers() {}

  public static List<PauliTerm> order(List<PauliTerm> terms) {
    List<PauliTerm> wider = terms.stream().filter(term -> term.pauli().weight() > 1).toList();
    List<PauliTerm> ordered = new ArrayList<>(terms);
    ordered.removeIf(term -> term.pauli().weight() > 1);
    ordered.sort(TermOrders.LEX);
    List<List<PauliTerm>> clusters =
        SupportClusters.of(wider.stream().map(PauliTerm::pauli).toList(), 0).stream()
            .map(members -> members.stream().map(wider::get).toList())
            .toList();
    for (List<PauliTerm> cluster : byColour(clusters)) {
      byColour(groups(cluster)).forEach(ordered::addAll);
    }
    return ordered;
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

  private static List<List<PauliTerm>> byColour(List<List<PauliTerm>> groups) {
    int[] colours = Colouring.of(groups.stream().map(Layers::qubits).toList());
    return IntStream.range(0, colours.length)
        .boxed()
        .sorted(Comparator.comparingInt(group -> colours[group]))
        .map(groups::get)
        .toList();
  }

  private static int[] qubits(List<PauliTerm> group) {
    Cancellation.check();
    return group.stream()
        .flatMapToInt(term -> Arrays.stream(term.pauli().support()))
        .distinct()
        .toArray();
  }
}
