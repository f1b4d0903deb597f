package dev.trotterbench.synthesis.schedule;

import dev.trotterbench.common.Cancellation;
import dev.trotterbench.pauli.PauliString;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Sorts strings whose order is free into clusters on few qubits, such as the terms of one bond or
 * one patch of a lattice. A cluster starts with the qubits of the heaviest string left, and takes
 * every string that lies within them. While there is room, it adds the qubit that brings it nearest
 * to holding more. A qubit that joins costs time in proportion to the letters of the strings on it.
 */
public final class SupportClusters {
  /** A heavier string would swallow a whole region, so it clusters only with others like it. */
  private static final int HEAVY = 24;

  /** The strings on one set of qubits. */
  private static final class Group {
    private final int[] support;
    private final List<Integer> members = new ArrayList<>();

    /** How many of its qubits the growing cluster has. */
    private int inside;

    private boolean taken;

    private Group(int[] support) {
      this.support = support;
    }

    private int missing() {
      return support.length - inside;
    }

    private double pull() {
      return members.size() / ((double) missing() * missing() * missing());
    }
  }

  private final List<List<Group>> groupsByQubit;
  private final int widthLimit;

  /** How much the groups that a cluster touches want each qubit. */
  private final double[] pulls;

  private SupportClusters(int qubits, int widthLimit) {
    this.widthLimit = widthLimit;
    pulls = new double[qubits];
    groupsByQubit = Stream.<List<Group>>generate(ArrayList::new).limit(qubits).toList();
  }

  /**
   * The numbers of each cluster's strings, those on the same qubits together. A string of one
   * letter is a cluster by itself. No string is the identity.
   *
   * @param widthLimit the number of qubits to which a cluster may grow
   */
  public static List<List<Integer>> of(List<PauliString> strings, int widthLimit) {
    List<List<Integer>> clusters = new ArrayList<>();
    Map<List<Integer>, Group> groups = new LinkedHashMap<>();
    for (int string = 0; string < strings.size(); string++) {
      Cancellation.check();
      int[] support = strings.get(string).support();
      if (support.length == 1) {
        clusters.add(List.of(string));
      } else {
        List<Integer> key = Arrays.stream(support).boxed().toList();
        groups.computeIfAbsent(key, unused -> new Group(support)).members.add(string);
      }
    }
    if (groups.isEmpty()) {
      return clusters;
    }
    List<Group> heaviestFirst = new ArrayList<>(groups.values());
    heaviestFirst.sort(Comparator.comparingInt(group -> -group.support.length));
    SupportClusters cutter = new SupportClusters(strings.get(0).qubits(), widthLimit);
    for (Group group : heaviestFirst) {
      Arrays.stream(group.support).forEach(qubit -> cutter.groupsByQubit.get(qubit).add(group));
    }
    for (Group seed : heaviestFirst) {
      if (!seed.taken) {
        clusters.add(cutter.new Cluster().grownFrom(seed));
      }
    }
    return clusters;
  }

  private final class Cluster {
    private final List<Integer> members = new ArrayList<>();
    private final BitSet qubits = new BitSet();
    private final List<Group> touched = new ArrayList<>();

    private List<Integer> grownFrom(Group seed) {
      int weight = seed.support.length;
      int leastWeight = weight > Math.max(HEAVY, widthLimit) ? weight / 2 : 0;
      Arrays.stream(seed.support).forEach(qubit -> add(qubit, leastWeight));
      for (int next = mostWanted(); next >= 0; next = mostWanted()) {
        add(next, leastWeight);
      }
      touched.forEach(group -> group.inside = 0);
      return members;
    }

    private void add(int qubit, int leastWeight) {
      Cancellation.check();
      qubits.set(qubit);
      groupsByQubit.get(qubit).removeIf(group -> group.taken);
      for (Group group : groupsByQubit.get(qubit)) {
        if (group.inside++ == 0) {
          touched.add(group);
        }
        int weight = group.support.length;
        int enough = leastWeight > 0 ? weight - weight / 8 : weight;
        if (group.inside >= enough && weight >= leastWeight) {
          group.taken = true;
          members.addAll(group.members);
        }
      }
    }

    /** Negative if no further string would fit. */
    private int mostWanted() {
      int room = widthLimit - qubits.cardinality();
      if (room <= 0) {
        return -1;
      }
      touched.removeIf(group -> group.taken);
      List<Group> fitting = touched.stream().filter(group -> group.missing() <= room).toList();
      fitting.forEach(group -> Arrays.stream(group.support).forEach(qubit -> pulls[qubit] = 0));
      int best = -1;
      for (Group group : fitting) {
        for (int qubit : group.support) {
          if (!qubits.get(qubit)) {
            pulls[qubit] += group.pull();
            best = best < 0 || pulls[qubit] > pulls[best] ? qubit : best;
          }
        }
      }
      return best;
    }
  }
}
