package dev.trotterbench.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.trotterbench.common.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeviceReaderTest {
  private static final String PROPERTIES =
      """
      {"qubits": [
        [{"name": "T1", "unit": "us", "value": 100}, {"name": "T2", "unit": "ms", "value": 0.5},
         {"name": "prob_meas1_prep0", "value": 0.01}, {"name": "prob_meas0_prep1", "value": 0.04}],
        [{"name": "T1", "unit": "s", "value": 3e-4}, {"name": "T2", "unit": "µs", "value": 50}, {"name": "readout_error", "value": 0.02}],
        [{"name": "T1", "unit": "us", "value": null}, {"name": "T2", "unit": "us", "value": 0}, {"name": "readout_error", "value": 0.02}]],
       "gates": [
        {"gate": "cx", "qubits": [0, 1], "parameters": [{"name": "gate_error", "value": 0.03}, {"name": "gate_length", "unit": "ns", "value": 400}]},
        {"gate": "cx", "qubits": [1, 0], "parameters": [{"name": "gate_error", "value": 0.015}, {"name": "gate_length", "unit": "us", "value": 0.3}]},
        {"gate": "rzz", "qubits": [0, 2], "parameters": [{"name": "gate_error", "value": 0.001}]},
        {"gate": "ecr", "qubits": [1, 2], "parameters": [{"name": "gate_error", "value": 1}]}]}
      """;

  private final List<String> warnings = new ArrayList<>();

  private Machine read(String text) throws IOException {
    return DeviceReader.read(
        "machines/small.json",
        new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
        warnings::add);
  }

  @Test
  void propertiesWithMixedUnitsGapsAndABrokenCoupler() throws IOException {
    Machine machine = read(PROPERTIES);
    assertThat(machine.label()).isEqualTo("small");
    assertThat(machine.wholeGraph().edges()).containsExactly(new CouplingGraph.Edge(0, 1));
    Calibration measured = machine.measured();
    assertThat(measured.coupler(0, 1).twoQubitRate()).isCloseTo(0.02, within(1e-15));
    assertThat(measured.coupler(0, 1).seconds()).isCloseTo(3e-7, within(1e-20));
    assertThat(
            measured.qubits().stream()
                .flatMapToDouble(q -> DoubleStream.of(q.t1(), q.t2(), q.zeroToOne(), q.oneToZero()))
                .toArray())
        .containsExactly(
            new double[] {1e-4, 2e-4, 0.01, 0.04, 3e-4, 5e-5, 0.02, 0.02, 3e-4, 5e-4, 0.02, 0.02},
            within(1e-15));
    assertThat(warnings)
        .contains(
            "machines/small.json: 1 of 3 values of T1 are missing; took the median of the others");
    assertThatThrownBy(() -> machine.graph(3))
        .hasMessageContaining("falls apart: its working couplers join at most 2 qubits");
    assertThatThrownBy(() -> machine.graph(4))
        .hasMessageContaining("has 3 qubits, and the circuit needs 4");
  }

  @Test
  void hashFollowsTheFiguresAndNotTheText() throws IOException {
    assertThat(read(PROPERTIES.replace("0.03", "0.5").replace(" ", "  ")).contentHash())
        .isEqualTo(read(PROPERTIES).contentHash())
        .isNotEqualTo(read(PROPERTIES.replace("0.04", "0.05")).contentHash());
  }

  @Test
  void ownFormatTakesOneFigureOrAList() throws IOException {
    Machine machine =
        read(
            "{\"qubits\": 3, \"edges\": \"all-to-all\", \"two_qubit_error\": [0.1, 1, 0.3], \"two_qubit_time\": \"2 ms\", \"t2\": [\"1 s\", \"2s\", \"3 s\"]}");
    assertThat(machine.wholeGraph().hasEdge(0, 2)).isFalse();
    assertThat(machine.measured().coupler(2, 1)).isEqualTo(new Calibration.GateFigures(0.3, 0.002));
    assertThat(machine.measured().qubits().get(1).t2()).isEqualTo(2);
    assertThat(read("{\"qubits\": 2, \"edges\": [[1, 0]]}").calibration()).isEmpty();
  }

  @Test
  void shippedTrappedIonMachineLoads() throws IOException {
    Machine machine = read(Files.readString(Path.of("../conf/devices/trapped-ion.json")));
    assertThat(machine.wholeGraph().edges()).hasSize(25 * 24 / 2);
    assertThat(machine.measured().coupler(0, 24).error()).isEqualTo(0.004);
    assertThat(machine.measured().coupler(0, 24).seconds()).isCloseTo(6e-4, within(1e-15));
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "edges": [[0, 3]]                          | , edges[0][1]: expected a whole number from 0 to 2
          "edges": [[1, 1]]                          | , edges[0]: expected two different qubits
          "edges": "square"                          | , edges: no square has 3 qubits; the next has 4
          "edges": "line", "two_qubit_error": 2      | , two_qubit_error: expected a probability
          "edges": "line", "readout_error": [0.1]    | , readout_error: expected one value, or a list of 3
          "edges": "line", "two_qubit_time": 5       | , two_qubit_time: a time needs one of the units
          "edges": "line", "t1": "1 s"               | : t1 and t2 act while
          "edges": "line", "errors": 0.1             | , errors: unknown key
          "edges": line                              | , line 1: not valid JSON
          """)
  void faultIsNamedWithItsPlace(String fields, String expected) {
    assertThatThrownBy(() -> read("{\"qubits\": 3, " + fields + "}"))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("machines/small.json" + expected);
  }

  @Test
  void damagedFileGivesAMachineOrOneLine() throws IOException {
    Random random = new Random(3);
    int refused = 0;
    for (int trial = 0; trial < 1000; trial++) {
      StringBuilder text = new StringBuilder(PROPERTIES);
      text.setCharAt(random.nextInt(text.length()), "0-19[]{}\",e.x".charAt(random.nextInt(13)));
      try {
        assertThat(read(text.toString()).contentHash()).hasSize(32);
      } catch (BadInputException e) {
        assertThat(e.getMessage()).startsWith("machines/small.json").hasLineCount(1);
        refused++;
      }
    }
    assertThat(refused).isBetween(300, 950);
  }

  /** The edges of distance 3 are those that rustworkx documents for heavy_hex_graph. */
  @Test
  void topologiesAreSizedToTheCircuit() {
    assertThat(
            Stream.of(Topology.values())
                .map(topology -> topology.graph(20))
                .map(graph -> graph.qubits() + "/" + graph.edges().size()))
        .containsExactly("20/190", "20/19", "20/20", "25/40", "57/64");
    assertThat(
            Topology.HEAVY_HEX.graph(19).edges().stream()
                .map(edge -> edge.low() + "-" + edge.high())
                .collect(Collectors.joining(" ")))
        .isEqualTo(
            "0-9 0-13 1-13 1-14 2-14 3-9 3-15 4-15 4-16 5-12 5-16 6-17 7-17 7-18 8-12 8-18 10-14 10-16 11-15 11-17");
  }
}
