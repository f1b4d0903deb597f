package dev.trotterbench.qasm.outside;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.CliffordFrame;
import dev.trotterbench.circuit.Gate;
import dev.trotterbench.circuit.Instruction;
import dev.trotterbench.circuit.PlacedCircuit;
import dev.trotterbench.circuit.QuarterTurns;
import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.pauli.PauliRotation;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.pauli.SignedPauli;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Says what a circuit does to its data qubits as a product of Pauli rotations, which is the form in
 * which it can be compared with the exact evolution.
 *
 * <p>The Clifford gates are moved to the end, and the Clifford operator that is left there is taken
 * apart into at most 4n quarter turns. A circuit from a Trotter formula leaves none.
 */
final class LogicalRotations {
  private final int[] inputs;
  private final List<PauliRotation> rotations = new ArrayList<>();
  private boolean flipsAncillas;

  private LogicalRotations(int[] inputs) {
    this.inputs = inputs;
  }

  /** First applied first. Empty if an ancilla may leave |0⟩ in a way that the data feels. */
  static Optional<List<PauliRotation>> of(PlacedCircuit placed) {
    PlacedCircuit.Compact compact = placed.compact(List.of());
    int[] inputs =
        placed.initialLayout().stream()
            .limit(placed.dataQubits())
            .mapToInt(compact.physicalQubits()::indexOf)
            .toArray();
    return new LogicalRotations(inputs).walk(compact.evolution());
  }

  private Optional<List<PauliRotation>> walk(Circuit circuit) {
    CliffordFrame frame = new CliffordFrame(circuit.qubits());
    for (Instruction instruction : QuarterTurns.asCliffords(circuit.gates())) {
      Gate gate = (Gate) instruction;
      if (gate.kind().isRotation()) {
        add(onData(frame.axisOf(gate)), gate.angle());
      } else {
        frame.apply(gate);
      }
    }
    SignedPauli[] images = new SignedPauli[2 * inputs.length];
    Arrays.setAll(images, i -> onData(frame.image(generatorLetter(i), i / 2)));
    if (flipsAncillas) {
      return Optional.empty();
    }
    for (int i = 0; i < images.length; i++) {
      restore(images, i);
    }
    return Optional.of(rotations);
  }

  /** Turns the images until the i-th is its generator again. The earlier ones stay as they are. */
  private void restore(SignedPauli[] images, int i) {
    PauliString none = PauliString.identity(inputs.length);
    SignedPauli generator = new SignedPauli(1, none.with(i / 2, generatorLetter(i)));
    PauliString image = images[i].pauli();
    if (images[i].equals(generator)) {
      return;
    }
    if (image.commutesWith(generator.pauli())) {
      // One quarter turn can only reach what anticommutes, so go by way of such a string.
      PauliString between = none.with(i / 2, i % 2 == 0 ? Pauli.Z : Pauli.Y);
      if (image.at(i / 2) == Pauli.I) {
        int other = image.support()[0];
        between = between.with(other, image.at(other) == Pauli.Z ? Pauli.X : Pauli.Z);
      }
      turn(images, images[i].iTimes(new SignedPauli(1, between)));
    }
    turn(images, images[i].iTimes(generator));
  }

  private void turn(SignedPauli[] images, SignedPauli axis) {
    add(axis, -Math.PI / 2);
    Arrays.setAll(
        images,
        i -> images[i].pauli().commutesWith(axis.pauli()) ? images[i] : axis.iTimes(images[i]));
  }

  private void add(SignedPauli axis, double angle) {
    if (!axis.pauli().isIdentity()) {
      rotations.add(new PauliRotation(axis.pauli(), axis.sign() * angle));
    }
  }

  /** On an ancilla in |0⟩, Z is the identity. */
  private SignedPauli onData(SignedPauli wide) {
    PauliString rest = wide.pauli();
    PauliString data = PauliString.identity(inputs.length);
    for (int qubit = 0; qubit < inputs.length; qubit++) {
      if (rest.at(inputs[qubit]) != Pauli.I) {
        data = data.with(qubit, rest.at(inputs[qubit]));
        rest = rest.with(inputs[qubit], Pauli.I);
      }
    }
    for (int word = 0; word < rest.words(); word++) {
      flipsAncillas |= rest.xWord(word) != 0;
    }
    return new SignedPauli(wide.sign(), data);
  }

  private static Pauli generatorLetter(int i) {
    return i % 2 == 0 ? Pauli.X : Pauli.Z;
  }
}
