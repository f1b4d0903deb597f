package dev.trotterbench.jobs.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.trotterbench.jobs.Cli;
import dev.trotterbench.jobs.Stored;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** On a line the qubits end out of order, with the ancilla among them. */
  private static final List<Object> GRID =
      List.of("paper:H2O_*JW*AS2", "--orderings=lex", "--states=complex", "--devices=line");

  @TempDir Path folder;
  private Path counts;
  private StandInMachine machine;

  private Cli withGrid(String command, Object... flags) {
    return Cli.ok(
        Stream.of(List.of(command), GRID, List.of(flags)).flatMap(List::stream).toArray());
  }

  @BeforeEach
  void export() throws IOException {
    withGrid("export", "--to", folder.resolve("trip"));
    String id =
        JSON.readTree(folder.resolve("trip/index.json").toFile()).at("/circuits/0/id").asText();
    machine = new StandInMachine(Files.readString(folder.resolve("trip/" + id + ".qasm")));
    counts = folder.resolve("trip/" + id + ".json");
  }

  private Cli importCounts(Object... flags) {
    return Cli.run(
        Stream.concat(
                Stream.of(
                    "import",
                    counts.getParent(),
                    "--backend=lab",
                    "--no-report",
                    "--out",
                    folder.resolve("results")),
                Stream.of(flags))
            .toArray());
  }

  /** The given qubits' bits, from the left. */
  private static String bits(int outcome, List<Integer> qubits) {
    return qubits.stream()
        .map(qubit -> Integer.toString(outcome >> qubit & 1))
        .collect(Collectors.joining());
  }

  private Map<String, Number> keyed(Function<Integer, String> key, boolean probabilities) {
    Map<String, Number> map = new TreeMap<>();
    machine
        .counts()
        .forEach(
            (outcome, count) ->
                map.put(key.apply(outcome), probabilities ? (Number) (count / 1e9) : count));
    return map;
  }

  private Object saved(String form) {
    Function<Integer, String> left = outcome -> bits(outcome, machine.measured);
    Function<Integer, String> right =
        left.andThen(text -> new StringBuilder(text).reverse().toString());
    List<Integer> all = IntStream.range(0, machine.qubits).boxed().toList();
    return switch (form) {
      case "qiskit" -> keyed(right, false);
      case "qiskit with spaces" ->
          keyed(right.andThen(text -> text.charAt(0) + " " + text.substring(1)), false);
      case "qiskit result" ->
          Map.of(
              "results",
              List.of(
                  Map.of(
                      "data",
                      Map.of(
                          "counts",
                          keyed(
                              right.andThen(
                                  text -> "0x" + Integer.toHexString(Integer.parseInt(text, 2))),
                              false)))));
      case "braket counts" -> Map.of("measurement_counts", keyed(left, false));
      case "braket result" ->
          Map.of(
              "measuredQubits",
              all,
              "measurementProbabilities",
              keyed(outcome -> bits(outcome, all), true));
      case "ionq" -> keyed(String::valueOf, true);
      default -> Map.of("shots", 100, "data", Map.of("histogram", keyed(String::valueOf, true)));
    };
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "qiskit",
        "qiskit with spaces",
        "qiskit result",
        "braket counts",
        "braket result",
        "ionq",
        "ionq job"
      })
  void noiselessMachineScoresWhatTheEngineGivesWithNoNoise(String form) throws Exception {
    assertThat(machine.measured).isNotEqualTo(List.of(0, 1, 2, 3));
    JSON.writeValue(counts.toFile(), saved(form));
    assertThat(importCounts().err().contains("--bit-order"))
        .isEqualTo(form.equals("qiskit") || form.equals("braket counts"));
    double expected =
        withGrid("simulate", "--error-rates=0", "--format=json")
            .rows()
            .get(0)
            .get("exact_hellinger_infidelity")
            .asDouble();
    List<Object> row =
        Stored.query(
                folder.resolve("results"),
                "SELECT hellinger_infidelity, engine, device, compiled_for FROM results")
            .get(0);
    assertThat((double) row.get(0)).isCloseTo(expected, within(1e-6));
    assertThat(row.subList(1, 4)).containsExactly("hardware", "lab", "line");
  }

  @Test
  void secondImportAddsNothingAndASecondRunAddsARow() throws Exception {
    withGrid("run", "--out", folder.resolve("results"), "--no-report");
    Cli.write(counts, "{\"0001\": 2, \"1011\": 1}");
    assertThat(importCounts("--bit-order=left").err()).contains("1 row imported");
    // The same three shots, as Braket lists them.
    Cli.write(counts, "{\"measurements\": [[0, 0, 0, 1], [1, 0, 1, 1], [0, 0, 0, 1]]}");
    assertThat(importCounts().err()).contains("0 rows imported and 1 row already");
    Cli.write(Path.of(counts.toString().replace(".json", ".2.json")), "{\"0x1\": 7}");
    assertThat(importCounts().err()).contains("1 row imported and 1 row already");
    Cli.ok("report", "--results", folder.resolve("results"));
    List<Object> values =
        Stored.query(
                folder.resolve("results"),
                "SELECT printf('%.4f', hellinger_infidelity) FROM results")
            .stream()
            .map(row -> row.get(0))
            .toList();
    String page = Files.readString(folder.resolve("results/report.html"));
    assertThat(page.substring(page.lastIndexOf(">Hardware<")))
        .contains("lex on line", "Simulated, 2%")
        .contains(values.toArray(String[]::new));
    assertThat(page).contains("4 cells", "Where a circuit sits on line");
    assertThat(folder.resolve("results/figures/line-hellinger-infidelity.svg"))
        .content()
        .contains(">lab<");
    String query =
        "SELECT sum(shots) AS shots, (SELECT count(*) FROM latest) AS simulated, (SELECT sum(n) FROM box_stats) AS boxed FROM hardware";
    assertThat(Cli.sql(folder.resolve("results"), query).get(0))
        .hasToString("{\"shots\":10,\"simulated\":4,\"boxed\":4}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {"001": 5}                          | '001' has 3 bits, and the circuit measures 4
          {"0x1f": 5}                         | '0x1f' needs 5 bits
          {"0011": -5}                        | '0011' has -5, where a count of 0 or more
          {"0011": 0.3, "0101": 0.7}          | give --bit-order right or --bit-order left
          {"0x1": 0.3, "0x2": 0.3}            | neither whole counts nor probabilities
          {"histogram": {"32": 1.0}}          | '32' needs 6 bits
          {}                                  | holds no counts
          {"0011": 1, "0011": 2}              | a key given twice
          """)
  void badCountsAreRefusedWithTheFilesName(String text, String expected) throws IOException {
    Cli.write(counts, text);
    Cli result = importCounts();
    assertThat(result.err()).hasLineCount(1).contains(counts.toString(), expected);
    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(folder.resolve("results")).doesNotExist();
  }

  @Test
  void missingFilesAreListedAndUnknownOnesRefused() throws IOException {
    withGrid("export", "--to", counts.getParent(), "--states=neel");
    Cli.write(counts, "{\"0x1\": 7}");
    assertThat(importCounts().err())
        .containsPattern("no counts yet for 1 circuit: \\p{XDigit}{32}\\.json");
    Path stray = Cli.write(counts.resolveSibling("job17.json"), "{}");
    assertThat(importCounts().err())
        .contains(stray + ": index.json has no circuit with the id 'job17'");
  }
}
