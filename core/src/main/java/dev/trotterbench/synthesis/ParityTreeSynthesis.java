package dev.trotterbench.synthesis;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.Gate;
import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.pauli.PauliRotation;
import dev.trotterbench.pauli.PauliString;
import java.util.List;

/**
 * The two circuits without an ancilla in Gui et al. (arXiv:2001.05983). Each rotation gathers its
 * parity on its highest qubit, rotates it and scatters the parity again; {@link CancellingGateList}
 * removes what the paper's restrictions let cancel.
 */
final class ParityTreeSynthesis implements Synthesis {
  static final Synthesis LADDER =
      new ParityTreeSynthesis(
          "ladder",
          "no ancilla: a chain of CNOTs up each term's qubits, with cancellation",
          (support, i) -> support[i + 1]);

  static final Synthesis STAR =
      new ParityTreeSynthesis(
          "star",
          "no ancilla: CNOTs onto each term's highest qubit, with cancellation",
          (support, i) -> support[support.length - 1]);

  /** Says to which qubit {@code support[i]} passes its parity. */
  private interface Tree {
    int parent(int[] support, int i);
  }

  private final String name;
  private final String description;
  private final Tree tree;

  private ParityTreeSynthesis(String name, String description, Tree tree) {
    this.name = name;
    this.description = description;
    this.tree = tree;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public Circuit synthesize(int qubits, List<PauliRotation> rotations, int effort, long seed) {
    CancellingGateList gates = new CancellingGateList(qubits);
    for (PauliRotation rotation : rotations) {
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
      gates.add(Gate.cx(support[i], tree.parent(support, i)));
    }
    gates.add(Gate.rotation(Pauli.Z, support[root], rotation.angle()));
    for (int i = root - 1; i >= 0; i--) {
      gates.add(Gate.cx(support[i], tree.parent(support, i)));
    }
    for (int qubit : support) {
      BasisChange.fromZ(axis.at(qubit), qubit, gates::add);
    }
  }
}
