package dev.trotterbench.jobs.hardware;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.trotterbench.jobs.Cli;
import dev.trotterbench.jobs.Stored;
import dev.trotterbench.jobs.findings.Findings;
import dev.trotterbench.jobs.findings.HardwareRun;
import dev.trotterbench.jobs.results.ResultsFolder;
import dev.trotterbench.jobs.results.Selection;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** ZZ leaves the Néel state alone, so one bit order has the infidelity 0 and the other 1. */
class ImportAgainTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path folder;
  private Path counts;

  @BeforeEach
  void export() throws IOException {
    Path trip = folder.resolve("trip");
    Path pair = Cli.write(folder.resolve("pair.txt"), "1.0 ZZ\n");
    Cli.ok("export", pair, "--orderings=lex", "--states=neel", "--to", trip);
    String id = JSON.readTree(trip.resolve("index.json").toFile()).at("/circuits/0/id").asText();
    counts = Cli.write(trip.resolve(id + ".json"), "{\"01\": 100}");
  }

  private String importInto(String results, String order) {
    return Cli.ok(
            "import",
            counts.getParent(),
            "--backend=lab",
            "--no-report",
            "--bit-order",
            order,
            "--out",
            folder.resolve(results))
        .err();
  }

  private List<Long> reported(String results) throws IOException {
    ResultsFolder stored = ResultsFolder.existing(folder.resolve(results).toString());
    return Findings.read(stored, new Selection(stored.runs(), null)).hardware().stream()
        .map(HardwareRun::infidelity)
        .map(Math::round)
        .toList();
  }

  @Test
  void lastBitOrderStandsInTheViewsAndTheReportAndAfterAMerge() throws IOException {
    importInto("results", "right");
    assertThat(reported("results")).containsExactly(0L);
    assertThat(importInto("results", "left")).contains("1 row imported", "replaced 1 row");
    assertThat(reported("results")).containsExactly(1L);

    Cli.ok("merge", folder.resolve("results"), "--out", folder.resolve("all"));
    assertThat(
            Cli.sql(
                folder.resolve("all"),
                "SELECT int(round(hellinger_infidelity)) AS score, (SELECT count(*) FROM results) AS n FROM hardware"))
        .hasToString("[{\"score\":1,\"n\":1}]");

    assertThat(importInto("results", "right")).contains("1 row imported", "replaced 1 row");
    assertThat(reported("results")).containsExactly(0L);
    Cli.ok("merge", folder.resolve("results"), "--out", folder.resolve("all"));
    assertThat(reported("all")).containsExactly(0L);

    Map<Path, String> before = Stored.snapshot(folder);
    assertThat(importInto("results", "right"))
        .contains("0 rows imported")
        .doesNotContain("replaced");
    assertThat(Stored.snapshot(folder)).isEqualTo(before);
  }

  @Test
  void furtherRunsAddRowsEvenIfTheyEqualOrMirrorTheFirst() throws IOException {
    importInto("results", "right");
    Cli.write(counts, "{\"10\": 100}");
    importInto("results", "right");
    assertThat(reported("results")).containsExactly(0L, 1L);
    Cli.write(Path.of(counts.toString().replace(".json", ".2.json")), "{\"10\": 100}");
    importInto("results", "right");
    assertThat(reported("results")).containsExactly(0L, 1L, 1L);
    importInto("equal", "right");
    importInto("equal", "left");
    assertThat(reported("equal")).containsExactly(0L, 0L);
  }

  @Test
  void rowWhoseManifestNamesNoFileIsReplacedToo() throws IOException {
    importInto("early", "left");
    File manifest = folder.resolve("early/manifest-000001.json").toFile();
    ObjectNode fields = (ObjectNode) JSON.readTree(manifest);
    assertThat(fields.remove("readings")).isNotNull();
    JSON.writeValue(manifest, fields);

    importInto("later", "right");
    Cli.ok(
        "merge", folder.resolve("early"), folder.resolve("later"), "--out", folder.resolve("all"));
    assertThat(reported("all")).containsExactly(0L);
    assertThat(importInto("early", "right")).contains("replaced 1 row");
    assertThat(reported("early")).containsExactly(0L);
  }
}
