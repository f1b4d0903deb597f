package dev.trotterbench.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.trotterbench.jobs.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ObservablesCommandTest {
  private static final String GOLDEN = "src/test/resources/golden/";

  @TempDir Path folder;

  private static Object[] words(String command) {
    return command.replace("GOLDEN/", GOLDEN).split(" ");
  }

  private static Path data(String name) {
    Path file = Path.of(System.getProperty("trotterbench.data", "none"), "propagation", name);
    assumeTrue(Files.exists(file));
    return file;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "random:qubits=5,terms=12,seed=1 --syntheses=star-ancilla,ladder --steps=2",
        "random:qubits=5,terms=10,seed=2 --devices=line,GOLDEN/machine.json",
        "heisenberg:lattice=5 --syntheses=network --effort=1 --gates=rzz --devices=line,GOLDEN/machine.json",
        "GOLDEN/gates.txt --circuits=GOLDEN/gates.every.qasm --devices=all-to-all,line,GOLDEN/machine.json"
      })
  void propagationWithNoCutoffEqualsTheExactEngine(String grid) {
    String flags =
        grid
            + " --orderings=mag --states=complex,entangled,neel --error-rates=0.02 --scores=expectation"
            + " --observables=Z0,X1Y2Z4,mean:Y,energy --cutoff=0 --engine=";
    List<JsonNode> exact = Cli.simulate(words(flags + "exact"));
    List<JsonNode> propagated = Cli.simulate(words(flags + "propagation"));
    assertThat(propagated).isNotEmpty().hasSameSizeAs(exact);
    for (int i = 0; i < exact.size(); i++) {
      for (String column : List.of("expectation", "noiseless_expectation", "exact_expectation")) {
        assertThat(propagated.get(i).get(column).asDouble(Double.NaN))
            .as(column + " of " + exact.get(i))
            .isCloseTo(exact.get(i).get(column).asDouble(9), within(1e-10));
      }
    }
  }

  /** The terms commute, so the circuit is exact wherever the router leaves its qubits. */
  @Test
  void localFidelityFollowsTheQubitsThroughALayout() throws IOException {
    Path file =
        Cli.write(
            folder.resolve("far.txt"),
            "0.4 Z0 Z4\n0.3 Z1 Z3\n0.5 Z0 Z2\n0.2 Z2 Z4\n0.6 Z1 Z4\n0.1 Z3 Z4");
    List<JsonNode> rows =
        Cli.simulate(
            words(
                file
                    + " --orderings=lex --syntheses=ladder,star-ancilla --devices=line --states=zeros --error-rates=0 --scores=local-fidelity"));
    assertThat(rows)
        .anyMatch(row -> !row.get("initial_layout").equals(row.get("final_layout")))
        .allSatisfy(
            row -> assertThat(row.get("local_fidelity").asDouble()).isCloseTo(1, within(1e-3)));
  }

  @Test
  void wideLatticesHaveTheirKnownValues() throws IOException {
    List<String> lines = Files.readAllLines(data("lattices.csv"));
    String[] names = lines.get(0).split(",", -1);
    Map<String, List<String[]>> byCell = new LinkedHashMap<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] known = line.split(",", -1);
      String cell =
          "%s --time=%s --steps=%s --states=%s --error-rates=%s".formatted((Object[]) known);
      byCell.computeIfAbsent(cell, first -> new ArrayList<>()).add(known);
    }
    byCell.forEach(
        (cell, known) -> {
          String observables = known.stream().map(row -> row[5]).collect(Collectors.joining(","));
          List<JsonNode> rows =
              Cli.simulate(
                  words(
                      cell + " --orderings=given --syntheses=ladder --observables=" + observables));
          for (int row = 0; row < known.size(); row++) {
            for (int column = 6; column < names.length; column++) {
              assertThat(rows.get(row).get(names[column]).asDouble(Double.NaN))
                  .as(cell + " " + known.get(row)[5] + " " + names[column])
                  .isCloseTo(Double.parseDouble(known.get(row)[column]), within(1e-3));
            }
          }
        });
  }

  @Test
  void utilityConfigGivesIbmsCurves() throws IOException {
    String[] known = Files.readAllLines(data("kicked-ising.csv")).get(8).split(",", -1);
    List<JsonNode> rows = Cli.simulate("kicked:theta=" + known[0], "--config=../conf/utility.json");
    assertThat(rows).hasSize(3);
    for (int i = 0; i < rows.size(); i++) {
      assertThat(rows.get(i).get("cnots").asInt()).isEqualTo(5 * 144);
      assertThat(rows.get(i).get("noiseless_expectation").asDouble(Double.NaN))
          .isCloseTo(Double.parseDouble(known[1 + i]), within(1e-3));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          --observables=Z4 | 'Z4' is on qubit 4, and ising_4_open has the qubits 0 to 3
          --observables=Z99999999999999999999 | is on qubit 99999999999999999999
          --observables=X1Z1 | names qubit 1 twice
          --observables=mean:Q | 'mean:Q' is no file, and no observable such as
          --observables=FOLDER/wide.txt | wide.txt' is on qubit 7
          --observables=FOLDER/complex.txt | not Hermitian
          --scores=speed | unknown score 'speed'
          --cutoff=2 | --cutoff: 2 is out of range
          ising:lattice=10001 --observables=each:Z | limit of 10,000 observables
          ising:lattice=2001 --engine=propagation | at most 2000 qubits
          """)
  void badRequestGetsOneLineBeforeAnythingRuns(String flags, String cause) throws IOException {
    Cli.write(folder.resolve("wide.txt"), "1 Z0\n1 X7");
    Cli.write(folder.resolve("complex.txt"), "1 Z0\n(0.5+0.5j) X1");
    Path results = folder.resolve("results");
    Cli refused =
        Cli.run(
            words(
                "run --out="
                    + results
                    + " ising:lattice=4 "
                    + flags.replace("FOLDER", folder.toString())));
    assertThat(refused.exitCode()).isEqualTo(Main.BAD_INPUT);
    assertThat(refused.err()).hasLineCount(1).contains(cause);
    assertThat(results).doesNotExist();
  }

  @Test
  void latestFollowsAnEditedFileAndTheScoresAsked() throws IOException {
    Path results = folder.resolve("results");
    String run =
        "run ising:lattice=3 --orderings=lex --states=zeros --error-rates=0 --time=0 --no-report --out=%s --observables=%s"
            .formatted(results, folder.resolve("mine.txt"));
    for (String flags : List.of("1 ", "2 ", "2 --scores=expectation")) {
      Cli.write(folder.resolve("mine.txt"), "1 Z0\n" + flags.charAt(0) + " I");
      Cli.ok(words(run + flags.substring(1)));
    }
    assertThat(Cli.sql(results, "SELECT expectation FROM results")).hasSize(3);
    assertThat(Cli.sql(results, "SELECT round(expectation, 9) AS value, scores_asked FROM latest"))
        .singleElement()
        .hasToString("{\"value\":3.0,\"scores_asked\":\"expectation\"}");
  }

  @Test
  void tableShowsAValueWithItsError() {
    String grid =
        "simulate ising:lattice=3 --orderings=lex --states=zeros --error-rates=0.01 --observables=Z0,X1";
    assertThat(Cli.ok(words(grid + " --engine=trajectory")).out())
        .containsPattern("observable +expectation +noiseless_expectation +exact_expectation")
        .containsPattern("\nX1 +-?0\\.\\d{3} ± 0\\.0\\d\\d ");
  }
}
