package dev.trotterbench.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.trotterbench.common.Json;
import dev.trotterbench.jobs.Cli;
import dev.trotterbench.jobs.OwnJvm;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AdviseCommandTest {
  private static final String QUICK = " --effort 1 --orderings layers,mag --state neel";

  @TempDir Path folder;

  private static Object[] words(String line) {
    return Stream.of(line.split(" ")).map(word -> word.replace("'", "")).toArray();
  }

  private static List<JsonNode> rows(String line) throws IOException {
    List<JsonNode> rows = new ArrayList<>();
    Json.MAPPER.readTree(Cli.ok(words(line + " --format json")).out()).forEach(rows::add);
    return rows;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "heisenberg:lattice=3 --time 0.5 --seed 3",
        "hubbard:lattice=2 --device line --error-rate 2% --drop-budget auto",
        "ising:lattice=3 --device ../conf/devices/heron-medians.json --observables Z1,mean:X"
      })
  void theCommandGivesTheSameCircuitAgain(String question) throws IOException {
    Path file = folder.resolve("best.qasm");
    List<JsonNode> rows = rows("advise " + question + QUICK + " --to " + file);

    String command = rows.get(0).get("command").asText();
    assertThat(Cli.ok(words(command.replaceFirst("trotterbench ", ""))).out())
        .isEqualTo(Files.readString(file));
  }

  @Test
  void aRowIsTheOneThatSimulateGives() throws IOException {
    JsonNode best = rows("advise heisenberg:lattice=3 --error-rate 0.01" + QUICK).get(0);
    String same =
        best.get("command")
            .asText()
            .replaceAll("trotterbench compile | --format qasm3| --error-rate \\S+", "");

    JsonNode simulated =
        Cli.simulate(words(same + " --error-rate 0.01 --state neel --scores state-fidelity"))
            .get(0);
    for (String column : List.of("cell_id", "cnots", "state_fidelity")) {
      assertThat(best.get(column)).isEqualTo(simulated.get(column));
    }
  }

  @Test
  void rzzIsUsedWhereTheCalibrationOffersItUnlessForbidden() throws IOException {
    Path kingston =
        Path.of(System.getProperty("trotterbench.data", ""), "devices", "props_kingston.json");
    Assumptions.assumeTrue(Files.exists(kingston));
    String line = "advise ising:lattice=3 --steps 2 --drop-budget 0 --device " + kingston + QUICK;

    Path file = folder.resolve("native.qasm");
    JsonNode best = rows(line + " --native --to " + file).get(0);
    assertThat(best.get("gates").asText()).isEqualTo("rzz");
    assertThat(Cli.ok(words(best.get("command").asText().replaceFirst("trotterbench ", ""))).out())
        .contains("rzz(")
        .isEqualTo(Files.readString(file));
    assertThat(rows(line + " --gates cx")).allMatch(row -> row.get("gates").isNull());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "paper | holds 156 Hamiltonians",
        "ising --time 1,2 | --time: advice is for one value",
        "ising --devices line,ring | --devices: advice is for one value",
        "ising --state 01 | has 2 bits",
        "ising --to no/such/folder.qasm | --to: cannot write",
        "ising:lattice=2 --effort 1 --compiler mine=false | the compiler mine"
      })
  void refusesInOneLine(String arguments, String cause) {
    Cli result = Cli.run(words("advise " + arguments));

    assertThat(result.exitCode()).isEqualTo(Main.BAD_INPUT);
    assertThat(result.err().lines().filter(line -> line.startsWith("trotterbench: ")))
        .singleElement()
        .asString()
        .contains(cause);
  }

  @Test
  void aSignalWritesTheBestSoFar() throws IOException, InterruptedException {
    Path file = folder.resolve("early.qasm");
    Process process =
        OwnJvm.start(
            "1g",
            words(
                "advise heisenberg:lattice=6 --effort 100 --orderings layers --format json --to "
                    + file));
    try (BufferedReader err = process.errorReader(StandardCharsets.UTF_8)) {
      assertThat(err.lines().anyMatch(line -> line.contains("tried; the best has"))).isTrue();
      // Unlike the process's own method, this leaves its streams open.
      process.toHandle().destroy();
      assertThat(err.lines()).contains("Interrupted, so this is the best so far.");
    } finally {
      process.waitFor();
    }
    assertThat(file).content().startsWith("OPENQASM 3");
  }
}
