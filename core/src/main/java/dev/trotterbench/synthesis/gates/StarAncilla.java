package dev.trotterbench.synthesis.gates;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.Gate;
import dev.trotterbench.common.Cancellation;
import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.pauli.PauliRotation;
import dev.trotterbench.pauli.PauliString;
import java.util.ArrayList;
import java.util.List;

/**
 * The star + ancilla circuit of Gui et al. (arXiv:2001.05983): each rotation gathers its parity on
 * one ancilla, and a qubit whose letter stays the same between two rotations needs no gate. Noisy
 * results depend on the order of the gates, so it is fixed: qubits ascend, and each undoes its old
 * letter before it does the new one. Linear in the number of gates.
 */
public final class StarAncilla {
  private StarAncilla() {}

  /** The paper's baseline: a whole circuit for each rotation, two CNOTs a letter. */
  public static Circuit uncancelledCircuit(int qubits, List<PauliRotation> rotations) {
    List<Gate> gates = new ArrayList<>();
    rotations.forEach(rotation -> gates.addAll(circuit(qubits, List.of(rotation)).gates()));
    return new Circuit(qubits, 1, gates);
  }

  public static Circuit circuit(int qubits, List<PauliRotation> rotations) {
    List<Gate> gates = new ArrayList<>();
    PauliString identity = PauliString.identity(qubits);
    PauliString gathered = identity;
    for (PauliRotation rotation : rotations) {
      changeParity(gathered, rotation.axis(), gates);
      gates.add(Gate.rotation(Pauli.Z, qubits, rotation.angle()));
      gathered = rotation.axis();
    }
    changeParity(gathered, identity, gates);
    return new Circuit(qubits, 1, gates);
  }

  private static void changeParity(PauliString from, PauliString to, List<Gate> gates) {
    Cancellation.check();
    int ancilla = from.qubits();
    for (int qubit : from.times(to).support()) {
      if (from.at(qubit) != Pauli.I) {
        gates.add(Gate.cx(qubit, ancilla));
        BasisChange.fromZ(from.at(qubit), qubit, gates::add);
      }
      if (to.at(qubit) != Pauli.I) {
        BasisChange.toZ(to.at(qubit), qubit, gates::add);
        gates.add(Gate.cx(qubit, ancilla));
      }
    }
  }
}
