package dev.trotterbench.compiler.routing;

import dev.trotterbench.circuit.Gate;
import dev.trotterbench.common.Lists;
import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.pauli.PauliRotation;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.synthesis.gates.BasisChange;
import dev.trotterbench.synthesis.gates.CancellingGateList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The gates for a {@link GatheringPass}: each rotation passes its parity down its tree. */
final class TreeCircuit implements GatheringPass.Output {
  private final List<PauliRotation> rotations;
  private final CancellingGateList gates;

  TreeCircuit(int qubits, List<PauliRotation> rotations) {
    this.rotations = rotations;
    gates = new CancellingGateList(qubits);
  }

  List<Gate> gates() {
    return gates.toList();
  }

  @Override
  public void swap(int one, int other) {
    List.of(Gate.cx(one, other), Gate.cx(other, one), Gate.cx(one, other)).forEach(gates::add);
  }

  @Override
  public void rotate(int rotation, int root, List<int[]> tree, int[] places) {
    PauliString axis = rotations.get(rotation).axis();
    BitSet holdsParity = new BitSet();
    for (int qubit : axis.support()) {
      BasisChange.toZ(axis.at(qubit), places[qubit], gates::add);
      holdsParity.set(places[qubit]);
    }
    List<Gate> inwards = new ArrayList<>();
    for (int[] branch : Lists.reversed(tree)) {
      if (!holdsParity.get(branch[1])) {
        // The crossed qubit is added twice, and so drops out of the parity.
        inwards.add(Gate.cx(branch[1], branch[0]));
        holdsParity.set(branch[1]);
      }
      inwards.add(Gate.cx(branch[0], branch[1]));
    }
    inwards.forEach(gates::add);
    gates.add(Gate.rotation(Pauli.Z, root, rotations.get(rotation).angle()));
    Lists.reversed(inwards).forEach(gates::add);
    for (int qubit : axis.support()) {
      BasisChange.fromZ(axis.at(qubit), places[qubit], gates::add);
    }
  }
}
