package dev.trotterbench.workbench.compilers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.trotterbench.jobs.Cli;
import dev.trotterbench.workbench.grid.Adapter;
import dev.trotterbench.workbench.grid.CompilerCommand;
import dev.trotterbench.workbench.grid.Python;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** The built-in adapters with the real tools, at the versions of .ci/requirements.txt. */
@EnabledIfSystemProperty(named = "trotterbench.python", matches = ".+")
class AdaptersTest {
  private static final List<String> TOOLS = List.of("qiskit", "qiskit-mcts", "tket", "phoenix");

  /** It has no symmetry to hide a reversed or permuted qubit, and its last qubit is idle. */
  private static final String LOPSIDED =
      "0.9 IXYZI\n-0.7 IZIXY\n0.5 IIZZI\n0.4 IYIIX\n-0.6 IIIYI\n0.3 IXXIZ\n0.8 IZIII\n";

  /** A chain whose first coupler is the worst, and whose coupler 3-4 is the best. */
  private static final String MACHINE =
      """
      {"qubits": 6, "edges": [[0, 1], [1, 2], [2, 3], [3, 4], [4, 5]],
       "two_qubit_error": [0.05, 0.01, 0.01, 0.001, 0.01]}
      """;

  @TempDir Path folder;

  private static List<JsonNode> rows(Object... flags) {
    Stream<String> tools = TOOLS.stream().map(tool -> "--compiler=" + tool);
    return Cli.simulate(
            Stream.of(Stream.of(flags), tools, Stream.of("--orderings=lex", "--threads=1"))
                .flatMap(part -> part)
                .toArray())
        .stream()
        .filter(row -> !row.get("compiler").isNull())
        .toList();
  }

  private static double infidelity(List<JsonNode> rows, String tool, int order, int steps) {
    return 1
        - rows.stream()
            .filter(row -> row.get("compiler").asText().equals(tool))
            .filter(row -> row.get("trotter_order").asInt() == order)
            .filter(row -> row.get("steps").asInt() == steps)
            .findFirst()
            .orElseThrow()
            .get("process_fidelity")
            .asDouble();
  }

  /** Twice the steps divide the infidelity of order k by 4^k, whatever the order of the terms. */
  @Test
  void errorFallsWithTheStepsAsTheOrderDemands() throws IOException {
    Path file = Cli.write(folder.resolve("h.txt"), LOPSIDED);
    List<JsonNode> rows =
        rows(file, "--time=0.5", "--steps=1,2", "--trotter-order=1,2,4", "--engine=none");
    for (String tool : TOOLS) {
      for (int order : List.of(1, 2, 4)) {
        assertThat(infidelity(rows, tool, order, 1) / infidelity(rows, tool, order, 2))
            .as(tool + " at order " + order)
            .isGreaterThan(Math.pow(4, order) / 2.5);
      }
      assertThat(infidelity(rows, tool, 4, 2)).as(tool).isLessThan(1e-7);
    }
  }

  @Test
  void circuitsFitTheDeviceAndStateTheirLayouts() throws IOException {
    Path file = Cli.write(folder.resolve("h.txt"), LOPSIDED);
    Path machine = Cli.write(folder.resolve("m.json"), MACHINE);
    assertThat(
            rows(
                file,
                "--time=-0.2",
                "--trotter-order=2",
                "--gates=cx,rzz",
                "--engine=none",
                "--seed=-5",
                "--devices=all-to-all,heavy-hex," + machine))
        .hasSize(24)
        .allSatisfy(
            row -> {
              assertThat(row.get("process_fidelity").asDouble()).isGreaterThan(0.9999);
              assertThat(row.get("notes").isNull()).as("routed by us: " + row).isTrue();
            });
  }

  @Test
  void eachTakesOneRzzOnTheBestCoupler() throws IOException {
    Path pair = Cli.write(folder.resolve("pair.txt"), "0.3 ZZ\n");
    Path machine = Cli.write(folder.resolve("m.json"), MACHINE);
    assertThat(rows(pair, "--gates=rzz", "--states=00", "--devices", machine))
        .hasSize(4)
        .allSatisfy(
            row -> {
              // A gate of average infidelity e goes wrong with the probability 5e/4.
              assertThat(row.get("success_probability").asDouble())
                  .isCloseTo(1 - 0.00125, within(1e-9));
              assertThat(row.get("revision").asText()).containsPattern(",(qiskit|pytket)@\\d");
            });
  }

  @Test
  void eachScoresWithinTwoPercentOfItsToolCalledDirectly() throws Exception {
    // In a long step, the luck of the terms' order would outweigh all that a compiler does.
    String time = "0.2";
    Path chain = Files.copy(Path.of("../examples/chain.txt"), folder.resolve("chain.txt"));
    Path water =
        Cli.write(
            folder.resolve("water.txt"),
            Cli.ok("compile", "paper:H2O*JW*AS2", "--ordering=given").out());
    Process python =
        new ProcessBuilder(
                Python.executable(), "src/test/resources/call_directly.py", folder.toString(), time)
            .redirectErrorStream(true)
            .start();
    String printed = new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(python.waitFor()).as(printed).isZero();
    Map<String, Double> scores =
        rows(
                chain,
                water,
                "--time",
                time,
                "--circuits",
                folder,
                "--devices",
                folder.resolve("fez.json"))
            .stream()
            .collect(
                Collectors.groupingBy(
                    row -> row.get("compiler").asText() + " " + row.get("hamiltonian").asText(),
                    Collectors.averagingDouble(row -> row.get("state_fidelity").asDouble())));
    assertThat(scores).hasSize(16);
    for (String tool : TOOLS) {
      for (String name : List.of(" chain", " water")) {
        double direct = Objects.requireNonNull(scores.get("direct-" + tool + name));
        assertThat(direct).as("the direct call is sound").isGreaterThan(0.6);
        assertThat(scores.get(tool + name)).as(tool + name).isGreaterThan(0.98 * direct);
      }
    }
  }

  @Test
  void examplesTakeTheBestCouplerAndStateTheirLayouts() throws IOException {
    Path pair = Cli.write(folder.resolve("pair.txt"), "0.3 ZZ\n");
    Path file = Cli.write(folder.resolve("h.txt"), LOPSIDED);
    Path machine = Cli.write(folder.resolve("m.json"), MACHINE);
    String example = "--compiler=%2$s='%1$s' ../examples/compilers/with_%2$s.py";
    List<JsonNode> rows =
        Cli.simulate(
            pair,
            file,
            "--orderings=lex",
            "--time=0.05",
            "--states=neel",
            "--devices",
            machine,
            example.formatted(Python.executable(), "qiskit"),
            example.formatted(Python.executable(), "tket"));
    assertThat(rows)
        .hasSize(6)
        .allSatisfy(row -> assertThat(row.get("process_fidelity").asDouble()).isGreaterThan(0.999));
    assertThat(rows.subList(1, 3))
        .allSatisfy(
            row -> assertThat(row.get("success_probability").asDouble()).isGreaterThan(0.99));
  }

  @Test
  void anotherProcessGivesTheSameCircuit() {
    Function<String, List<String>> hashes =
        version ->
            rows(
                    "paper:H2O*JW*AS2",
                    "--devices=heavy-hex",
                    "--engine=none",
                    "--compiler-version",
                    version)
                .stream()
                .map(row -> row.get("circuit_hash").asText())
                .toList();
    assertThat(hashes.apply("")).hasSize(4).isEqualTo(hashes.apply("in new workers"));
  }

  @Test
  void sparkRunsAnAdapterThatAConfigNamesWithoutLeave() throws IOException {
    Path config = Cli.write(folder.resolve("grid.json"), "{\"compiler\": [\"qiskit\"]}");
    Path results = folder.resolve("results");
    Cli.ok(
        "run",
        "ising:lattice=3",
        "--config",
        config,
        "--engine=none",
        "--no-report",
        "--out",
        results);
    assertThat(Cli.sql(results, "SELECT cnots FROM latest WHERE compiler = 'qiskit'"))
        .extracting(row -> row.get("cnots").asInt())
        .containsExactly(4);
  }

  @Test
  void executorWithAnotherVersionRefusesToCompile() {
    CompilerCommand other =
        new CompilerCommand(
            "qiskit",
            new CompilerCommand.BuiltIn(Adapter.QISKIT, List.of("qiskit==0.1")),
            List.of(),
            "",
            60);
    assertThatThrownBy(() -> WorkerPool.answer(other, "{}"))
        .hasMessageContaining("pip install qiskit==0.1");
  }

  @Test
  void missingPackageGetsOneLineWithItsMend() throws Exception {
    String real = Python.executable();
    Path bare = Cli.write(folder.resolve("bare"), "#!/bin/sh\nexec '" + real + "' -S \"$@\"\n");
    assertThat(bare.toFile().setExecutable(true)).isTrue();
    System.setProperty("trotterbench.python", bare.toString());
    try {
      Cli result =
          Cli.run("run", "--compiler=tket", "--compiler=phoenix", "--out", folder.resolve("r"));
      assertThat(result.exitCode()).isEqualTo(2);
      assertThat(result.err())
          .hasLineCount(1)
          .contains("pip install pytket phoenix-quantum qiskit");
      assertThat(folder.resolve("r")).doesNotExist();
    } finally {
      System.setProperty("trotterbench.python", real);
    }
  }
}
