package dev.trotterbench.jobs.results;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.trotterbench.jobs.Cli;
import dev.trotterbench.jobs.Stored;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Folders that released versions wrote. They are never made again; a new format adds one. */
class FormatVersionTest {
  private static final Path VERSION_1 = Path.of("src/test/resources/format-1");

  @TempDir Path results;

  @BeforeEach
  void copyFixture() throws IOException {
    for (Path file : Stored.snapshot(VERSION_1.resolve("results")).keySet()) {
      Path copy = results.resolve(VERSION_1.resolve("results").relativize(file));
      Files.createDirectories(copy.getParent());
      Files.copy(file, copy);
    }
  }

  @Test
  void version1OpensWhole() throws Exception {
    JsonNode counts =
        Cli.sql(
                results,
                "SELECT count(*) AS n, sum(cnots) AS cnots, (SELECT count(*) FROM failures) AS failed, (SELECT count(*) FROM box_stats) AS boxes FROM results")
            .get(0);
    assertThat(counts.get("n").asInt()).isEqualTo(12);
    assertThat(counts.get("cnots").asText())
        .isEqualTo(
            Stored.query(results, "SELECT sum(cnots) FROM results").get(0).get(0).toString());
    assertThat(counts.get("failed").asInt()).isEqualTo(4);
    assertThat(counts.get("boxes").asInt()).isEqualTo(8);
    Cli.ok("report", "--results", results);
    assertThat(results.resolve("report.html")).content().contains("12 cells");
  }

  @Test
  void version1CellsKeepTheirIdsAndTheirShots() throws Exception {
    Path config = VERSION_1.resolve("grid.json");
    assertThat(Cli.ok("run", "--config", config, "--out", results, "--dry-run").out())
        .contains("already stored  12");
    assertThat(
            Cli.run(
                    "simulate",
                    VERSION_1.resolve("chain.txt"),
                    VERSION_1.resolve("pair.txt"),
                    "--config",
                    config,
                    "--format=json")
                .rows())
        .map(
            row ->
                List.<Object>of(
                    row.get("cell_id").asText(), row.get("hellinger_infidelity").floatValue()))
        .containsExactlyInAnyOrderElementsOf(
            Stored.query(results, "SELECT cell_id, hellinger_infidelity::FLOAT FROM results"));
  }

  @Test
  void version2OpensWholeAndKeepsItsIds(@TempDir Path copy) throws Exception {
    Path version2 = Path.of("src/test/resources/format-2");
    Cli.ok("merge", version2.resolve("results"), "--out", copy);
    assertThat(Stored.rows(copy)).hasSize(7);
    String query =
        "SELECT count(*) AS n, count(compiler) AS outside, count(device_hash) AS calibrated, count(state_fidelity) AS scored, (SELECT count(*) FROM hardware) AS measured FROM latest";
    assertThat(Cli.sql(version2.resolve("results"), query).get(0))
        .hasToString("{\"n\":6,\"outside\":2,\"calibrated\":3,\"scored\":6,\"measured\":1}");
    // The router has a new revision, so the three cells on the device are computed anew.
    assertThat(Cli.ok("run", "--config", version2.resolve("grid.json"), "--out", copy).err())
        .contains("3 cells computed and 3 cells already");
    assertThat(Stored.rows(copy)).hasSize(10);
    assertThat(copy.resolve("report.html")).content().contains("stand-in", "on lab");
  }

  @Test
  void laterVersionIsRefusedUntouched() throws IOException {
    Cli.write(results.resolve("manifest-000002.json"), "{\"format_version\": 99}");
    Map<Path, String> before = Stored.snapshot(results);
    Cli refused = Cli.run("run", "--out", results);
    assertThat(refused.exitCode()).isEqualTo(2);
    assertThat(refused.err()).hasLineCount(1).contains("format version 99 needs a newer");
    assertThat(Stored.snapshot(results)).isEqualTo(before);
  }
}
