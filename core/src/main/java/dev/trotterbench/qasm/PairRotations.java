package dev.trotterbench.qasm;

import dev.trotterbench.circuit.Gate;
import dev.trotterbench.circuit.GateKind;
import dev.trotterbench.compiler.blocks.PairMatrix;
import dev.trotterbench.pauli.Pauli;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;

/**
 * Reads rzz, rxx, ryy and rzx as one rzz gate each, on the pairs of qubits that offer it. Files
 * often define these gates themselves, so a name is trusted only where the matrix bears it out.
 */
record PairRotations(BiPredicate<Integer, Integer> offersRzz) {
  /** The letters on the first and the second qubit, with Quantinuum's and Braket's names too. */
  private static final Map<String, String> AXES =
      Map.of(
          "rzz", "ZZ", "rxx", "XX", "ryy", "YY", "rzx", "ZX", "RZZ", "ZZ", "zz", "ZZ", "xx", "XX",
          "yy", "YY");

  /** The same gate, which expands to one rzz where it can. */
  GateDefinition keepingRzz(String name, GateDefinition spelt) {
    String axis = AXES.get(name);
    if (axis == null || spelt.parameters() != 1 || spelt.qubits() != 2) {
      return spelt;
    }
    return new GateDefinition(
        1,
        2,
        Math.max(spelt.gates(), axis.equals("ZZ") ? 1 : 5),
        spelt.work(),
        spelt.depth(),
        (angles, on, out) -> {
          List<Gate> defined = new ArrayList<>();
          spelt.expand(angles, on, false, defined);
          List<Gate> whole = aroundRzz(axis, GateDefinition.snapped(angles[0]), on);
          boolean isKept =
              offersRzz.test(on[0], on[1]) && PairMatrix.agree(whole, defined, on[0], on[1]);
          out.addAll(isKept ? whole : defined);
        });
  }

  private static List<Gate> aroundRzz(String axis, double angle, int[] on) {
    List<Gate> toZ = new ArrayList<>();
    for (int i = 0; i < 2; i++) {
      if (axis.charAt(i) == 'X') {
        toZ.add(Gate.of(GateKind.H, on[i]));
      } else if (axis.charAt(i) == 'Y') {
        toZ.add(Gate.rotation(Pauli.X, on[i], Math.PI / 2));
      }
    }
    List<Gate> gates = new ArrayList<>(toZ);
    gates.add(Gate.rzz(on[0], on[1], angle));
    toZ.forEach(gate -> gates.add(gate.inverse()));
    return gates;
  }
}
