package dev.trotterbench.device;

import dev.trotterbench.circuit.Gate;
import dev.trotterbench.common.Cancellation;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which pairs of a machine's qubits can share a CNOT, in either direction. Immutable. */
public final class CouplingGraph implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The distance between qubits that no path joins. */
  public static final int APART = Integer.MAX_VALUE / 4;

  private final int[][] neighbours;

  /** The qubits that have a number but do not work. No edge touches them. */
  private final BitSet broken;

  /** A pair of qubits, the lower one first. */
  public record Edge(int low, int high) implements Serializable {
    public static Edge of(int one, int other) {
      return new Edge(Math.min(one, other), Math.max(one, other));
    }

    /** A record's own hash gives a dense graph's millions of edges only thousands of values. */
    @Override
    public int hashCode() {
      return (low << 16 | high) * 0x9E3779B9;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Edge edge && low == edge.low && high == edge.high;
    }
  }

  /** How a complete graph travels to each task, in place of its edges. */
  private record Complete(int qubits) implements Serializable {
    private Object readResolve() {
      return complete(qubits);
    }
  }

  public CouplingGraph(int qubits, Collection<Edge> edges) {
    this(qubits, edges, new BitSet());
  }

  CouplingGraph(int qubits, Collection<Edge> edges, BitSet broken) {
    this(neighbours(qubits, edges), broken);
  }

  private CouplingGraph(int[][] neighbours, BitSet broken) {
    this.neighbours = neighbours;
    this.broken = broken;
  }

  /** The graph in which every pair of qubits is an edge. */
  static CouplingGraph complete(int qubits) {
    int[][] neighbours = new int[qubits][qubits - 1];
    for (int qubit = 0; qubit < qubits; qubit++) {
      for (int i = 0; i < qubits - 1; i++) {
        neighbours[qubit][i] = i < qubit ? i : i + 1;
      }
    }
    return new CouplingGraph(neighbours, new BitSet());
  }

  private static int[][] neighbours(int qubits, Collection<Edge> edges) {
    List<IntStream.Builder> ends = Stream.generate(IntStream::builder).limit(qubits).toList();
    for (Edge edge : edges) {
      ends.get(edge.low).add(edge.high);
      ends.get(edge.high).add(edge.low);
    }
    return ends.stream()
        .map(each -> each.build().sorted().distinct().toArray())
        .toArray(int[][]::new);
  }

  public int qubits() {
    return neighbours.length;
  }

  /** Ascending. The array is the graph's own, for the sake of hot loops, so do not change it. */
  public int[] neighbours(int qubit) {
    return neighbours[qubit];
  }

  public boolean hasEdge(int one, int other) {
    return one < qubits() && Arrays.binarySearch(neighbours[one], other) >= 0;
  }

  /** Whether the machine has this qubit, and it works. */
  public boolean hasQubit(int qubit) {
    return qubit < qubits() && !broken.get(qubit);
  }

  public long edgeCount() {
    return Stream.of(neighbours).mapToLong(others -> others.length).sum() / 2;
  }

  /** Whether every pair of qubits is an edge. */
  public boolean isComplete() {
    return broken.isEmpty() && 2 * edgeCount() == qubits() * (qubits() - 1L);
  }

  /** Ascending. A complete graph may have millions, which {@link #forEachEdge} does not hold. */
  public List<Edge> edges() {
    List<Edge> edges = new ArrayList<>();
    forEachEdge(edges::add);
    return edges;
  }

  void forEachEdge(Consumer<Edge> action) {
    for (int qubit = 0; qubit < qubits(); qubit++) {
      for (int other : neighbours[qubit]) {
        if (qubit < other) {
          action.accept(new Edge(qubit, other));
        }
      }
    }
  }

  /** The edges as JSON has them. */
  public List<List<Integer>> pairs() {
    return edges().stream().map(edge -> List.of(edge.low, edge.high)).toList();
  }

  /** Whether every gate lies on this graph's qubits and edges. */
  public boolean allows(List<Gate> gates) {
    return gates.stream()
        .allMatch(
            gate ->
                gate.isOnTwoQubits()
                    ? hasEdge(gate.qubit(), gate.target())
                    : hasQubit(gate.qubit()));
  }

  /** The number of edges on a shortest path to each qubit, or {@link #APART}. */
  public int[] distancesFrom(int source) {
    Cancellation.check();
    int[] distances = new int[qubits()];
    Arrays.fill(distances, APART);
    int[] queue = new int[qubits()];
    queue[0] = source;
    distances[source] = 0;
    int end = 1;
    for (int next = 0; next < end && end < qubits(); next++) {
      for (int other : neighbours[queue[next]]) {
        if (distances[other] == APART) {
          distances[other] = distances[queue[next]] + 1;
          queue[end++] = other;
        }
      }
    }
    return distances;
  }

  public int[][] distances() {
    return IntStream.range(0, qubits()).mapToObj(this::distancesFrom).toArray(int[][]::new);
  }

  /** For each qubit, how many qubits paths join it to, itself included; 0 if it is broken. */
  public int[] pieceSizes() {
    int[] sizes = new int[qubits()];
    for (int qubit = 0; qubit < qubits(); qubit++) {
      if (sizes[qubit] == 0 && hasQubit(qubit)) {
        int[] distances = distancesFrom(qubit);
        int[] piece =
            IntStream.range(0, qubits()).filter(other -> distances[other] != APART).toArray();
        IntStream.of(piece).forEach(member -> sizes[member] = piece.length);
      }
    }
    return sizes;
  }

  /** The graph among some qubits, which are numbered by their places in the list. */
  public CouplingGraph among(List<Integer> members) {
    int[] places = new int[qubits()];
    Arrays.fill(places, -1);
    IntStream.range(0, members.size()).forEach(place -> places[members.get(place)] = place);
    int[][] kept = new int[members.size()][];
    int[] found = new int[members.size()];
    for (int place = 0; place < kept.length; place++) {
      int count = 0;
      for (int other : neighbours[members.get(place)]) {
        if (places[other] >= 0) {
          found[count++] = places[other];
        }
      }
      kept[place] = Arrays.copyOf(found, count);
      Arrays.sort(kept[place]);
    }
    return new CouplingGraph(kept, new BitSet());
  }

  private Object writeReplace() {
    return qubits() > 0 && isComplete() ? new Complete(qubits()) : this;
  }
}
