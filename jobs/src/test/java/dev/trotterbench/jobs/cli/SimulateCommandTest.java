package dev.trotterbench.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.trotterbench.jobs.Cli;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulateCommandTest {
  private static final String WATER = "paper:H2O_sto-3g_JW_NIST_AS2";

  @TempDir Path folder;

  /** Two CNOTs act on the qubit and the ancilla: the ideal outcome survives with (1 − p)². */
  @Test
  void oneQubitRotationHasItsClosedForm() throws IOException {
    Path file = Cli.write(folder.resolve("x.txt"), "0.3 X\n");
    JsonNode row =
        Cli.simulate(file, "--orderings=lex", "--states=0", "--error-rates=0.1", "--time=2").get(0);
    double ideal = Math.pow(Math.cos(0.6), 2);
    double noisy = 0.81 * ideal + 0.19 / 2;
    double overlap = Math.sqrt(ideal * noisy) + Math.sqrt((1 - ideal) * (1 - noisy));
    assertThat(row.get("cnots").asInt()).isEqualTo(2);
    assertThat(row.get("state_fidelity").asDouble()).isCloseTo(0.81 + 0.19 / 2, within(1e-12));
    assertThat(row.get("noiseless_state_fidelity").asDouble()).isCloseTo(1, within(1e-12));
    assertThat(row.get("control_state_fidelity").asDouble()).isCloseTo(ideal, within(1e-12));
    assertThat(row.get("process_fidelity").asDouble()).isCloseTo(1, within(1e-12));
    assertThat(row.get("exact_hellinger_infidelity").asDouble())
        .isCloseTo(Math.sqrt(1 - overlap), within(1e-12));
    assertThat(row.get("exact_classical_infidelity").asDouble())
        .isCloseTo(1 - overlap * overlap, within(1e-12));
    assertThat(row.get("hellinger_infidelity").asDouble())
        .isCloseTo(Math.sqrt(1 - overlap), within(0.015));
    assertThat(row.get("control_hellinger_infidelity").asDouble())
        .isCloseTo(Math.sqrt(1 - Math.cos(0.6)), within(1e-12));
  }

  @Test
  void controlColumnIsTheSynthesisNone() {
    List<JsonNode> rows = Cli.simulate(WATER, "--orderings=mag", "--syntheses=star,none");
    for (int cell = 0; cell < 12; cell++) {
      assertThat(rows.get(cell).get("control_hellinger_infidelity"))
          .isEqualTo(rows.get(12 + cell).get("exact_hellinger_infidelity"));
      assertThat(rows.get(cell).get("control_state_fidelity").asDouble())
          .isCloseTo(rows.get(12 + cell).get("state_fidelity").asDouble(), within(1e-12));
    }
  }

  @Test
  void cellIsTheSameAloneAsInAGrid() {
    JsonNode alone =
        Cli.simulate(WATER, "--orderings=mctsp", "--states=complex", "--error-rates=0.02").get(0);
    JsonNode among = Cli.simulate(WATER).get(35);
    assertThat(List.of("cell_id", "hellinger_infidelity", "exact_hellinger_infidelity"))
        .allSatisfy(column -> assertThat(alone.get(column)).isEqualTo(among.get(column)));
  }

  @Test
  void seedChangesTheShotsAlone() {
    JsonNode first = Cli.simulate(WATER, "--seed=1").get(0);
    JsonNode second = Cli.simulate(WATER, "--seed=2").get(0);
    assertThat(first.get("hellinger_infidelity")).isNotEqualTo(second.get("hellinger_infidelity"));
    assertThat(first.get("exact_hellinger_infidelity"))
        .isEqualTo(second.get("exact_hellinger_infidelity"));
  }

  @Test
  void axisMultipliesOnlyTheMethodsThatUseIt() {
    assertThat(
            Cli.simulate(
                WATER,
                "--engine=none",
                "--orderings=lex,mctsp",
                "--covers=bron-kerbosch,sorted-insertion",
                "--effort=1,2"))
        .extracting(row -> row.get("ordering").asText() + " " + row.get("cover").asText())
        .containsExactly("lex null", "mctsp bron-kerbosch", "mctsp sorted-insertion");
  }

  @Test
  void trajectoriesEstimateTheExactResult() {
    String[] cell = {
      WATER, "--orderings=mag", "--states=entangled", "--error-rates=0.01", "--shots=50000"
    };
    JsonNode exact = Cli.simulate((Object[]) cell).get(0);
    JsonNode sampled =
        Cli.simulate(Stream.concat(Stream.of(cell), Stream.of("--engine=trajectory")).toArray())
            .get(0);
    assertThat(exact.get("state_fidelity_error").isNull()).isTrue();
    assertThat(sampled.get("state_fidelity").asDouble())
        .isCloseTo(
            exact.get("state_fidelity").asDouble(),
            within(4 * sampled.get("state_fidelity_error").asDouble()));
    assertThat(sampled.get("engine").asText()).isEqualTo("trajectory");
    assertThat(sampled.get("exact_hellinger_infidelity").isNull()).isTrue();
    assertThat(sampled.get("hellinger_infidelity").asDouble())
        .isCloseTo(exact.get("exact_hellinger_infidelity").asDouble(), within(0.008));
  }

  /** Its outcomes need 2^17 Pauli strings, and its exact fidelity would need 4^17. */
  @Test
  void wideDiagonalModelKeepsExactOutcomesAndGetsAnEstimatedFidelity() throws IOException {
    Path file = Cli.write(folder.resolve("z.txt"), "0.4 Z0 Z16\n0.3 Z1\n");
    JsonNode row =
        Cli.simulate(
                file, "--orderings=lex", "--syntheses=ladder", "--states=neel", "--error-rates=0.1")
            .get(0);
    assertThat(row.get("engine").asText()).isEqualTo("exact");
    assertThat(row.get("state_fidelity").asDouble())
        .isCloseTo(0.81 + 0.19 / 4, within(4 * row.get("state_fidelity_error").asDouble()));
  }

  @Test
  void inputTooLargeToSimulateStillGetsGateCounts() {
    Cli result =
        Cli.ok(
            "simulate",
            "ising:lattice=200",
            "--time=9",
            "--orderings=lex",
            "--syntheses=ladder",
            "--format=json");
    assertThat(result.err())
        .contains("not simulated", "of memory", "unlikely to converge")
        .doesNotContain("--engine trajectory");
    assertThat(result.rows())
        .hasSize(12)
        .allSatisfy(
            row -> {
              assertThat(row.get("cnots").asInt()).isEqualTo(2 * 199);
              assertThat(row.get("hellinger_infidelity").isNull()).isTrue();
              assertThat(row.get("two_qubit_depth").asInt()).isEqualTo(2 * 199);
              // Each of the 199 bonds ZZ meets two fields X, and their commutator has the norm 2.
              assertThat(row.get("commutator_norm").asDouble())
                  .isCloseTo(2 * Math.sqrt(2 * 199), within(1e-9));
              int gates = row.get("cnots").asInt() + row.get("prep_cnots").asInt();
              assertThat(row.get("success_probability").asDouble())
                  .isCloseTo(
                      Math.pow(1 - row.get("error_rate").asDouble() * 15 / 16, gates),
                      within(1e-12));
            });
  }

  @Test
  void dropBudgetAutoGivesEachRateItsOwnCircuit() {
    List<JsonNode> rows =
        Cli.simulate(
            WATER,
            "--orderings=mag",
            "--drop-budget=0,auto",
            "--error-rates=0,0.05",
            "--engine=none");
    assertThat(rows)
        .extracting(row -> row.get("drop_budget") + " " + row.get("error_rate"))
        .containsExactly("null 0.0", "null 0.05", "0.0 null");
    assertThat(rows).extracting(row -> row.get("cell_id")).doesNotHaveDuplicates();
    assertThat(rows.get(0).get("dropped_terms").asInt()).isZero();
    assertThat(rows.get(1).get("cnots").asInt()).isLessThan(rows.get(2).get("cnots").asInt());
    assertThat(rows.get(1).get("angles").asText()).isEqualTo("refitted");
    assertThat(
            Cli.ok(
                    "compile",
                    WATER,
                    "--ordering=mag",
                    "--drop-budget=auto",
                    "--error-rate=5%",
                    "--format=qasm2")
                .out()
                .lines()
                .filter(line -> line.startsWith("cx ")))
        .hasSize(rows.get(1).get("cnots").asInt());
  }

  @Test
  void nameIsNoFormulaInCsv() throws IOException {
    Path file = Cli.write(folder.resolve("=1+1,\"x\".txt"), "1 XX\n");
    assertThat(Cli.ok("simulate", file, "--format=csv", "--time=-1").out())
        .contains(",\"'=1+1,\"\"x\"\"\",", ",-1.0,");
  }

  @Test
  void tableLeadsWithTheScoresAndLeavesOutNullColumns() {
    assertThat(Cli.ok("simulate", WATER).out())
        .containsPattern(
            "^ordering +initial_state +error_rate +state_fidelity +hellinger_infidelity ")
        .contains("qubits ", "cell_id")
        .doesNotContain("diamond_target", "experiment");
  }

  @Test
  void identityAloneIsExact() throws IOException {
    Path file = Cli.write(folder.resolve("constant.txt"), "2.5 II\n");
    assertThat(Cli.simulate(file, "--error-rates=0"))
        .hasSize(9)
        .allSatisfy(
            row -> assertThat(row.get("exact_hellinger_infidelity").asDouble()).isLessThan(1e-12));
  }
}
