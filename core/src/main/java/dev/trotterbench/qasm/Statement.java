package dev.trotterbench.qasm;

import dev.trotterbench.circuit.Gate;
import java.util.List;
import java.util.Locale;

/** One line of OpenQASM that calls a gate, by the name that its reader knows. */
record Statement(String name, List<Double> angles, List<Integer> qubits) {
  static Statement of(Gate gate) {
    return new Statement(
        gate.kind().name().toLowerCase(Locale.ROOT),
        gate.isRotation() ? List.of(gate.angle()) : List.of(),
        gate.isOnTwoQubits() ? List.of(gate.qubit(), gate.target()) : List.of(gate.qubit()));
  }
}
