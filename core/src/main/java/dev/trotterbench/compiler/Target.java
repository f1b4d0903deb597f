package dev.trotterbench.compiler;

import dev.trotterbench.circuit.GateKind;
import dev.trotterbench.circuit.PlacedCircuit;
import dev.trotterbench.compiler.routing.Router;
import dev.trotterbench.device.CouplingGraph;
import dev.trotterbench.device.Device;
import dev.trotterbench.device.Topology;
import java.io.Serializable;
import java.util.Set;

/** What a circuit is compiled for: a device, and the gates that it may use on two qubits. */
public record Target(Device device, Set<GateKind> twoQubitGates) implements Serializable {
  private static final Set<GateKind> CNOTS = Set.of(GateKind.CX);

  public static Target of(Device device) {
    return new Target(device, CNOTS);
  }

  /** If not, circuits stay as they are made, and rows name neither a router nor a layout. */
  public boolean needsPlacing() {
    return device != Topology.ALL_TO_ALL;
  }

  /** What a row's revision gains by it. */
  public String revision() {
    return needsPlacing() ? ",router@" + Router.REVISION : "";
  }

  /** Whether the circuit uses only this target's qubits, couplers and gates. */
  boolean allows(PlacedCircuit circuit) {
    CouplingGraph graph = device.graph(circuit.initialLayout().size());
    return graph.allows(circuit.gates())
        && circuit.width() <= graph.qubits()
        && circuit.gates().stream()
            .allMatch(gate -> !gate.isOnTwoQubits() || twoQubitGates.contains(gate.kind()));
  }
}
