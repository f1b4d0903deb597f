package dev.trotterbench.synthesis.gates;

import dev.trotterbench.circuit.Gate;
import dev.trotterbench.circuit.GateKind;
import dev.trotterbench.pauli.Pauli;
import java.util.function.Consumer;

/** The one-qubit gates that turn a letter into +Z, and back. */
public final class BasisChange {
  private BasisChange() {}

  public static void toZ(Pauli letter, int qubit, Consumer<Gate> out) {
    if (letter == Pauli.Y) {
      out.accept(Gate.of(GateKind.SDG, qubit));
    }
    if (letter == Pauli.X || letter == Pauli.Y) {
      out.accept(Gate.of(GateKind.H, qubit));
    }
  }

  public static void fromZ(Pauli letter, int qubit, Consumer<Gate> out) {
    if (letter == Pauli.X || letter == Pauli.Y) {
      out.accept(Gate.of(GateKind.H, qubit));
    }
    if (letter == Pauli.Y) {
      out.accept(Gate.of(GateKind.S, qubit));
    }
  }
}
