package dev.trotterbench.workbench.compilers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.trotterbench.jobs.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DevicesTest {
  private static final String WATER = "paper:H2O_sto-3g_JW_NIST_AS2";

  @TempDir Path folder;

  /** An average infidelity of 0.0075 is a depolarizing rate of 0.01. */
  @Test
  void uniformMachineIsItsTopologyAtThatRate() throws IOException {
    Path machine =
        Cli.write(
            folder.resolve("even.json"),
            "{\"qubits\": 5, \"edges\": \"line\", \"two_qubit_error\": 0.0075}");
    List<JsonNode> rows =
        Cli.simulate(
            WATER,
            "--orderings=lex",
            "--states=entangled",
            "--error-rates=0.01",
            "--devices",
            "all-to-all,line," + machine);
    assertThat(rows)
        .extracting(row -> row.get("device").asText() + " " + row.get("error_rate"))
        .containsExactly("null 0.01", "line 0.01", "even null");
    assertThat(rows.get(1).get("cnots").asInt()).isGreaterThan(rows.get(0).get("cnots").asInt());
    assertThat(rows.get(1).get("noiseless_state_fidelity").asDouble())
        .isCloseTo(rows.get(0).get("noiseless_state_fidelity").asDouble(), within(1e-12));
    assertThat(List.of("state_fidelity", "control_state_fidelity", "success_probability"))
        .allSatisfy(
            score ->
                assertThat(rows.get(2).get(score).asDouble(-1))
                    .isCloseTo(rows.get(1).get(score).asDouble(-2), within(1e-12)));
  }

  @Test
  void routedPreparationHasTheControlOfThePlainOneWithoutNoise() {
    List<JsonNode> rows =
        Cli.simulate(
            "paper:SodiumHydride_*BK*AS3",
            "--orderings=mag",
            "--states=complex",
            "--error-rates=0",
            "--devices=all-to-all,heavy-hex");
    assertThat(rows.get(1).get("prep_cnots").asInt())
        .isGreaterThan(rows.get(0).get("prep_cnots").asInt());
    assertThat(rows.get(1).get("control_state_fidelity").asDouble(-1))
        .isCloseTo(rows.get(0).get("control_state_fidelity").asDouble(-2), within(1e-12));
  }

  @Test
  void reportSetsTheDevicesSideBySide() throws IOException {
    Path machine = Cli.write(folder.resolve("m.json"), "{\"qubits\": 9, \"edges\": \"square\"}");
    Path results = folder.resolve("results");
    Cli.ok(
        "run",
        WATER,
        "--orderings=lex",
        "--engine=none",
        "--devices",
        "all-to-all," + machine,
        "--out",
        results);
    String page = Files.readString(results.resolve("report.html"));
    String comparison =
        page.substring(page.indexOf("The devices side by side"), page.indexOf("<svg"));
    assertThat(comparison.replaceAll("<[^>]*>|\\s", "")).contains("lexall-to-all80.080.0lexm");
    assertThat(results.resolve("figures/m-placement.svg"))
        .content()
        .contains(">0<", ">3<")
        .doesNotContain(">4<");
  }

  @Test
  void autoDropsMoreOnTheWorseMachine() throws IOException {
    Path good =
        Cli.write(
            folder.resolve("good.json"),
            "{\"qubits\": 5, \"edges\": \"ring\", \"two_qubit_error\": 1e-7}");
    Path bad =
        Cli.write(
            folder.resolve("bad.json"),
            "{\"qubits\": 5, \"edges\": \"ring\", \"two_qubit_error\": 0.05}");
    List<JsonNode> rows =
        Cli.simulate(
            WATER,
            "--orderings=mag",
            "--engine=none",
            "--drop-budget=auto",
            "--devices",
            good + "," + bad);
    assertThat(rows).hasSize(2).allMatch(row -> row.get("drop_budget").isNull());
    assertThat(rows.get(1).get("dropped_terms").asInt())
        .isGreaterThan(rows.get(0).get("dropped_terms").asInt());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"qubits": 4, "edges": "line"}                   | the device m has 4 qubits, and the circuit needs 5
          {"qubits": 6, "edges": [[0, 1], [1, 2], [3, 4]]} | the device m falls apart
          {"qubits": 6,                                    | m.json, line 1: not valid JSON
          """)
  void unfitDeviceIsRefusedBeforeAnythingIsWritten(String text, String expected)
      throws IOException {
    Cli result =
        Cli.run(
            "run",
            WATER,
            "--devices",
            Cli.write(folder.resolve("m.json"), text),
            "--out",
            folder.resolve("results"));
    assertThat(result.err()).hasLineCount(1).contains(expected);
    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(folder.resolve("results")).doesNotExist();
  }
}
