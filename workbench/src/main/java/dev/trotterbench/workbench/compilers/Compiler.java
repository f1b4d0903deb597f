package dev.trotterbench.workbench.compilers;

import dev.trotterbench.common.Cost;
import dev.trotterbench.common.Revision;
import dev.trotterbench.compiler.Compiled;
import dev.trotterbench.compiler.Problem;
import dev.trotterbench.compiler.Target;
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

/**
 * Turns a problem into a circuit. It is made where a grid is planned, and may be used elsewhere.
 */
public interface Compiler extends Serializable {
  /** The compiler that a circuit's place in the grid stands for. */
  static Compiler at(Grid grid, Point circuit, NamedHamiltonian named) {
    if (!circuit.has(Axes.COMPILER)) {
      return new OwnCompiler(
          circuit.compileOptions(), circuit.find(Axes.DIAMOND_TARGET).orElse(null));
    }
    return grid.command(circuit)
        .<Compiler>map(ProgramCompiler::new)
        .orElseGet(() -> new FileCompiler(grid.file(named, circuit).orElseThrow()));
  }

  /** The methods in use with their revisions. It is a part of the cell ids. */
  String revision(Target target);

  /** What else the circuit depends on. Each is a part of the cell ids once it is past 1. */
  default List<Revision> borrowed(Target target) {
    return List.of();
  }

  /** A hash of the circuit, where it is given and not made. It is a part of the cell ids too. */
  default @Nullable String contentHash() {
    return null;
  }

  /** The least qubits that a device must have. */
  int qubits(Problem problem);

  /** What is expected before the circuit is there. It may be slow, so a task asks once. */
  Expectation expect(Problem problem);

  /** Does the work that decides the circuit's size, such as a search for steps or the routing. */
  Settled settle(Problem problem);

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
  record Settled(Expectation known, Supplier<Compiled> circuit) {
    private static final double BYTES_PER_GATE = 150;

    public static Settled of(Compiled ready) {
      Cost held = new Cost(0, BYTES_PER_GATE * ready.circuit().gates().size());
      return new Settled(new Expectation(held, ready.size(), true), () -> ready);
    }
  }
}
