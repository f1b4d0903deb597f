package dev.trotterbench.jobs.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.trotterbench.common.Json;
import dev.trotterbench.jobs.Cli;
import dev.trotterbench.jobs.results.ResultsFolder;
import dev.trotterbench.workbench.rows.Column;
import dev.trotterbench.workbench.rows.ResultRow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ObservablesTripTest {
  /** On a line the qubits end out of order, with the ancilla among them. */
  private static final String GRID =
      "paper:H2O_*JW*AS2 --orderings=lex --states=complex --devices=line --observables=each:Z,X0Y2,mean:Y,energy";

  @TempDir Path folder;

  private Cli run(String command) {
    return Cli.ok((Object[]) command.replace("DIR", folder.toString()).split(" "));
  }

  private List<Path> exported() throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("trip"))) {
      return files.filter(file -> file.toString().endsWith(".qasm")).sorted().toList();
    }
  }

  private static void save(Path circuit, Map<String, Long> counts) throws IOException {
    Files.write(Path.of(circuit.toString().replace(".qasm", ".json")), Json.pretty(counts));
  }

  private static void runOnMachine(Path circuit) throws IOException {
    StandInMachine machine = new StandInMachine(Files.readString(circuit));
    Map<String, Long> counts = new TreeMap<>();
    machine
        .counts()
        .forEach(
            (outcome, count) -> {
              StringBuilder bits = new StringBuilder();
              machine.measured.forEach(qubit -> bits.insert(0, outcome >> qubit & 1));
              counts.merge(bits.toString(), count, Long::sum);
            });
    save(circuit, counts);
  }

  private Map<String, ResultRow> imported(String bitOrder) throws IOException {
    run("import DIR/trip --backend=lab --no-report --out=DIR/results --bit-order=" + bitOrder);
    List<ResultRow> rows = new ArrayList<>();
    ResultsFolder.existing(folder.resolve("results").toString()).rows().forEach(rows::add);
    return rows.stream().collect(Collectors.toMap(row -> row.text(Column.OBSERVABLE), row -> row));
  }

  @Test
  void perfectMachineGivesTheNoiselessValues() throws IOException {
    run("export --to=DIR/trip " + GRID);
    List<Path> circuits = exported();
    for (Path circuit : circuits.subList(1, circuits.size())) {
      runOnMachine(circuit);
    }
    assertThat(
            run("import DIR/trip --backend=lab --no-report --out=DIR/results --bit-order=left")
                .err())
        .contains("no value yet for");
    runOnMachine(circuits.get(0));
    Map<String, ResultRow> rows = imported("right");
    List<JsonNode> simulated = run("simulate --format=json --error-rates=0 " + GRID).rows();
    assertThat(simulated)
        .hasSize(7)
        .allSatisfy(
            known ->
                assertThat(rows.get(known.get("observable").asText()))
                    .extracting(
                        row -> row.get(Column.EXPECTATION), InstanceOfAssertFactories.DOUBLE)
                    .isCloseTo(known.get("noiseless_expectation").asDouble(), within(1e-6)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"qasm2", "braket"})
  void hundredQubitsShareTwoCircuitsAndGetTheirShotNoise(String format) throws IOException {
    run(
        "export ising:lattice=100 --orderings=lex --syntheses=ladder --states=zeros --to=DIR/trip --observables=each:Z,mean:X,energy --format="
            + format);
    assertThat(exported()).hasSize(2);
    for (Path circuit : exported()) {
      save(circuit, Map.of("0".repeat(100), 7500L, "1" + "0".repeat(99), 2500L));
    }
    Map<String, ResultRow> rows = imported("right");
    assertThat(rows).hasSize(102);
    // The last bit is 1 a quarter of the time, so its Z has the mean ½ and the variance ¾.
    double halfWidth = 1.96 * Math.sqrt(0.75 / 10_000);
    Map.of("Z99", List.of(0.5, halfWidth), "energy", List.of(-198.0, Math.sqrt(2) * halfWidth))
        .forEach(
            (observable, known) -> {
              ResultRow row = Objects.requireNonNull(rows.get(observable));
              assertThat((Double) row.get(Column.EXPECTATION))
                  .isCloseTo(known.get(0), within(1e-9));
              assertThat((Double) row.get(Column.EXPECTATION_ERROR))
                  .isCloseTo(known.get(1), within(1e-4));
            });
  }
}
