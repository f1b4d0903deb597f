package dev.trotterbench.circuit;

import dev.trotterbench.common.Cancellation;
import dev.trotterbench.common.Supported;
import java.util.List;

/**
 * A list of gates, first gate first. Ancillas follow the data qubits; they start in |0⟩, are never
 * reset and are not measured.
 */
@Supported
public record Circuit(int dataQubits, int ancillas, List<Gate> gates) {
  public Circuit {
    gates = List.copyOf(gates);
    for (Gate gate : gates) {
      if (Math.max(gate.qubit(), gate.target()) >= dataQubits + ancillas) {
        throw new IllegalArgumentException(gate + " lies outside the circuit's qubits");
      }
    }
  }

  /** Data qubits and ancillas together. */
  public int qubits() {
    return dataQubits + ancillas;
  }

  /** The number of gates on two qubits. */
  public int cnots() {
    int cnots = 0;
    for (Gate gate : gates) {
      cnots += gate.isOnTwoQubits() ? 1 : 0;
    }
    return cnots;
  }

  /** The number of layers when every gate, of one qubit or two, runs as early as it can. */
  public int depth() {
    return layers(1);
  }

  /** The number of layers of CNOTs when one-qubit gates take no time. */
  public int twoQubitDepth() {
    return layers(0);
  }

  private int layers(int oneQubitDuration) {
    Cancellation.check();
    int[] layers = new int[qubits()];
    int depth = 0;
    for (Gate gate : gates) {
      int duration = gate.isOnTwoQubits() ? 1 : oneQubitDuration;
      int layer = duration + Math.max(layers[gate.qubit()], layers[gate.target()]);
      layers[gate.qubit()] = layer;
      layers[gate.target()] = layer;
      depth = Math.max(depth, layer);
    }
    return depth;
  }
}
