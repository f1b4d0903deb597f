package dev.trotterbench.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.trotterbench.circuit.PlacedCircuit;
import dev.trotterbench.compiler.routing.Router;
import dev.trotterbench.qasm.QasmReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Device files as vendors and people write them. */
class MachineFilesTest {
  private static final String OFF = ", {'name': 'operational', 'value': 0}";

  /** A line of three, on which qubit 0 is the best. A word in capitals marks a place for OFF. */
  private static final String LINE =
      """
      {'qubits': [[{'name': 'readout_error', 'value': 0.001} QUBIT],
                  [{'name': 'readout_error', 'value': 0.02}], [{'name': 'readout_error', 'value': 0.02}]],
       'gates': [
        {'gate': 'sx', 'qubits': [0], 'parameters': [{'name': 'gate_error', 'value': 0.0003} PULSE]},
        {'gate': 'cx', 'qubits': [0, 1], 'parameters': [{'name': 'gate_error', 'value': 0.001} FORTH]},
        {'gate': 'cx', 'qubits': [1, 0], 'parameters': [{'name': 'gate_error', 'value': 0.007} BACK]},
        {'gate': 'cx', 'qubits': [1, 2], 'parameters': [{'name': 'gate_error', 'value': 0.05}]}]}
      """;

  private final List<String> warnings = new ArrayList<>();

  private Machine read(String text) throws IOException {
    byte[] json =
        text.replaceAll(" [A-Z]{4,}", "").replace('\'', '"').getBytes(StandardCharsets.UTF_8);
    return DeviceReader.read("m.json", new ByteArrayInputStream(json), warnings::add);
  }

  @ParameterizedTest
  @ValueSource(strings = {"QUBIT", "PULSE"})
  void qubitThatIsNotOperationalIsNeverUsed(String place) throws IOException {
    Machine machine = read(LINE.replace(place, OFF));
    assertThat(warnings).contains("m.json: left out the qubits that are not operational: 0");
    assertThat(machine.contentHash()).isNotEqualTo(read(LINE).contentHash());
    assertThat(Region.best(read(LINE), 2, 1).get(0).physicalQubits()).containsExactly(0, 1);
    assertThat(Region.best(machine, 2, 1).get(0).physicalQubits()).containsExactly(1, 2);
    assertThatThrownBy(() -> machine.graph(3)).hasMessageContaining("at most 2 qubits");
    for (String text : List.of("x $0;", "id $0;", "// initial-layout: 1\nx $1; x $0;")) {
      PlacedCircuit fitted = Router.fit(QasmReader.read("f", text, 1), machine, 1);
      assertThat(fitted.compact(List.of()).physicalQubits()).doesNotContain(0);
    }
  }

  @Test
  void gateThatIsNotOperationalLeavesItsOtherDirection() throws IOException {
    assertThat(read(LINE.replace("FORTH", OFF)).measured().coupler(0, 1).error()).isEqualTo(0.007);
    assertThat(read(LINE.replaceAll("FORTH|BACK", OFF)).wholeGraph().hasEdge(0, 1)).isFalse();
    assertThat(
            read(LINE.replace("BACK", OFF).replace("QUBIT", OFF.replace('0', '1'))).contentHash())
        .isEqualTo(read(LINE).contentHash());
  }

  @Test
  void u2StandsInWhereThereIsNoSx() throws IOException {
    String hash = read(LINE).contentHash();
    assertThat(read(LINE.replace("'sx'", "'u2'")).contentHash()).isEqualTo(hash);
    String both =
        "PULSE]}, {'gate': 'u2', 'qubits': [0], 'parameters': [{'name': 'gate_error', 'value': 0.5}";
    assertThat(read(LINE.replace("PULSE", both)).contentHash()).isEqualTo(hash);
  }

  @Test
  void namesAndPercentagesGiveTheSameMachine() throws IOException {
    assertThat(
            read("{'qubits': ['B', 'A', 'C'], 'connectivity': [['C', 'B'], ['A', 'C']], 'two_qubit_error': ['0.7%', '1.1 %'], 'readout_error': '0.02', 't1': '2\u00a0ms', 'two_qubit_time': '1 us'}")
                .contentHash())
        .isEqualTo(
            read("{'qubits': 3, 'edges': [[0, 2], [1, 2]], 'two_qubit_error': [0.007, 0.011], 'readout_error': 0.02, 't1': '2 ms', 'two_qubit_time': '1 us'}")
                .contentHash());
    assertThat(
            read(LINE.replace("0.02}", "2, 'unit': '%'}").replace("0.05}", "5, 'unit': '%'}"))
                .contentHash())
        .isEqualTo(read(LINE).contentHash());
  }

  @Test
  void oneFigureForAllCouplersIsTheSameAsAListOfIt() throws IOException {
    Machine one = read("{'qubits': 3, 'edges': 'all-to-all', 'two_qubit_error': 0.03}");
    Machine listed =
        read(
            "{'qubits': 3, 'edges': [[0, 1], [2, 0], [1, 2]], 'two_qubit_error': [0.03, 0.03, 0.03]}");
    assertThat(one.contentHash()).isEqualTo(listed.contentHash());
    assertThat(one.measured().typicalRate()).isEqualTo(listed.measured().typicalRate());
    assertThat(one.pairsToDraw()).contains(List.of(List.of(0, 1), List.of(0, 2), List.of(1, 2)));
  }

  @Test
  void hugeCompleteMachineTravelsWithoutItsEdges() throws Exception {
    Machine machine = read("{'qubits': 2000, 'edges': 'all-to-all', 'two_qubit_error': 0.01}");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(machine);
    }
    assertThat(bytes.size()).isLessThan(200_000);
    Machine sent =
        (Machine) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    assertThat(sent.wholeGraph().edgeCount()).isEqualTo(1_999_000);
    assertThat(sent.pairsToDraw()).isEmpty();
    assertThat(Region.best(sent, 4, 1).get(0).physicalQubits()).containsExactly(0, 1, 2, 3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'qubits': ['A', 'A'], 'edges': 'line'}        | qubits[1]: two qubits have this name
          {'qubits': ['A', 'B'], 'edges': [['A', 1]]}    | edges[0][1]: expected one of the names
          {'qubits': [1, 2], 'edges': [[1, 2]]}          | for numbered qubits, give how many
          {'qubits': 2, 'edges': [], 'connectivity': []} | the edges are given twice
          {'qubits': 2, 'edges': 'line', 'readout_error': '101%'} | expected a probability
          {'qubits': 2, 'edges': 'line', 'readout_error': 1%}     | a percentage needs quotes
          """)
  void faultIsNamed(String text, String cause) {
    assertThatThrownBy(() -> read(text)).hasMessageContaining(cause);
  }

  @Test
  void jsonPastTheParsersLimitsIsRefusedWithItsLine() {
    assertThatThrownBy(() -> read("{'qubits':\n" + "[".repeat(5000)))
        .hasMessage("m.json, line 2: brackets are nested past the limit of 1000");
    assertThatThrownBy(() -> read("{'qubits':\n" + "1".repeat(5000) + "}"))
        .hasMessage("m.json, line 2: a number, a key or a text is too long");
  }
}
