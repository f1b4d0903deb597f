package dev.trotterbench.device;

import dev.trotterbench.device.CouplingGraph.Edge;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A kind of coupling graph, such as a line, that is made just large enough for each circuit. The
 * sizes are those of Qiskit's Benchpress, so that gate counts can be compared with its own.
 */
public enum Topology implements Device {
  /** Any two qubits can share a gate. */
  ALL_TO_ALL,
  LINE,
  RING,
  /** A grid whose side is the square root of the qubits, rounded up. */
  SQUARE,
  /** The graph of the heavy-hexagon code (Chamberland et al., arXiv:1907.09528). */
  HEAVY_HEX;

  public static Optional<Topology> named(String label) {
    return Stream.of(values())
        .filter(topology -> topology.label().equalsIgnoreCase(label))
        .findFirst();
  }

  @Override
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  @Override
  public Optional<Calibration> calibration() {
    return Optional.empty();
  }

  @Override
  public CouplingGraph graph(int qubits) {
    return switch (this) {
      case ALL_TO_ALL -> CouplingGraph.complete(qubits);
      case LINE -> chain(qubits, qubits - 1);
      case RING -> chain(qubits, qubits > 2 ? qubits : qubits - 1);
      case SQUARE -> square((int) Math.ceil(Math.sqrt(qubits)));
      case HEAVY_HEX ->
          heavyHex(
              IntStream.iterate(1, d -> d + 2)
                  .filter(d -> heavyHexQubits(d) >= qubits)
                  .findFirst()
                  .orElseThrow());
    };
  }

  private static CouplingGraph chain(int qubits, int links) {
    return new CouplingGraph(
        qubits, IntStream.range(0, links).mapToObj(i -> Edge.of(i, (i + 1) % qubits)).toList());
  }

  private static CouplingGraph square(int side) {
    List<Edge> edges = new ArrayList<>();
    for (int line = 0; line < side; line++) {
      for (int i = 0; i + 1 < side; i++) {
        edges.add(Edge.of(line * side + i, line * side + i + 1));
        edges.add(Edge.of(i * side + line, (i + 1) * side + line));
      }
    }
    return new CouplingGraph(side * side, edges);
  }

  private static int heavyHexQubits(int distance) {
    return (5 * distance * distance - 2 * distance - 1) / 2;
  }

  /**
   * Rows of d data qubits with a flag qubit between each two, and syndrome qubits as the rungs from
   * row to row. They are numbered as in rustworkx: data, then syndromes, then flags.
   */
  private static CouplingGraph heavyHex(int d) {
    int rungs = (d + 1) / 2;
    int firstFlag = d * d + (d - 1) * rungs;
    List<Edge> edges = new ArrayList<>();
    for (int row = 0; row < d; row++) {
      for (int column = 0; column + 1 < d; column++) {
        int flag = firstFlag + row * (d - 1) + column;
        edges.addAll(List.of(Edge.of(row * d + column, flag), Edge.of(row * d + column + 1, flag)));
      }
      for (int rung = 0; row + 1 < d && rung < rungs; rung++) {
        // The rungs join flags, but for one at alternate ends that joins data qubits.
        int column = 2 * rung - 1 + row % 2;
        boolean atEnd = column < 0 || column == d - 1;
        int above = atEnd ? row * d + Math.max(0, column) : firstFlag + row * (d - 1) + column;
        int syndrome = d * d + row * rungs + rung;
        edges.addAll(
            List.of(Edge.of(above, syndrome), Edge.of(above + (atEnd ? d : d - 1), syndrome)));
      }
    }
    return new CouplingGraph(heavyHexQubits(d), edges);
  }
}
