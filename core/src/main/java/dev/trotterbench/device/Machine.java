package dev.trotterbench.device;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.common.Digest;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A device of a fixed size, as a file describes it.
 *
 * @param label the file's name without its extension
 * @param measured null if the file gives a graph alone
 * @param listed null if the file does not name the machine's gates
 */
public record Machine(
    String label,
    CouplingGraph wholeGraph,
    @Nullable Calibration measured,
    @Nullable ListedGates listed)
    implements Device {
  private static final int MAX_DRAWN_EDGES = 10_000;

  public Machine(String label, CouplingGraph wholeGraph, @Nullable Calibration measured) {
    this(label, wholeGraph, measured, null);
  }

  @Override
  public CouplingGraph graph(int qubits) {
    if (wholeGraph.qubits() < qubits) {
      throw new BadInputException(
          "the device %s has %s qubits, and the circuit needs %s"
              .formatted(label, wholeGraph.qubits(), qubits));
    }
    int largest = IntStream.of(wholeGraph.pieceSizes()).max().orElse(0);
    if (largest < qubits) {
      throw new BadInputException(
          "the device %s falls apart: its working couplers join at most %s qubits, and the circuit needs %s"
              .formatted(label, largest, qubits));
    }
    return wholeGraph;
  }

  @Override
  public Optional<Calibration> calibration() {
    return Optional.ofNullable(measured);
  }

  /** The edges as a manifest keeps them for the report; empty if they are too many to draw. */
  public Optional<List<List<Integer>>> pairsToDraw() {
    return wholeGraph.edgeCount() > MAX_DRAWN_EDGES
        ? Optional.empty()
        : Optional.of(wholeGraph.pairs());
  }

  /** Whether its calibration has no working rzz gate on any coupler. */
  public boolean lacksRzz() {
    return measured != null && Map.of().equals(measured.rzzCouplers());
  }

  /** The {@link #contentHash} for circuits that may use rzz gates, whose figures it adds. */
  public String contentHashWithRzz() {
    if (measured == null || measured.rzzCouplers() == null) {
      return contentHash();
    }
    Digest digest = new Digest().add(contentHash());
    wholeGraph.forEachEdge(
        edge ->
            measured
                .rzz(edge.low(), edge.high())
                .ifPresentOrElse(gate -> gate.addTo(digest), () -> digest.add("no rzz")));
    return digest.id();
  }

  /**
   * A hash of all that results with CNOTs depend on, so that a changed calibration makes new cells.
   */
  public String contentHash() {
    Digest digest = new Digest().add((long) wholeGraph.qubits());
    wholeGraph.forEachEdge(edge -> digest.add((long) edge.low()).add((long) edge.high()));
    if (measured != null) {
      wholeGraph.forEachEdge(edge -> measured.coupler(edge.low(), edge.high()).addTo(digest));
      measured.qubits().forEach(qubit -> qubit.addTo(digest));
    }
    IntStream.range(0, wholeGraph.qubits())
        .filter(qubit -> !wholeGraph.hasQubit(qubit))
        .forEach(qubit -> digest.add("broken").add((long) qubit));
    return digest.id();
  }
}
