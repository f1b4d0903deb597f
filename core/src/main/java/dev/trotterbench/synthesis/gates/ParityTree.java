package dev.trotterbench.synthesis.gates;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.Gate;
import dev.trotterbench.common.Cancellation;
import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.pauli.PauliRotation;
import dev.trotterbench.pauli.PauliString;
import java.util.List;

/**
 * The two circuits without an ancilla in Gui et al. (arXiv:2001.05983). Each rotation gathers its
 * parity on its highest qubit, rotates it and scatters the parity again; {@link CancellingGateList}
 * removes what the paper's restrictions let cancel.
 */
public enum ParityTree {
  /** Each qubit passes its parity to the next. */
  LADDER,
  /** Each qubit passes its parity to the highest. */
  STAR;

  public Circuit circuit(int qubits, List<PauliRotation> rotations) {
    CancellingGateList gates = new CancellingGateList(qubits);
    for (PauliRotation rotation : rotations) {
      Cancellation.check();
      if (!rotation.axis().isIdentity()) {
        append(rotation, gates);
      }
    }
    return new Circuit(qubits, 0, gates.toList());
  }

  private void append(PauliRotation rotation, CancellingGateList gates) {
    PauliString axis = rotation.axis();
    int[] support = axis.support();
    int root = support.length - 1;
    for (int qubit : support) {
      BasisChange.toZ(axis.at(qubit), qubit, gates::add);
    }
    for (int i = 0; i < root; i++) {
      gates.add(Gate.cx(support[i], support[this == LADDER ? i + 1 : root]));
    }
    gates.add(Gate.rotation(Pauli.Z, support[root], rotation.angle()));
    for (int i = root - 1; i >= 0; i--) {
      gates.add(Gate.cx(support[i], support[this == LADDER ? i + 1 : root]));
    }
    for (int qubit : support) {
      BasisChange.fromZ(axis.at(qubit), qubit, gates::add);
    }
  }
}
