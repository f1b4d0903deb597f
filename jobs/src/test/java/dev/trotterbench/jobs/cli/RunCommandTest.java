package dev.trotterbench.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.trotterbench.jobs.Cli;
import dev.trotterbench.jobs.Stored;
import dev.trotterbench.jobs.results.Manifest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunCommandTest {
  private static final String WATER = "paper:H2O_*";

  @TempDir Path folder;

  private Cli run(Object... flags) {
    return Cli.ok(Stream.concat(Stream.of("run", "--out", results()), Stream.of(flags)).toArray());
  }

  private Path results() {
    return folder.resolve("results");
  }

  @Test
  void paperGridIsTheSameOnOneCoreAndOnTwo() throws Exception {
    Cli two = run("--master=local[2]");
    Path other = folder.resolve("other");
    Cli.ok("run", "--out", other, "--master=local[1]", "--no-report");
    assertThat(Stored.rows(results()))
        .hasSize(5616)
        .doesNotHaveDuplicates()
        .isEqualTo(Stored.rows(other));
    Object mean =
        Stored.query(
                results(),
                "SELECT round(avg(hellinger_infidelity), 4) FROM results WHERE ordering = 'mag' AND initial_state = 'entangled' AND error_rate = 0.01")
            .get(0)
            .get(0);
    assertThat(two.out()).containsPattern("entangled +0.01 +\\S+ +" + mean);
    assertThat(two.out()).contains("mctsp has the best mean state fidelity at every error rate");
    String readme = Files.readString(Path.of("../README.md"));
    int table = readme.indexOf("Which method should I use");
    assertThat(two.out()).contains(readme.substring(table, readme.indexOf("```", table)));
    // The mean of the exact results on the authors' files, which ours reproduce.
    assertThat((double) mean).isCloseTo(0.656, within(0.01));
  }

  @Test
  void simulatePrintsWhatRunStores() {
    run("--hamiltonians", WATER, "--no-report");
    assertThat(withoutTimes(Cli.sql(results(), "SELECT * FROM results")))
        .hasSize(144)
        .containsExactlyInAnyOrderElementsOf(withoutTimes(Cli.simulate(WATER)));
  }

  private static List<JsonNode> withoutTimes(List<JsonNode> rows) {
    rows.forEach(
        row -> ((ObjectNode) row).remove(List.of("compile_seconds", "simulation_seconds")));
    return rows;
  }

  @Test
  void rerunChangesNothingAndAWiderGridAddsItsNewCells() throws Exception {
    run("--hamiltonians", WATER, "--orderings=lex");
    Map<Path, String> before = Stored.snapshot(results());
    assertThat(run("--hamiltonians", WATER, "--orderings=lex").err())
        .contains("0 cells computed and 48 cells already");
    assertThat(Stored.snapshot(results())).isEqualTo(before);

    Map<Path, String> rowFiles = Stored.snapshot(results().resolve("rows"));
    String[] wider = {"--hamiltonians", WATER, "--orderings=lex,mag", "--error-rates=0.01,0.03"};
    assertThat(run(Stream.concat(Stream.of(wider), Stream.of("--dry-run")).toArray()).out())
        .containsPattern("cells +48\nalready stored +12\nto compute +36")
        .contains("estimated time", "peak memory");
    assertThat(run((Object[]) wider).err()).contains("36 cells computed and 12 cells already");
    assertThat(Stored.rows(results())).hasSize(84).doesNotHaveDuplicates();
    assertThat(Stored.snapshot(results())).containsAllEntriesOf(rowFiles);
  }

  @Test
  void newSeedOrHamiltonianMakesNewCellsThatAreKeptApart() throws Exception {
    Path file = Cli.write(folder.resolve("h.txt"), "1 XX\n0.5 ZI\n");
    run("--hamiltonians", file, "--no-report");
    run("--hamiltonians", file, "--seed=2", "--no-report");
    Cli.write(file, "1 XX\n0.5 ZI\n0.2 YZ\n");
    run("--hamiltonians", file, "--seed=2");
    String query =
        "SELECT (SELECT count(*) FROM results) AS stored, (SELECT max(n) FROM box_stats) AS boxed, min(seed) AS seed, min(terms) AS terms, count(*) AS n FROM latest";
    Cli latest = Cli.ok("sql", "--results", results(), "--format=csv", query);
    assertThat(latest.out().lines()).containsExactly("stored,boxed,seed,terms,n", "108,1,2,3,36");
    assertThat(latest.err())
        .contains("run 1 has seed 1", "run 2 has a different version of the Hamiltonian h");
    assertThat(Cli.ok("sql", "--results", results(), "--run=1", "--format=csv", query).out())
        .contains("108,1,1,2,36");
    assertThat(results().resolve("report.html"))
        .content()
        .contains("Rows are left out", "36 cells");
  }

  @Test
  void cellsThatFailAreRecordedAndTheRestFinish() throws Exception {
    Object[] command = {
      "run",
      "--out",
      results(),
      "--hamiltonians",
      WATER,
      "ising:lattice=40",
      "--states=0011,neel",
      "--engine=exact"
    };
    Cli result = Cli.run(command);
    assertThat(result.exitCode()).isEqualTo(1);
    assertThat(result.err()).contains("48 cells failed");
    assertThat(Cli.run(command).exitCode()).isEqualTo(1);
    assertThat(Stored.rows(results())).hasSize(72);
    List<JsonNode> failures = Cli.sql(results(), "SELECT qubits, cause FROM failures");
    assertThat(failures)
        .hasSize(48)
        .allSatisfy(
            row ->
                assertThat(row.get("cause").asText())
                    .contains(row.get("qubits").asInt() == 6 ? "0011" : "of memory"));
  }

  @Test
  void manifestsGridIsAConfigFileForTheSameCells() throws Exception {
    run("--hamiltonians", WATER, "--time=0.5:1:0.5", "--seed=7", "--engine=none", "--no-report");
    JsonNode manifest =
        new ObjectMapper().readTree(results().resolve("manifest-000001.json").toFile());
    assertThat(manifest.get("format_version").asInt()).isEqualTo(Manifest.FORMAT_VERSION);
    assertThat(manifest.get("seed").asInt()).isEqualTo(7);
    Path config = Cli.write(folder.resolve("again.json"), manifest.get("grid").toString());
    assertThat(run("--config", config, "--dry-run").out())
        .containsPattern("cells +24\nalready stored +24");
  }
}
