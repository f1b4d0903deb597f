package dev.trotterbench.workbench.compilers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.trotterbench.jobs.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutsideCompilersTest {
  private static final String WATER = "H2O_sto-3g_JW_NIST_AS2";
  private static final String LADDER = "ladder=python3 ../examples/compilers/ladder.py";
  private static final List<String> SCORES =
      List.of(
          "cnots",
          "depth",
          "two_qubit_depth",
          "prep_cnots",
          "process_fidelity",
          "diamond_distance",
          "state_fidelity",
          "noiseless_state_fidelity",
          "control_state_fidelity",
          "exact_hellinger_infidelity",
          "success_probability");

  @TempDir Path folder;

  private static Object[] oneCell(Object... flags) {
    return Stream.concat(
            Stream.of(
                "paper:" + WATER, "--orderings=mag", "--states=complex", "--error-rates=0.01"),
            Stream.of(flags))
        .toArray();
  }

  private static Cli command(String name, Object... flags) {
    return Cli.run(Stream.concat(Stream.of(name), Stream.of(oneCell(flags))).toArray());
  }

  @ParameterizedTest
  @CsvSource({
    "star-ancilla, all-to-all, qasm2",
    "network, all-to-all, qasm3",
    "star-ancilla, heavy-hex, qasm3"
  })
  void ourOwnCircuitReadBackHasItsRowsScores(String synthesis, String device, String format)
      throws IOException {
    String qasm =
        Cli.ok(
                "compile",
                "paper:" + WATER,
                "--ordering=mag",
                "--synthesis",
                synthesis,
                "--device",
                device,
                "--format",
                format)
            .out();
    Cli.write(folder.resolve(WATER + ".ours.v1.qasm"), qasm);
    List<JsonNode> rows =
        Cli.simulate(oneCell("--syntheses", synthesis, "--devices", device, "--circuits", folder));
    assertThat(rows)
        .extracting(row -> row.get("compiler").asText() + " " + row.get("notes").asText())
        .containsExactly("null null", "ours.v1 null");
    assertThat(SCORES)
        .allSatisfy(
            score ->
                assertThat(rows.get(1).get(score).asDouble(-1))
                    .as(score)
                    .isCloseTo(rows.get(0).get(score).asDouble(-2), within(1e-12)));
  }

  @Test
  void circuitThatAsksIsMovedToTheBetterCoupler() throws IOException {
    Path pair = Cli.write(folder.resolve("pair.txt"), "0.5 Z0 Z1\n");
    String gates = "qreg q[2]; rzz(1) q[0], q[1];";
    Cli.write(folder.resolve("pair.asks.qasm"), "// initial-layout: auto\n" + gates);
    Cli.write(folder.resolve("pair.stays.qasm"), gates);
    Path machine =
        Cli.write(
            folder.resolve("m.json"),
            "{\"qubits\": 3, \"edges\": [[0, 1], [1, 2]], \"two_qubit_error\": [0.04, 0.02]}");
    List<JsonNode> rows =
        Cli.simulate(
            pair, "--orderings=lex", "--states=00", "--devices", machine, "--circuits", folder);
    assertThat(rows.get(1).get("notes").asText()).contains("placed here, as it asks");
    // A gate of average infidelity e goes wrong with the probability 5e/4.
    assertThat(rows.get(1).get("success_probability").asDouble())
        .isCloseTo(0.975 * 0.975, within(1e-12));
    assertThat(rows.get(2).get("success_probability").asDouble())
        .isCloseTo(0.95 * 0.95, within(1e-12));
  }

  @Test
  void rowSaysWhatWasRoutedAndWhatIsUnchecked() throws IOException {
    Path wide = Cli.write(folder.resolve("wide.txt"), "0.5 Z0 Z39\n");
    Cli.write(folder.resolve("wide.far.qasm"), "qreg q[40]; rzz(1) q[0], q[39];");
    Cli.write(folder.resolve("stray.far.qasm"), "qreg q[1];");
    Cli result =
        Cli.ok(
            "simulate",
            wide,
            "--orderings=lex",
            "--engine=none",
            "--devices=line",
            "--circuits",
            folder,
            "--format=json");
    assertThat(result.rows().get(1).get("notes").asText())
        .contains("routed here", "came with 2 CNOTs", "unchecked");
    assertThat(result.err()).contains("stray.far.qasm: not called NAME.LABEL.qasm");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "2", "4"})
  void exampleCompilerGivesTheProductOfMag(String order) {
    List<JsonNode> rows =
        Cli.simulate(
            oneCell("--compiler", LADDER, "--steps=2", "--time=0.7", "--trotter-order", order));
    assertThat(rows.get(1).get("process_fidelity").asDouble())
        .isCloseTo(rows.get(0).get("process_fidelity").asDouble(), within(1e-12));
    assertThat(rows.get(1).get("compile_seconds").asDouble()).isPositive();
  }

  @Test
  void programGetsItsWordsWithNoShellAndTheRequestAsJson() throws IOException {
    Path seen = folder.resolve("a b;$HOME.json");
    Cli result = command("simulate", "--devices=line", "--compiler", "echo=tee '" + seen + "'");
    assertThat(result.err()).contains("the compiler echo: its output, line 1: '{'");
    JsonNode request = new ObjectMapper().readTree(seen.toFile());
    assertThat(request.fieldNames())
        .toIterable()
        .containsExactly(
            "name",
            "qubits",
            "paulis",
            "coeffs",
            "time",
            "steps",
            "trotter_order",
            "seed",
            "edges",
            "gates",
            "rzz_edges",
            "device_qubits",
            "calibration");
    assertThat(request.get("edges")).hasToString("[[0,1],[1,2],[2,3]]");
  }

  @Test
  void crashAndTimeOutAreFailuresAndLeaveNoChild() throws Exception {
    Path child = folder.resolve("child");
    Cli result =
        command(
            "simulate",
            "--format=json",
            "--compiler=crash=sh -c 'echo broken wing >&2; exit 3'",
            "--compiler=slow=sh -c 'sleep 60 & echo $! > \"$0\"; wait' " + child,
            "--compiler=absent=no-such-program",
            "--compiler-timeout=0.5");
    assertThat(result.exitCode()).isEqualTo(1);
    assertThat(result.rows()).hasSize(1);
    assertThat(result.err())
        .contains(
            "exit code 3; its standard error ends: broken wing",
            "time limit of 0.5 s",
            "cannot start 'no-such-program'");
    // An ended child may linger as a zombie, which has no command.
    long pid = Long.parseLong(Files.readString(child).strip());
    assertThat(ProcessHandle.of(pid).flatMap(process -> process.info().command())).isEmpty();
  }

  @Test
  void configStartsACommandOnlyIfAllowed() throws IOException {
    Path mark = folder.resolve("mark");
    Path config =
        Cli.write(folder.resolve("grid.json"), "{\"compiler\": [\"t=touch " + mark + "\"]}");
    assertThat(command("simulate", "--config", config).err())
        .hasLineCount(1)
        .contains("line 1: compiler: ", "--allow-commands");
    assertThat(mark).doesNotExist();
    command("simulate", "--config", config, "--allow-commands");
    assertThat(mark).exists();
  }

  @Test
  void changedFileProgramOrCalibrationMakesNewCellsThatReplaceTheOld() throws IOException {
    Path results = folder.resolve("results");
    Path circuit = Cli.write(folder.resolve(WATER + ".mine.qasm"), "qreg q[4];");
    String machine = "{\"qubits\": 6, \"edges\": \"ring\", \"two_qubit_error\": 0.01}";
    Path device = Cli.write(folder.resolve("lab.json"), machine);
    Function<String, String> run =
        version ->
            command(
                    "run",
                    "--out",
                    results,
                    "--no-report",
                    "--circuits",
                    circuit,
                    "--compiler",
                    LADDER,
                    "--compiler-version",
                    version,
                    "--devices",
                    device)
                .err();
    assertThat(run.apply("1")).contains("3 cells computed");
    Cli.write(circuit, "qreg q[4]; x q;");
    assertThat(run.apply("ladder=2")).contains("2 cells computed and 1 cell already");
    Cli.write(device, machine.replace("0.01", "0.02"));
    assertThat(run.apply("ladder=2")).contains("3 cells computed");
    assertThat(
            Cli.sql(
                results, "SELECT compiler FROM latest WHERE device = 'lab' AND error_rate IS NULL"))
        .extracting(row -> row.get("compiler").asText())
        .containsExactlyInAnyOrder("null", "ladder", "mine");
  }
}
