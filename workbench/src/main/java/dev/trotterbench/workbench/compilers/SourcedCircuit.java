package dev.trotterbench.workbench.compilers;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.Gate;
import dev.trotterbench.circuit.PlacedCircuit;
import dev.trotterbench.compiler.Product;
import dev.trotterbench.device.Device;
import dev.trotterbench.qasm.QasmCircuit;
import dev.trotterbench.routing.Router;
import dev.trotterbench.simulation.CircuitSize;
import dev.trotterbench.workbench.rows.Column;
import dev.trotterbench.workbench.rows.ResultRow;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An evolution circuit, and what its source knows about it.
 *
 * @param circuit as the engines take it
 * @param placed the same on physical qubits, or null if every qubit stays in its own place
 * @param device null if any two qubits can share a gate
 * @param product the rotations that the circuit is proven to apply, if they are known
 * @param unrouted someone else's circuit as it came, or null for one of ours
 * @param columns what the source has to say in each of the circuit's rows
 */
public record SourcedCircuit(
    Circuit circuit,
    @Nullable PlacedCircuit placed,
    @Nullable Device device,
    @Nullable Product product,
    @Nullable PlacedCircuit unrouted,
    ResultRow columns) {

  /** Someone else's circuit, with its reader's notes in its rows. */
  static SourcedCircuit ofOutside(
      QasmCircuit given, @Nullable Device device, long seed, double compileSeconds) {
    SourcedCircuit sourced = ofOutside(given.circuit(), device, seed, compileSeconds);
    given.notes().forEach(sourced.columns::addNote);
    return sourced;
  }

  /** Someone else's circuit, which is routed if it leaves the device's graph. */
  static SourcedCircuit ofOutside(
      PlacedCircuit given, @Nullable Device device, long seed, double compileSeconds) {
    PlacedCircuit placed = device == null ? given : Router.fit(given, device, seed);
    ResultRow columns = new ResultRow().set(Column.COMPILE_SECONDS, compileSeconds);
    if (!placed.equals(given)) {
      columns.addNote(
          "routed here, since it leaves the device's graph; it came with "
              + given.compact().cnots()
              + " CNOTs");
    }
    return new SourcedCircuit(placed.compact(), placed, device, null, given, columns);
  }

  /** Advice on conventions must name the qubits of the user's file, and not those of the router. */
  public PlacedCircuit asGiven() {
    return unrouted != null ? unrouted : onQubits();
  }

  /** The circuit with its layouts. */
  public PlacedCircuit onQubits() {
    return placed != null ? placed : PlacedCircuit.of(circuit);
  }

  /** The gates that prepare a state on the physical qubits where the circuit takes it from. */
  public List<Gate> physicalGates(Circuit preparation) {
    if (device == null) {
      return onQubits().atStart(preparation);
    }
    return Router.prepare(preparation, onQubits(), device.graph(sizedFor()));
  }

  /** A preparation and this circuit, as the engines take them. */
  public PlacedCircuit.Compact after(Circuit preparation) {
    return placed == null
        ? new PlacedCircuit.Compact(preparation, circuit, List.of())
        : placed.compact(physicalGates(preparation));
  }

  /** The same preparation with no evolution after it. */
  public PlacedCircuit.Compact controlAfter(Circuit preparation) {
    return onQubits().idle().compact(physicalGates(preparation));
  }

  /** Where a preparation may have to pass through ancillas, nothing narrows the simulation. */
  CircuitSize size() {
    CircuitSize own = CircuitSize.of(circuit);
    boolean movesData =
        !Set.copyOf(dataPart(onQubits().initialLayout()))
            .equals(Set.copyOf(dataPart(onQubits().finalLayout())));
    return movesData || (device != null && circuit.ancillas() > 0)
        ? new CircuitSize(
            own.qubits(),
            own.rotations(),
            own.likelyCnots(),
            own.mostCnots(),
            own.flipRank(),
            Math.max(own.pauliRank(), 2 * own.qubits()))
        : own;
  }

  private List<Integer> dataPart(List<Integer> layout) {
    return layout.subList(0, circuit.dataQubits());
  }

  /** A layout names ancillas that no gate may touch, and the graph was sized with them. */
  private int sizedFor() {
    return Math.max(circuit.qubits(), product == null ? 0 : onQubits().initialLayout().size());
  }
}
