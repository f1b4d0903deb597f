package dev.trotterbench.jobs.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.trotterbench.jobs.Cli;
import dev.trotterbench.jobs.Stored;
import dev.trotterbench.jobs.api.Benchmark;
import dev.trotterbench.jobs.query.Views;
import dev.trotterbench.jobs.run.Cluster;
import dev.trotterbench.jobs.run.SparkLease;
import dev.trotterbench.workbench.rows.Column;
import dev.trotterbench.workbench.rows.ResultRow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DamagedFilesTest {
  private static final Path EARLIER = Path.of("src/test/resources/format-2/results");

  @TempDir Path folder;

  /** Its parts have Parquet's checksums alone. */
  private Path copyOfEarlierFolder() throws IOException {
    Path results = folder.resolve("results");
    try (Stream<Path> files = Files.walk(EARLIER)) {
      for (Path file : files.toList()) {
        Files.copy(file, results.resolve(EARLIER.relativize(file).toString()));
      }
    }
    return results;
  }

  /** Flips the last byte of a column's pages, which is of a value and still decodes. */
  private static Path damage(Path results, String column) throws Exception {
    Path part = results.resolve("rows/part-000001.parquet");
    String query =
        "SELECT coalesce(dictionary_page_offset, data_page_offset) + total_compressed_size FROM parquet_metadata('%s') WHERE path_in_schema = '%s'";
    long end = (long) Stored.query(results, query.formatted(part, column)).get(0).get(0);
    byte[] bytes = Files.readAllBytes(part);
    bytes[(int) end - 1] ^= 1;
    return Files.write(part, bytes);
  }

  @Test
  void everyCommandRefusesADamagedPageOfAScore() throws Exception {
    Path results = copyOfEarlierFolder();
    Path part = damage(results, "state_fidelity");
    Map<Path, String> before = Stored.snapshot(folder);
    for (List<?> command :
        List.of(
            List.of("report", "--results", results),
            List.of("sql", "--results", results, "SELECT count(*) FROM results"),
            List.of("run", "paper:H2_*JW*", "--no-report", "--out", results),
            List.of("merge", results, "--out", folder.resolve("all")),
            List.of("merge", EARLIER, "--out", results),
            List.of("import", folder, "--backend=lab", "--out", results))) {
      Cli result = Cli.run(command.toArray());
      assertThat(result.err()).as("%s", command).hasLineCount(1).contains(part + ": damaged");
      assertThat(result.exitCode()).isEqualTo(2);
    }
    assertThat(Stored.snapshot(folder)).isEqualTo(before);
  }

  @Test
  void sparkFindsDamageThatComesAfterTheTableIsMade() throws Exception {
    Path results = copyOfEarlierFolder();
    try (SparkLease lease = new Cluster("local[1]").start()) {
      SparkSession spark = lease.session();
      ResultsFolder stored = ResultsFolder.existing(results.toString());
      new Views(spark, stored, new Selection(stored.runs(), null)).registerAll();
      damage(results, "state_fidelity");
      assertThatThrownBy(() -> spark.sql("SELECT avg(state_fidelity) FROM results").first())
          .hasStackTraceContaining("CRC");
      assertThatThrownBy(() -> Benchmark.on(spark).run(results.toString()))
          .hasMessageContaining("part-000001.parquet: damaged");
    }
  }

  @Test
  void noFlippedByteChangesARow() throws IOException {
    ResultRow row = new ResultRow().set(Column.CELL_ID, "a").set(Column.STATE_FIDELITY, 0.75);
    byte[] file = ParquetCodec.encode(List.of(row));
    int refused = 0;
    for (int at = 0; at < file.length; at++) {
      byte[] damaged = file.clone();
      damaged[at] ^= (byte) (1 << at % 8);
      List<ResultRow> read = new ArrayList<>();
      try {
        ParquetCodec.decode(damaged, Column.ALL, read::add);
      } catch (IOException | RuntimeException e) {
        refused++;
        continue;
      }
      assertThat(read).extracting(ResultRow::values).containsExactly(row.values());
    }
    // Only the checksum's own mark can be lost unseen.
    assertThat(refused).isGreaterThanOrEqualTo(file.length - 16);
  }

  @Test
  void damagedManifestComesWithAdviceThatWorks() throws IOException {
    Path results = folder.resolve("results");
    Object[] run = {"run", "paper:H2_*JW*", "--engine=none", "--no-report", "--out", results};
    Cli.ok(run);
    Path manifest = results.resolve("manifest-000001.json");
    String sound = Files.readString(manifest);
    for (String text :
        List.of(
            "",
            "null",
            "[]",
            sound.substring(0, sound.length() / 2),
            "{\"format_version\": 2, \"grid\": " + "[".repeat(100_000),
            sound.replace("\"engine\" : \"none\"", "\"engine\" : null"),
            sound.replace("\"inputs\" : {", "\"inputs\" : {\"h\": null,"),
            sound.replace("\"origin\" : ", "\"origin\" : null, \"was\" : "))) {
      Cli.write(manifest, text);
      Cli result = Cli.run(run);
      assertThat(result.err()).hasLineCount(1).contains(manifest + ": damaged", "move it away");
      assertThat(result.exitCode()).isEqualTo(2);
    }
    Files.delete(manifest);
    assertThat(Cli.ok(run).err()).contains("0 cells computed");
    assertThat(manifest).hasContent(sound);
  }
}
