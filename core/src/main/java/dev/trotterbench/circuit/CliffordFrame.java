package dev.trotterbench.circuit;

import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.pauli.PauliRotation;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.pauli.SignedPauli;
import java.util.List;
import java.util.function.Consumer;

/**
 * Follows what a sequence of Clifford gates does to Pauli strings, which is how those gates are
 * moved to the end of a circuit. With C their product, it holds C†PC for each one-qubit P: what P,
 * acting now, amounts to before all of those gates.
 */
public final class CliffordFrame {
  private final SignedPauli[] x;
  private final SignedPauli[] z;

  /** The frame of no gates. */
  public CliffordFrame(int qubits) {
    x = new SignedPauli[qubits];
    z = new SignedPauli[qubits];
    PauliString identity = PauliString.identity(qubits);
    for (int qubit = 0; qubit < qubits; qubit++) {
      x[qubit] = new SignedPauli(1, identity.with(qubit, Pauli.X));
      z[qubit] = new SignedPauli(1, identity.with(qubit, Pauli.Z));
    }
  }

  /**
   * Appends the Clifford gates among the instructions, and hands on all else in order.
   *
   * @param rotations takes each rotation, as what it amounts to before the frame's gates
   * @param others takes each instruction that is not a gate, while the frame stands at its place
   */
  public void absorb(
      List<? extends Instruction> instructions,
      Consumer<PauliRotation> rotations,
      Consumer<Instruction> others) {
    for (Instruction instruction : instructions) {
      if (!(instruction instanceof Gate gate)) {
        others.accept(instruction);
      } else if (gate.kind().isRotation()) {
        SignedPauli axis = axisOf(gate);
        rotations.accept(new PauliRotation(axis.pauli(), axis.sign() * gate.angle()));
      } else {
        apply(gate);
      }
    }
  }

  /** Puts the Clifford gate exp(−iπ · axis / 4) before all others. */
  public void prependQuarterTurn(SignedPauli axis) {
    for (SignedPauli[] images : List.of(x, z)) {
      for (int qubit = 0; qubit < images.length; qubit++) {
        if (!axis.pauli().commutesWith(images[qubit].pauli())) {
          images[qubit] = axis.iTimes(images[qubit]);
        }
      }
    }
  }

  /** What a rotation's axis amounts to before the frame's gates. */
  public SignedPauli axisOf(Gate rotation) {
    return imageOn(rotation, rotation.kind().row().axis());
  }

  /** Appends a Clifford gate. The commonest have quick cases, since every circuit passes here. */
  public void apply(Gate gate) {
    int qubit = gate.qubit();
    switch (gate.kind()) {
      case H -> {
        SignedPauli oldX = x[qubit];
        x[qubit] = z[qubit];
        z[qubit] = oldX;
      }
      case S -> x[qubit] = image(Pauli.Y, qubit).negated();
      case SDG -> x[qubit] = image(Pauli.Y, qubit);

      case CX -> {
        x[qubit] = x[qubit].times(x[gate.target()]);
        z[gate.target()] = z[gate.target()].times(z[qubit]);
      }
      default -> applyByRow(gate);
    }
  }

  private void applyByRow(Gate gate) {
    if (gate.isRotation()) {
      throw new IllegalArgumentException(gate + " is not a Clifford gate");
    }
    GateRow row = gate.kind().row();
    SignedPauli[] moved = new SignedPauli[2 * row.qubits()];
    for (int i = 0; i < moved.length; i++) {
      SignedPauli own = row.image(i % 2 == 0 ? Pauli.X : Pauli.Z, i / 2);
      SignedPauli image = imageOn(gate, own.pauli());
      moved[i] = own.sign() < 0 ? image.negated() : image;
    }
    for (int i = 0; i < moved.length; i++) {
      (i % 2 == 0 ? x : z)[i < 2 ? gate.qubit() : gate.target()] = moved[i];
    }
  }

  private SignedPauli imageOn(Gate gate, PauliString onItsQubits) {
    SignedPauli first = image(onItsQubits.at(0), gate.qubit());
    return gate.isOnTwoQubits() ? first.times(image(onItsQubits.at(1), gate.target())) : first;
  }

  /** C†PC for the letter P on one qubit. */
  public SignedPauli image(Pauli letter, int qubit) {
    return switch (letter) {
      case I -> new SignedPauli(1, PauliString.identity(x.length));
      case X -> x[qubit];
      case Y -> x[qubit].iTimes(z[qubit]);
      case Z -> z[qubit];
    };
  }
}
