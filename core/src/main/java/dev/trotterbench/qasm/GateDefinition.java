package dev.trotterbench.qasm;

import dev.trotterbench.circuit.Gate;
import dev.trotterbench.circuit.GateKind;
import dev.trotterbench.pauli.Pauli;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A named gate, as the CNOTs and one-qubit gates that it stands for.
 *
 * @param gates how many of those it gives at most
 * @param work the calls and arithmetic of one expansion, which is what bounds empty gates
 * @param depth how many definitions lie one within another
 */
record GateDefinition(
    int parameters, int qubits, double gates, double work, int depth, Expansion expansion) {
  /** Files print π/2 to about 15 digits. Made exact, it is a Clifford gate and costs no time. */
  private static final double QUARTER_TURN_TOLERANCE = 1e-12;

  private static final double QUARTER = Math.PI / 2;

  /** It does nothing here, whatever qubits it is given. PennyLane gives it some. */
  static final GateDefinition GLOBAL_PHASE =
      new GateDefinition(1, 0, 0, 1, 0, (angles, on, out) -> {});

  /** Appends the gates. */
  interface Expansion {
    void expand(double[] angles, int[] qubits, List<Gate> out);
  }

  static Map<String, GateDefinition> builtIn() {
    Map<String, GateDefinition> gates = new HashMap<>();
    for (GateKind kind : GateKind.values()) {
      Expansion one =
          (angles, on, out) ->
              out.add(
                  new Gate(
                      kind, on[0], on[on.length - 1], kind.isRotation() ? snapped(angles[0]) : 0));
      gates.put(
          kind.name().toLowerCase(Locale.ROOT),
          new GateDefinition(kind.isRotation() ? 1 : 0, kind.row().qubits(), 1, 1, 0, one));
    }
    gates.put("U", new GateDefinition(3, 1, 3, 1, 0, GateDefinition::expandEulerAngles));
    gates.put("gphase", GLOBAL_PHASE);
    return gates;
  }

  void expand(double[] angles, int[] on, boolean inverted, List<Gate> out) {
    int start = out.size();
    expansion.expand(angles, on, out);
    if (inverted) {
      List<Gate> added = out.subList(start, out.size());
      Collections.reverse(added);
      added.replaceAll(Gate::inverse);
    }
  }

  /**
   * U(θ, φ, λ) is Rz(φ) Ry(θ) Rz(λ). Where θ is a multiple of π the two Rz are joined, since their
   * sum can be a Clifford gate when neither is.
   */
  private static void expandEulerAngles(double[] angles, int[] on, List<Gate> out) {
    double theta = snapped(angles[0]);
    if (Math.IEEEremainder(theta, Math.PI) == 0) {
      rotate(Pauli.Y, theta, on[0], out);
      rotate(
          Pauli.Z,
          angles[1] + (Math.IEEEremainder(theta, 2 * Math.PI) == 0 ? angles[2] : -angles[2]),
          on[0],
          out);
    } else {
      rotate(Pauli.Z, angles[2], on[0], out);
      rotate(Pauli.Y, theta, on[0], out);
      rotate(Pauli.Z, angles[1], on[0], out);
    }
  }

  private static void rotate(Pauli axis, double angle, int qubit, List<Gate> out) {
    if (snapped(angle) != 0) {
      out.add(Gate.rotation(axis, qubit, snapped(angle)));
    }
  }

  /** The angle, or the multiple of π/2 within one turn that it stands for. */
  static double snapped(double angle) {
    double quarters = Math.rint(angle / QUARTER);
    boolean near =
        Math.abs(angle - quarters * QUARTER) <= QUARTER_TURN_TOLERANCE && Math.abs(quarters) < 1000;
    return near ? quarters % 4 * QUARTER + 0.0 : angle;
  }
}
