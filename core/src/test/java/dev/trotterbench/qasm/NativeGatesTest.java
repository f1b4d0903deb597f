package dev.trotterbench.qasm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.Gate;
import dev.trotterbench.circuit.GateKind;
import dev.trotterbench.circuit.PlacedCircuit;
import dev.trotterbench.common.BadInputException;
import dev.trotterbench.device.DeviceReader;
import dev.trotterbench.device.Machine;
import dev.trotterbench.device.Topology;
import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.testing.Dense;
import dev.trotterbench.testing.RandomInputs;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NativeGatesTest {
  private static final int QUBITS = 3;

  /** All three qubits are joined, each pair in one direction only. A fourth stands apart. */
  private static Machine machine(String entangler, String pulse) throws IOException {
    String figures = "\"parameters\": [{\"name\": \"gate_error\", \"value\": 0.01}]";
    Stream<String> pairs =
        Stream.of("0, 1", "2, 1", "2, 0")
            .flatMap(
                pair ->
                    Stream.of(entangler, "rzz")
                        .map(name -> "\"" + name + "\", \"qubits\": [" + pair + "]"));
    String gates =
        Stream.concat(pairs, Stream.of("\"" + pulse + "\", \"qubits\": [0]"))
            .map(gate -> "{\"gate\": " + gate + ", " + figures + "}")
            .collect(Collectors.joining(", "));
    String json = "{\"qubits\": [[], [], [], []], \"gates\": [" + gates + "]}";
    return DeviceReader.read(
        "m.json", new ByteArrayInputStream(json.getBytes(StandardCharsets.UTF_8)), warning -> {});
  }

  private static String written(List<Gate> gates, Machine machine, QasmWriter.Format format)
      throws IOException {
    StringBuilder text = new StringBuilder();
    new QasmWriter(format, true)
        .write(PlacedCircuit.of(new Circuit(QUBITS, 0, gates)), machine, 0.3, text);
    return text.toString();
  }

  @ParameterizedTest
  @CsvSource({
    "cx, sx, QASM2",
    "cz, sx, QASM3",
    "ecr, sx, QASM2",
    "ecr, sx, QASM3",
    "cx, u2, QASM2"
  })
  void isTheSameOperatorInListedGatesAndDirections(
      String entangler, String pulse, QasmWriter.Format format) throws IOException {
    Random random = new Random(4);
    for (int trial = 0; trial < 20; trial++) {
      List<Gate> gates = new ArrayList<>(RandomInputs.circuit(random, QUBITS, 0, 30).gates());
      gates.add(
          random.nextInt(30),
          new Gate(
              GateKind.RZZ,
              trial % 3,
              (trial + 1) % 3,
              (trial - 10) * Math.PI / 4 + trial % 2 * 0.1));
      String text = written(gates, machine(entangler, pulse), format);

      Circuit read = new Circuit(QUBITS, 0, QasmReader.read("f", text, QUBITS).gates());
      assertThat(
              Dense.distanceUpToPhase(
                  Dense.of(read), Dense.of(new Circuit(QUBITS, 0, withoutRzz(gates)))))
          .isLessThan(1e-9);
      assertThat(text).containsPattern("(qreg q|qubit)\\[4]");
      String oneQubit = pulse.equals("sx") ? "(sx|x|rz\\(.*\\))" : "u[123]\\(.*\\)";
      assertThat(text.lines().filter(line -> line.matches("(?!qreg).* q\\[\\d];")))
          .allMatch(
              line ->
                  line.matches(
                      oneQubit
                          + " q\\[\\d];|("
                          + entangler
                          + "|rzz\\(.*\\)) (q\\[0], q\\[1]|q\\[2], q\\[[01]]);"));
      Pattern.compile("(?m)^rzz\\((.*)\\)")
          .matcher(text)
          .results()
          .forEach(
              angle ->
                  assertThat(Double.parseDouble(angle.group(1)))
                      .isPositive()
                      .isLessThanOrEqualTo(Math.PI / 2));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "h s sdg h, 0",
    "rz(0.3) x rz(0.1) y, 0",
    "h, 1",
    "rz(0.3) h rz(0.2), 1",
    "y, 1",
    "h z h t, 1",
    "rx(0.3), 2",
    "rx(0.3) ry(0.2) h rx(1), 2",
    "rx(1e-7), 2"
  })
  void runTakesTheFewestPulses(String run, int pulses) throws IOException {
    List<Gate> gates =
        QasmReader.read("f", "qreg q[3]; " + run.replace(" ", " q[1]; ") + " q[1];", QUBITS)
            .gates();
    assertThat(
            written(gates, machine("cz", "sx"), QasmWriter.Format.QASM3)
                .lines()
                .filter(line -> line.matches("s?x q.*")))
        .hasSize(pulses);
  }

  @Test
  void deviceWithNoListOfGatesIsRefused() {
    assertThatThrownBy(() -> new QasmWriter(QasmWriter.Format.QASM3, true).check(Topology.LINE))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("line is none");
  }

  private static List<Gate> withoutRzz(List<Gate> gates) {
    return gates.stream()
        .flatMap(
            gate ->
                gate.kind() != GateKind.RZZ
                    ? Stream.of(gate)
                    : Stream.of(
                        Gate.cx(gate.qubit(), gate.target()),
                        Gate.rotation(Pauli.Z, gate.target(), gate.angle()),
                        Gate.cx(gate.qubit(), gate.target())))
        .toList();
  }
}
