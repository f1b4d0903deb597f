package dev.trotterbench.compiler.blocks;

import static dev.trotterbench.compiler.blocks.AxisRotation.X;
import static dev.trotterbench.compiler.blocks.AxisRotation.Y;
import static dev.trotterbench.compiler.blocks.AxisRotation.Z;

import dev.trotterbench.circuit.Gate;
import dev.trotterbench.circuit.GateKind;
import dev.trotterbench.pauli.Pauli;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Spells a rotation of one qubit with at most three gates. Only the middle one can be other than
 * diagonal, and a turn by a multiple of π/2 is written as the Clifford gate that it is.
 */
final class OneQubitGates {
  private static final List<GateKind> QUARTER_TURNS = List.of(GateKind.S, GateKind.Z, GateKind.SDG);

  private OneQubitGates() {}

  /** The gates, up to a phase. They are found from the last to the first, and use up the matrix. */
  static List<Gate> of(AxisRotation rotation, int qubit) {
    List<Gate> gates = new ArrayList<>(3);
    double x = rotation.get(X, Z);
    double y = rotation.get(Y, Z);
    double z = rotation.get(Z, Z);
    if (AxisRotation.isZero(x) && AxisRotation.isZero(y)) {
      if (z < 0) {
        takeOff(Gate.of(GateKind.X, qubit), rotation, gates);
      }
    } else if (AxisRotation.isZero(z)) {
      takeOffTurnAboutZ(AxisRotation.angle(y, x), qubit, rotation, gates);
      takeOff(Gate.of(GateKind.H, qubit), rotation, gates);
    } else if (AxisRotation.isZero(x)) {
      takeOff(Gate.rotation(Pauli.X, qubit, AxisRotation.angle(-y, z)), rotation, gates);
    } else {
      takeOffTurnAboutZ(AxisRotation.angle(x < 0 ? -y : y, Math.abs(x)), qubit, rotation, gates);
      takeOff(
          Gate.rotation(Pauli.Y, qubit, AxisRotation.angle(rotation.get(X, Z), z)),
          rotation,
          gates);
    }
    takeOffTurnAboutZ(
        AxisRotation.angle(rotation.get(Y, X), rotation.get(X, X)), qubit, rotation, gates);
    Collections.reverse(gates);
    return gates;
  }

  /** One rotation, which may be no gate or Clifford gates. */
  static List<Gate> of(Pauli axis, int qubit, double angle) {
    return of(AxisRotation.of(List.of(Gate.rotation(axis, qubit, angle)), qubit), qubit);
  }

  private static void takeOffTurnAboutZ(
      double angle, int qubit, AxisRotation rest, List<Gate> gates) {
    double quarters = angle / (Math.PI / 2);
    if (quarters != Math.rint(quarters)) {
      takeOff(Gate.rotation(Pauli.Z, qubit, angle), rest, gates);
    } else if (quarters != 0) {
      takeOff(Gate.of(QUARTER_TURNS.get(Math.floorMod((int) quarters, 4) - 1), qubit), rest, gates);
    }
  }

  private static void takeOff(Gate last, AxisRotation rest, List<Gate> gates) {
    gates.add(last);
    rest.append(last.inverse(), last.qubit());
  }
}
