package dev.trotterbench.qasm;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.Gate;
import dev.trotterbench.circuit.PlacedCircuit;
import dev.trotterbench.common.Supported;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;

/** Writes a circuit in OpenQASM 2 or 3, on one register {@code q} with the data qubits first. */
@Supported
public final class Qasm {
  private Qasm() {}

  /**
   * Writes the gates in order, with angles that read back to the same doubles.
   *
   * @param version 2 or 3
   * @param globalPhase a {@code gphase} in version 3; a comment in version 2, which has no phases
   */
  public static void write(Circuit circuit, int version, double globalPhase, Appendable out)
      throws IOException {
    header(circuit.qubits(), version, out);
    for (int ancilla = circuit.dataQubits(); ancilla < circuit.qubits(); ancilla++) {
      out.append("// q[" + ancilla + "] is an ancilla, which starts and ends in |0>\n");
    }
    body(circuit.gates(), version, globalPhase, out);
  }

  /** The same on a machine's physical qubits, with two comments that give the layouts. */
  public static void write(PlacedCircuit circuit, int version, double globalPhase, Appendable out)
      throws IOException {
    header(circuit.width(), version, out);
    out.append("// initial-layout: " + PlacedCircuit.spaced(circuit.initialLayout()) + "\n");
    out.append("// final-layout: " + PlacedCircuit.spaced(circuit.finalLayout()) + "\n");
    body(circuit.gates(), version, globalPhase, out);
  }

  /** The same, and then data qubit j is measured into bit j. */
  public static void writeMeasured(PlacedCircuit circuit, int version, Appendable out)
      throws IOException {
    write(circuit, version, 0, out);
    int bits = circuit.dataQubits();
    out.append(version == 2 ? "creg c[" + bits + "];\n" : "bit[" + bits + "] c;\n");
    for (int bit = 0; bit < bits; bit++) {
      String qubit = "q[" + circuit.finalLayout().get(bit) + "]";
      out.append(
          version == 2
              ? "measure " + qubit + " -> c[" + bit + "];\n"
              : "c[" + bit + "] = measure " + qubit + ";\n");
    }
  }

  private static void header(int qubits, int version, Appendable out) throws IOException {
    // No parser takes an empty register.
    int width = Math.max(1, qubits);
    out.append(
        switch (version) {
          case 2 -> "OPENQASM 2.0;\ninclude \"qelib1.inc\";\nqreg q[" + width + "];\n";
          case 3 -> "OPENQASM 3.0;\ninclude \"stdgates.inc\";\nqubit[" + width + "] q;\n";
          default -> throw new IllegalArgumentException("no OpenQASM version " + version);
        });
  }

  private static void body(List<Gate> gates, int version, double globalPhase, Appendable out)
      throws IOException {
    if (globalPhase != 0) {
      String phase = number(globalPhase);
      out.append(version == 2 ? "// global phase " + phase + "\n" : "gphase(" + phase + ");\n");
    }
    for (Gate gate : gates) {
      out.append(statement(gate));
    }
  }

  private static String statement(Gate gate) {
    String name = gate.kind().name().toLowerCase(Locale.ROOT);
    String angle = gate.kind().isRotation() ? "(" + number(gate.angle()) + ")" : "";
    String target = gate.isOnTwoQubits() ? ", q[" + gate.target() + "]" : "";
    return name + angle + " q[" + gate.qubit() + "]" + target + ";\n";
  }

  /** Digits with a point and no exponent, which every parser reads as a real number. */
  private static String number(double value) {
    String digits = BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    return digits.contains(".") ? digits : digits + ".0";
  }
}
