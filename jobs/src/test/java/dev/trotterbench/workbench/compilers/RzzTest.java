package dev.trotterbench.workbench.compilers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.trotterbench.jobs.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --gates rzz}, from the flag to the rows. */
class RzzTest {
  @TempDir Path folder;
  private Path chain;

  @BeforeEach
  void writeChainOfFive() throws IOException {
    chain =
        Cli.write(
            folder.resolve("chain.txt"),
            "0.3 IIIZZ\n-0.4 IIZZI\n1.1 IZZII\n0.6 ZZIII\n0.2 IIXII\n");
  }

  /**
   * A line of five whose CNOTs have the error 0.03. Each word is an rzz entry: qubits and error.
   */
  private Path machine(String name, String... rzz) throws IOException {
    List<String> gates = new ArrayList<>();
    for (int qubit = 0; qubit < 4; qubit++) {
      gates.add(entry("cz", qubit + "," + (qubit + 1) + ",0.03"));
    }
    List.of(rzz).forEach(word -> gates.add(entry("rzz", word)));
    return Cli.write(
        folder.resolve(name), "{\"qubits\": [[], [], [], [], []], \"gates\": " + gates + "}");
  }

  private static String entry(String gate, String word) {
    String[] parts = word.split(",", -1);
    return "{'gate': '%s', 'qubits': [%s, %s], 'parameters': [{'name': 'gate_error', 'value': %s}]}"
        .formatted(gate, parts[0], parts[1], parts[2])
        .replace('\'', '"');
  }

  private List<JsonNode> rows(Object... flags) {
    List<Object> words =
        new ArrayList<>(List.of(chain, "--orderings=given", "--states=00000", "--gates=cx,rzz"));
    words.addAll(List.of(flags));
    return Cli.simulate(words.toArray());
  }

  @ParameterizedTest
  @ValueSource(strings = {"ladder", "network"})
  void eachBondTakesOneGateInPlaceOfTwo(String synthesis) {
    List<JsonNode> rows =
        rows("--syntheses", synthesis, "--devices=all-to-all,line", "--error-rates=0.01");
    assertThat(rows)
        .extracting(row -> row.get("gates").asText() + " " + row.get("cnots"))
        .containsExactly("null 8", "rzz 4", "null 8", "rzz 4");
    assertThat(rows).extracting(row -> row.get("cell_id")).doesNotHaveDuplicates();
    assertThat(rows.get(3).get("noiseless_state_fidelity").asDouble(-1))
        .isCloseTo(rows.get(0).get("noiseless_state_fidelity").asDouble(-2), within(1e-12));
  }

  /** One coupler has a good rzz, one a dead one, one a worse than two CNOTs, and one has none. */
  @ParameterizedTest
  @ValueSource(strings = {"ladder", "network"})
  void gateIsChosenCouplerByCoupler(String synthesis) throws IOException {
    Path mixed = machine("m.json", "0,1,0.5", "1,0,0.012", "1,2,1", "2,3,0.09");
    JsonNode row = rows("--syntheses", synthesis, "--devices", mixed).get(1);
    assertThat(row.get("cnots").asInt()).isEqualTo(7);
    assertThat(row.get("success_probability").asDouble())
        .isCloseTo((1 - 1.25 * 0.012) * Math.pow(1 - 1.25 * 0.03, 6), within(1e-12));
  }

  /** A Heisenberg bond takes three gates of either kind, so only their errors can decide. */
  @ParameterizedTest
  @CsvSource({"0.01, 0.01", "0.04, 0.03"})
  void betterGateIsTakenWhereTheCountsAreEqual(String rzzError, double error) throws IOException {
    chain = Cli.write(chain, "0.3 IIIXX\n0.2 IIIYY\n0.5 IIIZZ\n");
    Path even =
        machine(
            "m.json", "0,1," + rzzError, "1,2," + rzzError, "2,3," + rzzError, "3,4," + rzzError);
    assertThat(
            rows("--syntheses=network", "--devices", even)
                .get(1)
                .get("success_probability")
                .asDouble())
        .isCloseTo(Math.pow(1 - 1.25 * error, 3), within(1e-12));
  }

  @Test
  void figuresOfRzzEnterOnlyTheIdsThatUseThem() throws IOException {
    List<JsonNode> none = rows("--syntheses=ladder", "--devices", machine("m.json"));
    List<JsonNode> some = rows("--syntheses=ladder", "--devices", machine("m.json", "0,1,0.01"));
    List<JsonNode> other = rows("--syntheses=ladder", "--devices", machine("m.json", "0,1,0.02"));
    assertThat(some.get(0).get("cell_id")).isEqualTo(none.get(0).get("cell_id"));
    assertThat(some.get(1).get("cell_id")).isNotEqualTo(other.get(1).get("cell_id"));
  }

  @Test
  void machineWithNoWorkingRzzGetsAWarningOnlyIfOneIsAskedFor() throws IOException {
    Path dead = machine("dead.json", "0,1,1");
    assertThat(Cli.ok("compile", chain, "--device", dead, "--gates=rzz").err())
        .contains("the device dead has no working rzz gate");
    assertThat(Cli.ok("compile", chain, "--device", dead).err()).doesNotContain("rzz");
  }

  @Test
  void bothKindsOfRowShareOneReport() throws IOException {
    Path results = folder.resolve("results");
    Cli run =
        Cli.ok(
            "run",
            chain,
            "--orderings=lex",
            "--syntheses=ladder",
            "--states=00000",
            "--gates=cx,rzz",
            "--devices",
            machine("m.json", "0,1,0.01"),
            "--out",
            results);
    assertThat(run.err()).doesNotContain("version");
    assertThat(Files.readString(results.resolve("report.html")))
        .contains("lex + ladder (with rzz)");
  }

  /** Only the pair 0, 1 offers rzz. The last definition is not what its name says. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rzz(0.3) q[0],q[1]; rxx(-2) q[1],q[0]; ryy(9) q[0],q[1]; rzx(pi/2) q[1],q[0]; | 8 | 4
          rzz(0.3) q[0],q[1]; rxx(0.3) q[1],q[2];                                       | 4 | 3
          cx q[0],q[1]; rz(0.3) q[1]; cx q[0],q[1];                                     | 2 | 2
          gate rzz(t) a,b { cx a,b; u1(t) b; cx a,b; } rzz(0.3) q[0],q[1];              | 2 | 1
          gate rzz(t) a,b { cx a,b; u1(2*t) b; cx a,b; } rzz(0.3) q[0],q[1];            | 2 | 2
          """)
  void outsideRotationIsOneGateWhereThePairOffersIt(String gates, int cnots, int withRzz)
      throws IOException {
    List<JsonNode> rows = outside(gates);
    assertThat(rows).extracting(row -> row.get("cnots").asInt()).containsExactly(cnots, withRzz);
    for (String score : List.of("process_fidelity", "noiseless_state_fidelity")) {
      assertThat(rows.get(1).get(score).asDouble(-1))
          .isCloseTo(rows.get(0).get(score).asDouble(-2), within(1e-12));
    }
  }

  @Test
  void routedRotationsEndOnGatesThatTheirPairsOffer() throws IOException {
    List<JsonNode> rows =
        outside("rzz(0.3) q[0],q[4]; rxx(0.2) q[4],q[2]; ryy(1) q[2],q[0]; rzz(1) q[1],q[3];");
    assertThat(rows.get(1).get("notes").asText()).contains("routed here");
    assertThat(rows.get(1).get("noiseless_state_fidelity").asDouble(-1))
        .isCloseTo(rows.get(0).get("noiseless_state_fidelity").asDouble(-2), within(1e-12));
  }

  private List<JsonNode> outside(String gates) throws IOException {
    Path file = Cli.write(folder.resolve("chain.other.qasm"), "OPENQASM 2.0; qreg q[5]; " + gates);
    return rows(
            "--circuits", file, "--syntheses=ladder", "--devices", machine("m.json", "0,1,0.01"))
        .stream()
        .filter(row -> !row.get("compiler").isNull())
        .toList();
  }
}
