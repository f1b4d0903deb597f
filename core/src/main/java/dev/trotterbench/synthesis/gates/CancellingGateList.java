package dev.trotterbench.synthesis.gates;

import dev.trotterbench.circuit.Gate;
import dev.trotterbench.common.Cancellation;
import dev.trotterbench.pauli.Pauli;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * A list of gates in which a new Clifford gate cancels its inverse if it commutes with every gate
 * between the two: the paper's "swap and cancel".
 */
public final class CancellingGateList {
  private final List<Gate> gates = new ArrayList<>();
  private final BitSet cancelled = new BitSet();

  /** For each qubit, the indices of the live gates on it, ascending. */
  private final List<List<Integer>> wires;

  public CancellingGateList(int qubits) {
    wires = Stream.<List<Integer>>generate(ArrayList::new).limit(qubits).toList();
  }

  public void add(Gate gate) {
    if (gate.kind().isRotation() || !cancel(gate)) {
      wires.get(gate.qubit()).add(gates.size());
      if (gate.isOnTwoQubits()) {
        wires.get(gate.target()).add(gates.size());
      }
      gates.add(gate);
    }
  }

  public List<Gate> toList() {
    List<Gate> live = new ArrayList<>(gates.size() - cancelled.cardinality());
    for (int i = 0; i < gates.size(); i++) {
      Cancellation.check();
      if (!cancelled.get(i)) {
        live.add(gates.get(i));
      }
    }
    return live;
  }

  private boolean cancel(Gate gate) {
    // The target's wire goes first: an Rz soon ends the search there, and never on a control's.
    int onTarget = reachableInverse(gate, gate.target());
    int onControl = onTarget < 0 ? -1 : reachableInverse(gate, gate.qubit());
    if (onControl < 0) {
      return false;
    }
    cancelled.set(wires.get(gate.target()).remove(onTarget));
    if (gate.isOnTwoQubits()) {
      wires.get(gate.qubit()).remove(onControl);
    }
    return true;
  }

  /** The place on a wire of the latest inverse that the gate can move back to, or -1. */
  private int reachableInverse(Gate gate, int qubit) {
    List<Integer> wire = wires.get(qubit);
    Gate inverse = gate.inverse();
    Pauli kept = keptLetter(gate, qubit);
    for (int place = wire.size() - 1; place >= 0; place--) {
      Gate earlier = gates.get(wire.get(place));
      if (earlier.equals(inverse)) {
        return place;
      }
      if (kept == Pauli.I || keptLetter(earlier, qubit) != kept) {
        break;
      }
    }
    return -1;
  }

  /** The letter on a qubit that a gate commutes with, or I if there is none. */
  private static Pauli keptLetter(Gate gate, int qubit) {
    return gate.kind().row().keptLetter(qubit == gate.qubit() ? 0 : 1);
  }
}
