package dev.trotterbench.simulation.statevector;

import dev.trotterbench.circuit.CliffordFrame;
import dev.trotterbench.circuit.Gate;
import dev.trotterbench.circuit.Instruction;
import dev.trotterbench.common.Cancellation;
import dev.trotterbench.pauli.Pauli;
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
   * The place of a channel of noise.
   *
   * @param nextRotation the number of rotations before it
   * @param errors X and Z on its first qubit, then X and Z on its second
   */
  public record Site(int nextRotation, List<RealPauli> errors) {}

  private final List<RealRotation> rotations = new ArrayList<>();
  private final List<Site> sites = new ArrayList<>();
  private final List<RealPauli> stabilizers = new ArrayList<>();
  private final List<RealPauli> destabilizers = new ArrayList<>();

  /** The instructions act on |0…0⟩. Each that is not a gate becomes a {@link Site}. */
  public FinalFrame(int qubits, List<? extends Instruction> instructions) {
    List<Instruction> inverse = new ArrayList<>(instructions);
    Collections.reverse(inverse);
    inverse.replaceAll(
        step -> step instanceof Gate gate && !gate.isRotation() ? gate.inverse() : step);
    int rotationCount = (int) inverse.stream().filter(Instruction::isRotation).count();
    // With the inverses of the later gates C in it, the frame gives C·P·C†.
    CliffordFrame frame = new CliffordFrame(qubits);
    frame.absorb(
        inverse,
        rotation -> rotations.add(RealRotation.of(rotation)),
        channel -> sites.add(new Site(rotationCount - rotations.size(), errorsOf(channel, frame))));
    Collections.reverse(rotations);
    Collections.reverse(sites);
    for (int qubit = 0; qubit < qubits; qubit++) {
      stabilizers.add(RealPauli.of(frame.image(Pauli.Z, qubit)));
      destabilizers.add(RealPauli.of(frame.image(Pauli.X, qubit)));
    }
  }

  private static List<RealPauli> errorsOf(Instruction channel, CliffordFrame frame) {
    Cancellation.check();
    return List.of(
        RealPauli.of(frame.image(Pauli.X, channel.qubit())),
        RealPauli.of(frame.image(Pauli.Z, channel.qubit())),
        RealPauli.of(frame.image(Pauli.X, channel.target())),
        RealPauli.of(frame.image(Pauli.Z, channel.target())));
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
