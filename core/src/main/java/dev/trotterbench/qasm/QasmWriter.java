package dev.trotterbench.qasm;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.Gate;
import dev.trotterbench.circuit.PlacedCircuit;
import dev.trotterbench.common.BadInputException;
import dev.trotterbench.device.Device;
import dev.trotterbench.device.Machine;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes circuits for one kind of reader.
 *
 * @param isNative whether to use only the gates that the machine's calibration lists
 */
public record QasmWriter(Format format, boolean isNative) {
  /** The readers differ in their syntax, and in the names of the gates that they know. */
  public enum Format {
    QASM2("OPENQASM 2.0;\ninclude \"qelib1.inc\";\n"),
    QASM3("OPENQASM 3.0;\ninclude \"stdgates.inc\";\n"),
    /** OpenQASM 3 as Amazon Braket runs it. */
    BRAKET("OPENQASM 3.0;\n");

    private final String opening;

    Format(String opening) {
      this.opening = opening;
    }
  }

  private static final Map<String, String> BRAKET_NAMES =
      Map.of("cx", "cnot", "sdg", "si", "rzz", "zz");

  /** For the gates that the standard includes lack. Version 3 has the first. */
  private static final List<Map.Entry<String, String>> DEFINITIONS =
      List.of(
          Map.entry("sx", "gate sx a { h a; s a; h a; }\n"),
          Map.entry("ecr", "gate ecr a, b { s a; h b; s b; h b; cx a, b; x a; }\n"),
          Map.entry("rzz", "gate rzz(theta) a, b { cx a, b; rz(theta) b; cx a, b; }\n"));

  public QasmWriter {
    if (isNative && format == Format.BRAKET) {
      throw new BadInputException(
          "--native writes IBM's gates, so it cannot go with --format braket");
    }
  }

  /** Refuses a device whose own gates are asked for and unknown. */
  public void check(Device device) {
    if (isNative) {
      machine(device);
    }
  }

  /** The qubits that the file declares. */
  public int width(PlacedCircuit circuit, Device device) {
    return isNative ? machine(device).wholeGraph().qubits() : circuit.width();
  }

  /** With each qubit in its own place. */
  public void write(Circuit circuit, double globalPhase, Appendable out) throws IOException {
    String ancillas =
        IntStream.range(circuit.dataQubits(), circuit.qubits())
            .mapToObj(
                ancilla -> "// q[" + ancilla + "] is an ancilla, which starts and ends in |0>\n")
            .collect(Collectors.joining());
    write(circuit.qubits(), ancillas, globalPhase, plain(circuit.gates()), out);
  }

  /** On a device's physical qubits, with two comments that give the layouts. */
  public void write(PlacedCircuit circuit, Device device, double globalPhase, Appendable out)
      throws IOException {
    String layouts =
        "// initial-layout: %s\n// final-layout: %s\n"
            .formatted(
                PlacedCircuit.spaced(circuit.initialLayout()),
                PlacedCircuit.spaced(circuit.finalLayout()));
    List<Statement> statements =
        isNative
            ? NativeGates.of(circuit.gates(), Objects.requireNonNull(machine(device).listed()))
            : plain(circuit.gates());
    write(width(circuit, device), layouts, isNative ? 0 : globalPhase, statements, out);
  }

  /** The same, and then data qubit j is measured into bit j. */
  public void writeMeasured(PlacedCircuit circuit, Device device, Appendable out)
      throws IOException {
    write(circuit, device, 0, out);
    int bits = circuit.dataQubits();
    out.append(format == Format.QASM2 ? "creg c[" + bits + "];\n" : "bit[" + bits + "] c;\n");
    for (int bit = 0; bit < bits; bit++) {
      String qubit = "q[" + circuit.finalLayout().get(bit) + "]";
      out.append(
          format == Format.QASM2
              ? "measure " + qubit + " -> c[" + bit + "];\n"
              : "c[" + bit + "] = measure " + qubit + ";\n");
    }
  }

  private void write(
      int qubits, String comments, double globalPhase, List<Statement> statements, Appendable out)
      throws IOException {
    out.append(format.opening);
    Set<String> used = statements.stream().map(Statement::name).collect(Collectors.toSet());
    for (Map.Entry<String, String> gate :
        DEFINITIONS.subList(format == Format.QASM2 ? 0 : 1, DEFINITIONS.size())) {
      out.append(format != Format.BRAKET && used.contains(gate.getKey()) ? gate.getValue() : "");
    }
    // No parser takes an empty register.
    int width = Math.max(1, qubits);
    out.append(format == Format.QASM2 ? "qreg q[" + width + "];\n" : "qubit[" + width + "] q;\n")
        .append(comments);
    if (globalPhase != 0) {
      String phase = number(globalPhase);
      out.append(
          format == Format.QASM3 ? "gphase(" + phase + ");\n" : "// global phase " + phase + "\n");
    }
    for (Statement statement : statements) {
      out.append(
          format == Format.BRAKET
              ? BRAKET_NAMES.getOrDefault(statement.name(), statement.name())
              : statement.name());
      for (int i = 0; i < statement.angles().size(); i++) {
        out.append(i == 0 ? "(" : ", ").append(number(statement.angles().get(i)));
      }
      out.append(statement.angles().isEmpty() ? " q[" : ") q[")
          .append(statement.qubits().get(0).toString());
      out.append(
          statement.qubits().size() == 1 ? "];\n" : "], q[" + statement.qubits().get(1) + "];\n");
    }
  }

  /** A view, since a circuit may have millions of gates. */
  private static List<Statement> plain(List<Gate> gates) {
    return new AbstractList<>() {
      @Override
      public Statement get(int index) {
        return Statement.of(gates.get(index));
      }

      @Override
      public int size() {
        return gates.size();
      }
    };
  }

  private static Machine machine(Device device) {
    if (device instanceof Machine machine && machine.listed() != null) {
      return machine;
    }
    throw new BadInputException(
        "--native needs a device from IBM's backend properties, which list its gates, and "
            + device.label()
            + " is none");
  }

  /** Digits with a point and no exponent, which every parser reads as a real number. */
  private static String number(double value) {
    String digits = BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    return digits.contains(".") ? digits : digits + ".0";
  }
}
