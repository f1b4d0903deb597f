package org.example.plugin;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.Gate;
import dev.trotterbench.circuit.GateKind;
import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.pauli.PauliRotation;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.synthesis.Synthesis;
import java.util.ArrayList;
import java.util.List;

/** The textbook circuit: gathers each term's parity on its lowest qubit, and cancels nothing. */
public final class LowestQubitStar implements Synthesis {
  @Override
  public String name() {
    return "lowest-star";
  }

  @Override
  public String description() {
    return "example plugin: CNOTs onto each term's lowest qubit";
  }

  @Override
  public Circuit synthesize(int qubits, List<PauliRotation> rotations, int effort, long seed) {
    List<Gate> gates = new ArrayList<>();
    for (PauliRotation rotation : rotations) {
      int lowest = rotation.axis().support()[0];
      List<Gate> gather = gatherParity(rotation.axis(), lowest);
      gates.addAll(gather);
      gates.add(Gate.rotation(Pauli.Z, lowest, rotation.angle()));
      for (int i = gather.size() - 1; i >= 0; i--) {
        gates.add(gather.get(i).inverse());
      }
    }
    return new Circuit(qubits, 0, gates);
  }

  private static List<Gate> gatherParity(PauliString axis, int target) {
    List<Gate> gates = new ArrayList<>();
    for (int qubit : axis.support()) {
      if (axis.at(qubit) == Pauli.Y) {
        gates.add(Gate.of(GateKind.SDG, qubit));
      }
      if (axis.at(qubit) != Pauli.Z) {
        gates.add(Gate.of(GateKind.H, qubit));
      }
      if (qubit != target) {
        gates.add(Gate.cx(qubit, target));
      }
    }
    return gates;
  }
}
