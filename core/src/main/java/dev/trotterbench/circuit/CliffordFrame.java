package dev.trotterbench.circuit;

import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.pauli.SignedPauli;

/**
 * The tableau of the Clifford gates applied so far. With C their product, it holds C†PC for each
 * one-qubit P: what P, acting now, amounts to before all of those gates. Rewriting each rotation
 * and each error in this way moves every Clifford gate to the end of a circuit.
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

  /** Appends a Clifford gate. */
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
      case X -> z[qubit] = z[qubit].negated();
      case Z -> x[qubit] = x[qubit].negated();
      case Y -> {
        x[qubit] = x[qubit].negated();
        z[qubit] = z[qubit].negated();
      }
      case CX -> {
        x[qubit] = x[qubit].times(x[gate.target()]);
        z[gate.target()] = z[gate.target()].times(z[qubit]);
      }
      case RX, RY, RZ -> throw new IllegalArgumentException(gate + " is not a Clifford gate");
    }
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
