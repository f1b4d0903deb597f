package dev.trotterbench.exact;

import dev.trotterbench.circuit.CliffordFrame;
import dev.trotterbench.circuit.Gate;
import dev.trotterbench.circuit.GateKind;
import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.pauli.SignedPauli;
import java.util.ArrayList;
import java.util.List;

/**
 * A circuit with every Clifford gate moved to its end: rotations about Pauli strings, noise
 * channels between them, and the frame that is left over.
 */
final class RewrittenCircuit {
  static final int IMAGES_PER_CHANNEL = 4;

  /** exp(−i · angle · axis / 2) about a packed string, after so many of the channels. */
  record Rotation(long axis, double angle, int channelsBefore) {}

  private final List<Rotation> rotations = new ArrayList<>();
  private final long[] channels;
  private final CliffordFrame frame;

  RewrittenCircuit(int qubits, List<Gate> gates) {
    int cnots = 0;
    for (Gate gate : gates) {
      cnots += gate.kind() == GateKind.CX ? 1 : 0;
    }
    channels = new long[IMAGES_PER_CHANNEL * cnots];
    int filled = 0;
    frame = new CliffordFrame(qubits);
    for (Gate gate : gates) {
      if (gate.kind().isRotation()) {
        SignedPauli axis = frame.image(gate.axis(), gate.qubit());
        double angle = PackedPauli.sign(axis) * gate.angle();
        rotations.add(
            new Rotation(PackedPauli.of(axis.pauli()), angle, filled / IMAGES_PER_CHANNEL));
        continue;
      }
      frame.apply(gate);
      if (gate.kind() == GateKind.CX) {
        channels[filled++] = PackedPauli.of(frame.image(Pauli.X, gate.qubit()).pauli());
        channels[filled++] = PackedPauli.of(frame.image(Pauli.Z, gate.qubit()).pauli());
        channels[filled++] = PackedPauli.of(frame.image(Pauli.X, gate.target()).pauli());
        channels[filled++] = PackedPauli.of(frame.image(Pauli.Z, gate.target()).pauli());
      }
    }
  }

  List<Rotation> rotations() {
    return rotations;
  }

  /**
   * For each CNOT, the packed images of X and Z on its two qubits. Its channel damps a string
   * unless the string commutes with all four.
   */
  long[] channels() {
    return channels;
  }

  int channelCount() {
    return channels.length / IMAGES_PER_CHANNEL;
  }

  /** What a packed string after the circuit's Clifford gates amounts to before them. */
  SignedPauli image(long pauli) {
    SignedPauli product = frame.image(Pauli.I, 0);
    for (int rest = (int) (pauli | pauli >>> PackedPauli.MAX_QUBITS); rest != 0; rest &= rest - 1) {
      int qubit = Integer.numberOfTrailingZeros(rest);
      Pauli letter = (pauli & PackedPauli.z(qubit)) == 0 ? Pauli.X : Pauli.Y;
      product =
          product.times(frame.image((pauli & PackedPauli.x(qubit)) == 0 ? Pauli.Z : letter, qubit));
    }
    return PackedPauli.labelSign(pauli) < 0 ? product.negated() : product;
  }
}
