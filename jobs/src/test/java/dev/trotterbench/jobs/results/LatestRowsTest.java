package dev.trotterbench.jobs.results;

import static org.assertj.core.api.Assertions.assertThat;

import dev.trotterbench.jobs.Cli;
import dev.trotterbench.workbench.files.Location;
import dev.trotterbench.workbench.rows.Column;
import dev.trotterbench.workbench.rows.ResultRow;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The view latest and the report follow the last run, and count no Hamiltonian twice. */
class LatestRowsTest {
  private static final String FIRST = "1 XX\n0.5 ZI\n";
  private static final String SECOND = "1 XX\n0.5 ZI\n0.2 YZ\n";

  @TempDir Path folder;

  private Cli run(Object... words) {
    return Cli.ok(
        Stream.concat(
                Stream.of(
                    "run",
                    "--out",
                    folder.resolve("results"),
                    "--orderings=lex",
                    "--engine=none",
                    "--no-report"),
                Stream.of(words))
            .toArray());
  }

  /** One column of the selected rows. */
  private List<String> latest(Column column) throws IOException {
    ResultsFolder results = new ResultsFolder(Location.of(folder.resolve("results").toString()));
    Selection selection = new Selection(results.runs(), null);
    List<String> values = new ArrayList<>();
    results
        .rows()
        .forEach(row -> selection.select(row).ifPresent(kept -> values.add(kept.text(column))));
    return values;
  }

  @Test
  void revertedFileAndRevertedSeedAreTheLatestAgain() throws IOException {
    Path file = Cli.write(folder.resolve("h.txt"), FIRST);
    run(file);
    run(Cli.write(file, SECOND));
    assertThat(run(Cli.write(file, FIRST)).err()).contains("0 cells computed");
    assertThat(latest(Column.TERMS)).containsExactly("2");
    run(file, "--seed=2");
    run(file);
    assertThat(latest(Column.SEED)).containsExactly("1");
  }

  @Test
  void renamedNamesakeCountsOnce() throws IOException {
    Path first = Cli.write(folder.resolve("h/a/h2.txt"), FIRST);
    run(folder.resolve("h/a"));
    Cli.write(folder.resolve("h/b/h2.txt"), FIRST);
    run(folder.resolve("h"));
    assertThat(latest(Column.HAMILTONIAN)).containsExactlyInAnyOrder("a/h2", "b/h2");
    run(Cli.write(first, SECOND));
    assertThat(latest(Column.HAMILTONIAN)).containsExactlyInAnyOrder("h2", "b/h2");
  }

  @Test
  void anotherMappingRelabelsWithoutNewCells() throws IOException {
    Path file = Cli.write(folder.resolve("h.txt"), FIRST);
    run(file, "--mapping=jw");
    assertThat(run(file, "--mapping=bk").err()).contains("0 cells computed");
    assertThat(Cli.sql(folder.resolve("results"), "SELECT mapping FROM latest"))
        .extracting(row -> row.get("mapping").asText())
        .containsExactly("bk");
  }

  @Test
  void firstFormatKnowsARenamingByTheHash() {
    Selection selection =
        selection(
            manifest(1, Map.of("h2", "x", "h2o", "x"), Map.of()),
            manifest(1, Map.of("a/h2", "x", "b/h2", "y"), Map.of()));
    assertThat(
            Stream.of("h2", "h2o", "a/h2")
                .filter(name -> selection.select(row(name, "lex@1")).isPresent()))
        .containsExactly("h2o", "a/h2");
    assertThat(selection.exclusions())
        .containsExactly("run 1 has a former name of the Hamiltonian h2");
  }

  @Test
  void newerRevisionReplacesTheOlder() {
    Map<String, String> hashes = Map.of("h", "x");
    Selection selection =
        selection(
            manifest(1, hashes, Map.of()),
            manifest(2, hashes, Versions.of(row("h", "lex@1,network@2"))));
    assertThat(
            Stream.of("mag@1,network@1", "lex@1,network@2", "lex@1,star@1")
                .filter(revision -> selection.select(row("h", revision)).isPresent()))
        .containsExactly("lex@1,network@2", "lex@1,star@1");
  }

  private static Selection selection(Manifest first, Manifest second) {
    return new Selection(new TreeMap<>(Map.of(1, first, 2, second)), null);
  }

  private static Manifest manifest(
      int format, Map<String, String> hashes, Map<String, String> versions) {
    return new Manifest(
        format, "", null, 1, 1, "none", Map.of(), hashes, Map.of(), versions, Map.of(), Map.of());
  }

  private static ResultRow row(String name, String revision) {
    return new ResultRow()
        .set(Column.HAMILTONIAN, name)
        .set(Column.HAMILTONIAN_HASH, "x")
        .set(Column.REVISION, revision)
        .set(Column.SEED, 1L)
        .set(Column.SHOTS, 1)
        .set(Column.REQUESTED_ENGINE, "none");
  }
}
