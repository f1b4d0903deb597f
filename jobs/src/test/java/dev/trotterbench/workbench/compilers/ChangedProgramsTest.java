package dev.trotterbench.workbench.compilers;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.trotterbench.jobs.Cli;
import dev.trotterbench.jobs.Stored;
import dev.trotterbench.jobs.findings.Findings;
import dev.trotterbench.jobs.results.ResultsFolder;
import dev.trotterbench.jobs.results.Selection;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.Grid;
import dev.trotterbench.workbench.grid.Key;
import dev.trotterbench.workbench.grid.Setting;
import dev.trotterbench.workbench.grid.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A compiler's program can change while its command stays the same. */
class ChangedProgramsTest {
  private static final String RIGHT = "qreg q[2]; rzz(2) q[0], q[1];";

  @TempDir Path folder;
  private Path results;
  private Path script;

  /** The script prints this file, which the command does not name. */
  private Path hidden;

  @BeforeEach
  void write() throws IOException {
    Cli.write(folder.resolve("pair.txt"), "1.0 ZZ\n");
    results = folder.resolve("results");
    hidden = Cli.write(folder.resolve("hidden"), RIGHT);
    script = Cli.write(folder.resolve("mine.sh"), "cat '" + hidden + "'");
  }

  private Cli command(String name, Object... flags) {
    Stream<Object> grid =
        Stream.of(
            name,
            folder.resolve("pair.txt"),
            "--orderings=lex",
            "--states=superposition",
            "--error-rates=0.01",
            "--compiler=mine=sh '" + script + "'");
    return Cli.run(Stream.concat(grid, Stream.of(flags)).toArray());
  }

  private String run() {
    return command("run", "--no-report", "--out", results).err();
  }

  @Test
  void editedScriptIsRunAgainAndARevertedOneIsNot() throws IOException {
    String first = Files.readString(script);
    run();
    Cli.write(script, "echo 'qreg q[2];'");
    assertThat(run()).contains("1 cell computed and 1 cell already");
    String query = "SELECT cnots FROM latest WHERE compiler = 'mine'";
    assertThat(Cli.sql(results, query)).hasToString("[{\"cnots\":0}]");
    Cli.write(script, first);
    assertThat(run()).contains("0 cells computed").doesNotContain("warning");
    assertThat(Cli.sql(results, query)).hasToString("[{\"cnots\":2}]");
  }

  private static String revision(String command) {
    Map<Key, Setting> flags =
        Map.of(
            Key.HAMILTONIANS,
            new Setting("test", List.of("ising:lattice=2")),
            Axes.COMPILER.key(),
            new Setting("test", List.of("mine=" + command)));
    Grid grid = new Settings(null, flags, warning -> {}).grid();
    return grid.command(grid.circuits().get(grid.circuits().size() - 1)).orElseThrow().revision();
  }

  @ParameterizedTest
  @ValueSource(strings = {"%s", "tool --script=%s", "sh -c 'sh %s; true'", "sh mine.sh"})
  void scriptCountsHoweverItIsNamedOrShipped(String form) throws IOException {
    System.setProperty("spark.files", script.toUri().toString());
    try {
      String before = revision(form.formatted(script));
      assertThat(revision(form.formatted(script))).isEqualTo(before);
      Cli.write(script, "true");
      assertThat(revision(form.formatted(script))).isNotEqualTo(before);
    } finally {
      System.clearProperty("spark.files");
    }
  }

  @Test
  void storedRowsOfACommandThatNamesNoFileAreWarnedOf() {
    Object[] flags = {"--compiler=bare=echo 'qreg q[2];'", "--no-report", "--out", results};
    assertThat(command("run", flags).err()).doesNotContain("--compiler-version");
    assertThat(command("run", flags).err())
        .containsOnlyOnce("--compiler-version")
        .contains("the compiler bare");
  }

  @Test
  void failuresHaveOnlyTheLastCause() throws IOException {
    Cli.write(script, "echo first >&2; exit 1");
    run();
    Cli.write(script, "cat '" + hidden + "' >&2; exit 1");
    for (String cause : List.of("second", "third", "second")) {
      Cli.write(hidden, cause);
      run();
    }
    Path all = folder.resolve("all");
    Cli.ok("merge", results, "--out", all);
    for (Path stored : List.of(results, all)) {
      assertThat(Cli.sql(stored, "SELECT cause FROM failures"))
          .singleElement()
          .matches(row -> row.get("cause").asText().endsWith("ends: second"));
    }
    Map<Path, String> before = Stored.snapshot(folder);
    run();
    Cli.ok("merge", results, "--out", all);
    assertThat(Stored.snapshot(folder)).isEqualTo(before);
  }

  @Test
  void circuitHashIsThatOfTheSameTextInAFileAndIsNoVersion() throws IOException {
    Path file = Cli.write(folder.resolve("pair.copy.qasm"), RIGHT);
    List<JsonNode> rows = command("simulate", "--format=json", "--circuits", file).rows();
    assertThat(rows.get(1).get("circuit_hash").asText())
        .hasSize(32)
        .isEqualTo(rows.get(2).get("circuit_hash").asText());

    // The label is a file's first, and then that of a program with a circuit for each time.
    Cli.ok(
        "run",
        folder.resolve("pair.txt"),
        "--engine=none",
        "--no-report",
        "--out",
        results,
        "--circuits",
        Cli.write(folder.resolve("pair.mine.qasm"), RIGHT));
    Cli.write(script, "echo \"// $(cat)\"; echo 'qreg q[2];'");
    command("run", "--engine=none", "--time=1,2", "--steps=1,2", "--no-report", "--out", results);
    assertThat(
            Cli.sql(
                results, "SELECT count(DISTINCT circuit_hash) AS n FROM latest WHERE steps > 0"))
        .hasToString("[{\"n\":4}]");
  }

  @Test
  void hardwareRunIsPairedOnlyWithTheCircuitThatWasExported() throws IOException {
    run();
    Path trip = folder.resolve("trip");
    command("export", "--to", trip);
    Cli.write(hidden, RIGHT.replace("(2)", "(1.9)"));
    command("export", "--to", trip);
    JsonNode circuits =
        new ObjectMapper().readTree(trip.resolve("index.json").toFile()).get("circuits");
    assertThat(circuits).hasSize(3);
    for (JsonNode circuit : circuits) {
      Cli.write(trip.resolve(circuit.get("id").asText() + ".json"), "{\"0x0\": 5}");
    }
    Cli.ok("import", trip, "--backend=lab", "--no-report", "--out", results);
    ResultsFolder stored = ResultsFolder.existing(results.toString());
    Findings findings = Findings.read(stored, new Selection(stored.runs(), null));
    assertThat(findings.hardware())
        .filteredOn(run -> run.variant().isOutside())
        .extracting(run -> run.simulatedIn(findings.experiment(Selection.MAIN)).size())
        .containsExactlyInAnyOrder(0, 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"qdrift", "lex,qdrift"})
  void programIsToldTheOrderThatWasAskedForWhateverOurMethodsAre(String orderings) {
    Grid grid =
        Cli.grid(
            "hamiltonians=ising:lattice=2 compiler=mine=true trotter_order=2,4 drop_budget=0.1,auto orderings="
                + orderings);
    assertThat(grid.circuits())
        .filteredOn(place -> place.has(Axes.COMPILER))
        .extracting(place -> place.get(Axes.TROTTER_ORDER))
        .containsExactly(2, 4);
  }
}
