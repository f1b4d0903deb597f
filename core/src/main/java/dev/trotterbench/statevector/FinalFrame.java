package dev.trotterbench.statevector;

import dev.trotterbench.circuit.CliffordFrame;
import dev.trotterbench.circuit.Gate;
import dev.trotterbench.circuit.GateKind;
import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.pauli.PauliRotation;
import dev.trotterbench.pauli.SignedPauli;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A circuit with every Clifford gate moved to its start: a stabilizer state, then Pauli rotations,
 * then a measurement in the computational basis. Each Pauli is written as what it amounts to after
 * the last gate.
 */
public final class FinalFrame {
  /**
   * The place after a CNOT, where noise strikes.
   *
   * @param nextRotation the number of rotations before it
   * @param errors X and Z on the control, then X and Z on the target
   */
  public record Site(int nextRotation, List<RealPauli> errors) {}

  private final List<RealRotation> rotations = new ArrayList<>();
  private final List<Site> sites = new ArrayList<>();
  private final List<RealPauli> stabilizers = new ArrayList<>();
  private final List<RealPauli> destabilizers = new ArrayList<>();

  /** The gates act on |0…0⟩. */
  public FinalFrame(int qubits, List<Gate> gates) {
    int rotationsLeft = 0;
    for (Gate gate : gates) {
      rotationsLeft += gate.kind().isRotation() ? 1 : 0;
    }
    // With the inverses of the later gates C in it, the frame gives C·P·C†.
    CliffordFrame frame = new CliffordFrame(qubits);
    for (int i = gates.size() - 1; i >= 0; i--) {
      Gate gate = gates.get(i);
      if (gate.kind().isRotation()) {
        SignedPauli axis = frame.image(gate.axis(), gate.qubit());
        rotations.add(RealRotation.of(new PauliRotation(axis.pauli(), axis.sign() * gate.angle())));
        rotationsLeft--;
        continue;
      }
      if (gate.kind() == GateKind.CX) {
        sites.add(new Site(rotationsLeft, errorsAfter(gate, frame)));
      }
      frame.apply(gate.inverse());
    }
    Collections.reverse(rotations);
    Collections.reverse(sites);
    for (int qubit = 0; qubit < qubits; qubit++) {
      stabilizers.add(RealPauli.of(frame.image(Pauli.Z, qubit)));
      destabilizers.add(RealPauli.of(frame.image(Pauli.X, qubit)));
    }
  }

  private static List<RealPauli> errorsAfter(Gate cnot, CliffordFrame frame) {
    return List.of(
        RealPauli.of(frame.image(Pauli.X, cnot.qubit())),
        RealPauli.of(frame.image(Pauli.Z, cnot.qubit())),
        RealPauli.of(frame.image(Pauli.X, cnot.target())),
        RealPauli.of(frame.image(Pauli.Z, cnot.target())));
  }

  public List<RealRotation> rotations() {
    return Collections.unmodifiableList(rotations);
  }

  public List<Site> sites() {
    return Collections.unmodifiableList(sites);
  }

  /** The smallest space that extends {@code space} and holds the state after some rotations. */
  public Subspace support(Subspace space, int rotationCount) {
    Subspace support = space;
    for (RealPauli stabilizer : stabilizers) {
      support = support.with(stabilizer.x());
    }
    for (RealRotation rotation : rotations.subList(0, rotationCount)) {
      support = support.with(rotation.x());
    }
    return support;
  }

  /** The state after the first rotations, up to a global phase, in their {@link #support}. */
  public CosetState state(Subspace support, int rotationCount) {
    CosetState state = new CosetState(support);
    for (int qubit = 0; qubit < stabilizers.size(); qubit++) {
      state.stabilize(stabilizers.get(qubit), destabilizers.get(qubit));
    }
    state.normalize();
    for (RealRotation rotation : rotations.subList(0, rotationCount)) {
      state.rotate(rotation);
    }
    return state;
  }
}
