package dev.trotterbench.workbench.compilers;

import dev.trotterbench.common.Cost;
import dev.trotterbench.common.Revision;
import dev.trotterbench.device.Device;
import dev.trotterbench.evolution.ExactEvolution;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.simulation.CircuitSize;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.Grid;
import dev.trotterbench.workbench.grid.Point;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gives a task its circuit. A source is made on the driver and used on an executor. */
public interface CircuitSource extends Serializable {
  /** The source that a circuit's place in the grid stands for. */
  static CircuitSource at(Grid grid, Point circuit, NamedHamiltonian named) {
    Device device = grid.device(circuit).orElse(null);
    if (!circuit.has(Axes.COMPILER)) {
      return new CompilerSource(named.hamiltonian(), circuit, device);
    }
    return grid.command(circuit)
        .<CircuitSource>map(command -> new CommandSource(command, named, circuit, device))
        .orElseGet(() -> new FileSource(grid.file(named, circuit).orElseThrow(), circuit, device));
  }

  /** The methods in use with their revisions. It is a part of the cell ids. */
  String revision();

  /** What else the circuit depends on. Each is a part of the cell ids once it is past 1. */
  default List<Revision> borrowed() {
    return List.of();
  }

  /** A hash of the circuit, where it is given and not made. It is a part of the cell ids too. */
  default @Nullable String contentHash() {
    return null;
  }

  /** The least qubits that a device must have. */
  int qubits();

  /** What is expected before the circuit is there. It may be slow, so a task asks once. */
  Expectation expect();

  /**
   * Does the work that decides the circuit's size, such as a search for steps or the routing. The
   * Hamiltonian's evolution is lent so that its eigensystem is made once.
   */
  Settled settle(ExactEvolution evolution);

  /**
   * A forecast of a circuit.
   *
   * @param cost of obtaining it
   * @param sizeIsFinal whether settling will leave the size as it is
   */
  record Expectation(Cost cost, CircuitSize size, boolean sizeIsFinal) implements Serializable {
    public static final Comparator<Expectation> LARGEST_FIRST =
        Comparator.comparingDouble((Expectation expected) -> -expected.size.rotations())
            .thenComparingDouble(expected -> -expected.cost.seconds());
  }

  /** A circuit whose size is known. It is obtained only once there is memory for that size. */
  record Settled(Expectation known, Supplier<SourcedCircuit> circuit) {
    private static final double BYTES_PER_GATE = 150;

    static Settled of(SourcedCircuit ready) {
      Cost held = new Cost(0, BYTES_PER_GATE * ready.circuit().gates().size());
      return new Settled(new Expectation(held, ready.size(), true), () -> ready);
    }
  }
}
