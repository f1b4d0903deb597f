package dev.trotterbench.compiler;

import dev.trotterbench.circuit.Gate;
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

  /** Raise it when the choice or the reading of rzz gates changes. */
  private static final int RZZ_REVISION = 1;

  public static Target of(Device device) {
    return new Target(device, CNOTS);
  }

  /** The same device, with rzz beside the CNOT on the couplers that offer it. */
  public Target withRzz() {
    return new Target(device, Set.of(GateKind.CX, GateKind.RZZ));
  }

  /** Whether rzz is asked for. Which couplers have it is for {@link #offersRzz} to say. */
  public boolean usesRzz() {
    return twoQubitGates.contains(GateKind.RZZ);
  }

  /** Whether a circuit may apply rzz on this coupler. */
  public boolean offersRzz(int one, int other) {
    return usesRzz()
        && device.calibration().map(measured -> measured.rzz(one, other).isPresent()).orElse(true);
  }

  /** If not, circuits stay as they are made, and rows name neither a router nor a layout. */
  public boolean needsPlacing() {
    return device != Topology.ALL_TO_ALL;
  }

  /** What a row's revision gains by it. */
  public String revision() {
    return (needsPlacing() ? ",router@" + Router.REVISION : "")
        + (usesRzz() ? ",rzz@" + RZZ_REVISION : "");
  }

  /** Whether the circuit uses only this target's qubits, couplers and gates. */
  boolean allows(PlacedCircuit circuit) {
    CouplingGraph graph = device.graph(circuit.initialLayout().size());
    return graph.allows(circuit.gates())
        && circuit.width() <= graph.qubits()
        && circuit.gates().stream().filter(Gate::isOnTwoQubits).allMatch(this::offers);
  }

  private boolean offers(Gate gate) {
    return gate.kind() == GateKind.RZZ
        ? offersRzz(gate.qubit(), gate.target())
        : twoQubitGates.contains(gate.kind());
  }
}
