package dev.trotterbench.qasm;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.Gate;
import dev.trotterbench.circuit.GateKind;
import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.testing.RandomInputs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** qasm-ts reads what we write. Run {@code npm ci} in core/src/test/qasm-check first. */
@EnabledIfSystemProperty(named = "trotterbench.qasmCheck", matches = "true")
class QasmParserTest {
  private static final double PHASE = -2.718281828459045;

  private final Circuit circuit = everyKindOfGate();
  @TempDir Path folder;

  private static Circuit everyKindOfGate() {
    List<Gate> gates = new ArrayList<>(RandomInputs.circuit(new Random(8), 11, 1, 200).gates());
    for (double angle : new double[] {0, 3, -1.2345678901234567e-17, 6.02e23}) {
      gates.add(Gate.rotation(Pauli.Z, 0, angle));
    }
    assertThat(gates).map(Gate::kind).containsAll(EnumSet.range(GateKind.H, GateKind.RZ));
    return new Circuit(11, 1, gates);
  }

  @Test
  void readsVersionTwo() throws Exception {
    JsonNode program = parse(2);
    assertThat(program.at("/0/version/major").asInt()).isEqualTo(2);
    assertThat(program.at("/2/size").asInt()).isEqualTo(12);
    List<Gate> gates = new ArrayList<>();
    for (int i = 3; i < program.size(); i++) {
      JsonNode call = program.get(i).get(0);
      List<Integer> qubits = new ArrayList<>();
      call.get("qubits").forEach(operand -> qubits.add(operand.get(1).asInt()));
      gates.add(gate(call.get("name"), qubits, call.get("params")));
    }
    assertThat(gates).isEqualTo(circuit.gates());
  }

  @Test
  void readsVersionThree() throws Exception {
    JsonNode program = parse(3);
    assertThat(program.at("/0/version/major").asInt()).isEqualTo(3);
    assertThat(program.at("/2/size/value").asInt()).isEqualTo(12);
    assertThat(program.at("/3/quantumGateName/name").asText()).isEqualTo("gphase");
    assertThat(angle(program.at("/3/parameters"))).isEqualTo(PHASE);
    List<Gate> gates = new ArrayList<>();
    for (int i = 4; i < program.size(); i++) {
      JsonNode call = program.get(i);
      List<Integer> qubits =
          call.get("qubits").findValues("value").stream().map(JsonNode::asInt).toList();
      gates.add(gate(call.at("/quantumGateName/name"), qubits, call.get("parameters")));
    }
    assertThat(gates).isEqualTo(circuit.gates());
  }

  private static Gate gate(JsonNode name, List<Integer> qubits, JsonNode parameters) {
    GateKind kind = GateKind.valueOf(name.asText().toUpperCase(Locale.ROOT));
    return new Gate(kind, qubits.get(0), qubits.get(qubits.size() - 1), angle(parameters));
  }

  /** The one literal among the parameters, with its sign; 0 if there is none. */
  private static double angle(JsonNode parameters) {
    boolean negated =
        parameters.findValuesAsText("node").contains("Minus")
            || parameters.findValuesAsText("op").contains("-");
    return (negated ? -1 : 1) * parameters.findPath("value").asDouble();
  }

  private JsonNode parse(int version) throws IOException, InterruptedException {
    Path file = folder.resolve("circuit.qasm");
    Files.writeString(file, QasmTest.text(circuit, version, PHASE));
    Process node =
        new ProcessBuilder("node", "src/test/qasm-check/parse.mjs", "" + version, file.toString())
            .redirectError(folder.resolve("errors").toFile())
            .start();
    byte[] tree = node.getInputStream().readAllBytes();
    int exit = node.waitFor();
    assertThat(exit).as(Files.readString(folder.resolve("errors"))).isZero();
    return new ObjectMapper().readTree(tree);
  }
}
