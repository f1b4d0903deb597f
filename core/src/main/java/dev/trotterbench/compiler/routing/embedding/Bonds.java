package dev.trotterbench.compiler.routing.embedding;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.Gate;
import dev.trotterbench.device.CouplingGraph;
import dev.trotterbench.device.CouplingGraph.Edge;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The pairs of a circuit's qubits that share a gate, and how many gates each pair has. */
final class Bonds {
  final CouplingGraph graph;
  private final Map<Edge, Integer> uses;

  private Bonds(int qubits, Map<Edge, Integer> uses) {
    this.uses = uses;
    graph = new CouplingGraph(qubits, uses.keySet());
  }

  static Bonds of(Circuit circuit) {
    Map<Edge, Integer> uses = new LinkedHashMap<>();
    for (Gate gate : circuit.gates()) {
      if (gate.isOnTwoQubits()) {
        uses.merge(Edge.of(gate.qubit(), gate.target()), 1, Integer::sum);
      }
    }
    return new Bonds(Math.max(1, circuit.qubits()), uses);
  }

  int qubits() {
    return graph.qubits();
  }

  int count() {
    return uses.size();
  }

  int degree(int qubit) {
    return graph.neighbours(qubit).length;
  }

  Bonds without(Edge bond) {
    Map<Edge, Integer> rest = new LinkedHashMap<>(uses);
    rest.remove(bond);
    return new Bonds(qubits(), rest);
  }

  /** The least used first, and among those the ones between crowded qubits. */
  Comparator<Edge> dispensableFirst() {
    return Comparator.<Edge>comparingInt(bond -> uses.getOrDefault(bond, 0))
        .thenComparingInt(bond -> -degree(bond.low()) - degree(bond.high()));
  }

  boolean lieOn(CouplingGraph machine, int[] layout) {
    return uses.keySet().stream()
        .allMatch(bond -> machine.hasEdge(layout[bond.low()], layout[bond.high()]));
  }

  /**
   * All qubits in a row in which much-used bonds join neighbours. If the bonds form chains, these
   * lie end to end, and a ring is cut open.
   */
  int[] spine() {
    int[] otherEnd = IntStream.range(0, qubits()).toArray();
    int[] degrees = new int[qubits()];
    List<Edge> kept = new ArrayList<>();
    for (Edge bond : graph.edges().stream().sorted(dispensableFirst().reversed()).toList()) {
      if (degrees[bond.low()] < 2
          && degrees[bond.high()] < 2
          && otherEnd[bond.low()] != bond.high()) {
        int one = otherEnd[bond.low()];
        int other = otherEnd[bond.high()];
        otherEnd[one] = other;
        otherEnd[other] = one;
        degrees[bond.low()]++;
        degrees[bond.high()]++;
        kept.add(bond);
      }
    }
    CouplingGraph chains = new CouplingGraph(qubits(), kept);
    IntStream.Builder row = IntStream.builder();
    for (int end = 0; end < qubits(); end++) {
      int last = -1;
      int here = degrees[end] < 2 && end <= otherEnd[end] ? end : -1;
      while (here >= 0) {
        row.add(here);
        int before = last;
        last = here;
        here = IntStream.of(chains.neighbours(here)).filter(q -> q != before).findAny().orElse(-1);
      }
    }
    return row.build().toArray();
  }

  /** How many bonds join neighbours in the row. */
  int countAlong(int[] row) {
    return (int)
        IntStream.range(1, row.length).filter(i -> graph.hasEdge(row[i - 1], row[i])).count();
  }
}
