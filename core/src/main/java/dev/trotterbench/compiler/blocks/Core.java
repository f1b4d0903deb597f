package dev.trotterbench.compiler.blocks;

import static dev.trotterbench.compiler.blocks.AxisRotation.X;
import static dev.trotterbench.compiler.blocks.AxisRotation.Y;
import static dev.trotterbench.compiler.blocks.AxisRotation.Z;

import dev.trotterbench.circuit.Gate;
import dev.trotterbench.circuit.GateKind;
import dev.trotterbench.pauli.Pauli;
import java.util.ArrayList;
import java.util.List;

/**
 * The ways to make exp(−i(a·XX + b·YY + c·ZZ)/2) on two qubits, up to a phase. Each has as few runs
 * of one-qubit gates as it can that are not diagonal, since a machine spends a pulse on each.
 */
enum Core {
  NOTHING,
  ONE_CNOT,
  ONE_CNOT_REVERSED,
  TWO_CNOTS,
  /** Vatan and Williams, arXiv:quant-ph/0308006, figure 6. */
  THREE_CNOTS,
  ONE_RZZ,
  TWO_RZZ,
  THREE_RZZ;

  private static final double QUARTER = Math.PI / 2;

  /** Those that make the angles, in some order and with some signs, with the fewest CNOTs. */
  static List<Core> ofCnots(double[] angles) {
    return switch (turnedPlanes(angles)) {
      case 0 -> List.of(NOTHING);
      case 1 ->
          Math.abs(angles[X] + angles[Y] + angles[Z]) == QUARTER
              ? List.of(ONE_CNOT, ONE_CNOT_REVERSED)
              : List.of(TWO_CNOTS);
      case 2 -> List.of(TWO_CNOTS);
      default -> List.of(THREE_CNOTS);
    };
  }

  static Core ofRzz(double[] angles) {
    return List.of(NOTHING, ONE_RZZ, TWO_RZZ, THREE_RZZ).get(turnedPlanes(angles));
  }

  private static int turnedPlanes(double[] angles) {
    return (angles[X] == 0 ? 0 : 1) + (angles[Y] == 0 ? 0 : 1) + (angles[Z] == 0 ? 0 : 1);
  }

  int twoQubitGates() {
    return switch (this) {
      case NOTHING -> 0;
      case ONE_CNOT, ONE_CNOT_REVERSED, ONE_RZZ -> 1;
      case TWO_CNOTS, TWO_RZZ -> 2;
      case THREE_CNOTS, THREE_RZZ -> 3;
    };
  }

  boolean makes(double a, double b, double c) {
    return switch (this) {
      case NOTHING -> a == 0 && b == 0 && c == 0;
      case ONE_CNOT, ONE_CNOT_REVERSED -> a == 0 && b == 0 && c == QUARTER;
      case TWO_CNOTS -> b == 0;
      case THREE_CNOTS -> true;
      case ONE_RZZ -> a == 0 && b == 0 && suitsRzz(c);
      case TWO_RZZ -> suitsRzz(a) && b == 0 && suitsRzz(c);
      case THREE_RZZ -> suitsRzz(a) && suitsRzz(Math.abs(b)) && suitsRzz(c);
    };
  }

  /** The range that IBM's machines accept. */
  private static boolean suitsRzz(double angle) {
    return angle > 0 && angle <= QUARTER;
  }

  /** Those pulses between its two-qubit gates that some angles spare. */
  int avoidablePulses(double a, double b) {
    return switch (this) {
      case TWO_CNOTS -> a == 0 ? 0 : 1;
      case THREE_CNOTS -> (a == QUARTER ? 0 : 1) + (b == QUARTER ? 0 : 1);
      default -> 0;
    };
  }

  /** Its gates on the qubits 0 and 1, for some angles. */
  List<Gate> example() {
    return gates(twoQubitGates() > 1 ? 1 : 0, twoQubitGates() > 2 ? 1 : 0, 1, 0, 1);
  }

  /** The gates, for angles that it {@link #makes}. */
  List<Gate> gates(double a, double b, double c, int one, int other) {
    List<Gate> gates = new ArrayList<>();
    switch (this) {
      case NOTHING -> {}
      case ONE_CNOT -> {
        add(gates, other, GateKind.H);
        gates.add(Gate.cx(one, other));
        add(gates, other, GateKind.H, GateKind.S);
        add(gates, one, GateKind.S);
      }
      case ONE_CNOT_REVERSED ->
          gates.addAll(ONE_CNOT.gates(a, b, c, /* one= */ other, /* other= */ one));
      case TWO_CNOTS -> {
        gates.add(Gate.cx(one, other));
        gates.addAll(OneQubitGates.of(Pauli.X, one, a));
        gates.addAll(OneQubitGates.of(Pauli.Z, other, c));
        gates.add(Gate.cx(one, other));
      }
      case THREE_CNOTS -> {
        add(gates, other, GateKind.S);
        gates.add(Gate.cx(other, one));
        gates.addAll(OneQubitGates.of(Pauli.Z, one, c - QUARTER));
        gates.addAll(OneQubitGates.of(Pauli.Y, other, a - QUARTER));
        gates.add(Gate.cx(one, other));
        gates.addAll(OneQubitGates.of(Pauli.Y, other, QUARTER - b));
        gates.add(Gate.cx(other, one));
        add(gates, one, GateKind.SDG);
      }
      case ONE_RZZ, TWO_RZZ, THREE_RZZ -> addRzz(a, b, c, one, other, gates);
    }
    return gates;
  }

  private static void addRzz(double a, double b, double c, int one, int other, List<Gate> gates) {
    gates.add(Gate.rzz(one, other, c));
    if (a == 0) {
      return;
    }
    add(gates, one, GateKind.H);
    add(gates, other, GateKind.H);
    gates.add(Gate.rzz(one, other, a));
    if (b != 0) {
      add(gates, one, GateKind.S, GateKind.H);
      add(gates, other, b > 0 ? GateKind.S : GateKind.SDG, GateKind.H);
      gates.add(Gate.rzz(one, other, Math.abs(b)));
      add(gates, one, GateKind.H, GateKind.SDG);
      add(gates, other, GateKind.H, b > 0 ? GateKind.SDG : GateKind.S);
    }
    add(gates, one, GateKind.H);
    add(gates, other, GateKind.H);
  }

  private static void add(List<Gate> gates, int qubit, GateKind... kinds) {
    for (GateKind kind : kinds) {
      gates.add(Gate.of(kind, qubit));
    }
  }
}
