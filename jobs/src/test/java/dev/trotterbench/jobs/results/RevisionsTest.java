package dev.trotterbench.jobs.results;

import static org.assertj.core.api.Assertions.assertThat;

import dev.trotterbench.common.Digest;
import dev.trotterbench.common.Revision;
import dev.trotterbench.compiler.Borrowings;
import dev.trotterbench.compiler.CompileOptions;
import dev.trotterbench.jobs.Cli;
import dev.trotterbench.workbench.rows.Column;
import dev.trotterbench.workbench.rows.ResultRow;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RevisionsTest {
  @Test
  void partEntersOnlyOncePastItsFirstRevision() {
    assertThat(Revision.join("lex@1", Stream.of(new Revision("noise", 1)))).isEqualTo("lex@1");
    assertThat(
            Revision.join(
                "lex@1",
                Stream.of(
                    new Revision("noise", 3), new Revision("engine", 2), new Revision("score", 1))))
        .isEqualTo("lex@1;engine@2,noise@3");
  }

  @Test
  void methodsDependOnThoseThatTheyCall() {
    assertThat(
            Borrowings.of(CompileOptions.builder().ordering("tuned").synthesis("network").build()))
        .extracting(Revision::name)
        .contains("ladder", "star", "layers", "free", "mctsp", "sorted-insertion", "local-search")
        .doesNotContain("tuned", "network");
  }

  @Test
  void rowsOfARaisedPartReplaceTheOldOnes(@TempDir Path folder) throws IOException {
    Path hamiltonian = Cli.write(folder.resolve("x.txt"), "0.25 X0\n");
    Cli.write(folder.resolve("x.mine.qasm"), "OPENQASM 3; qubit[1] q; rx(1/2) q[0];");
    Path results = folder.resolve("results");
    Object[] run = {
      "run", hamiltonian, "--orderings=lex", "--engine=none", "--circuits", folder, "--out", results
    };
    Cli.ok(run);
    ResultsFolder stored = ResultsFolder.existing(results.toString());
    List<ResultRow> rows = new ArrayList<>();
    stored.rows().forEach(rows::add);
    ResultRow current =
        rows.stream().filter(row -> row.get(Column.COMPILER) != null).findFirst().orElseThrow();
    assertThat(current.text(Column.REVISION)).isEqualTo("file;qasm@2");
    stored
        .rows()
        .append(
            List.of(
                current
                    .copy()
                    .set(Column.CELL_ID, new Digest().id())
                    .set(Column.REVISION, "file")));
    Cli.ok(Stream.concat(Stream.of(run), Stream.of("--steps=2")).toArray());
    assertThat(Cli.sql(results, "SELECT revision FROM latest WHERE compiler = 'mine'"))
        .extracting(row -> row.get("revision").asText())
        .containsExactly("file;qasm@2");
  }
}
