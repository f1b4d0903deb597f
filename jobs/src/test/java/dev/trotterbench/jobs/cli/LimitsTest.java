package dev.trotterbench.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.trotterbench.jobs.Cli;
import dev.trotterbench.jobs.OwnJvm;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
  @TempDir Path folder;

  private Path scaled(double scale) throws IOException {
    return Cli.write(
        folder.resolve("h.txt"),
        "%s XXI\n%s IZZ\n%s YIY\n%s IIX\n%s ZXZ\n"
            .formatted(scale, 0.7 * scale, -0.9 * scale, 0.05 * scale, 0.8 * scale));
  }

  @ParameterizedTest
  @CsvSource({"1, 1e308", "1, -1e308", "1e200, 1e-200", "1e-200, 1e200", "1e60, 1e60"})
  void magnitudePastTheLimitIsRefusedByEveryCommand(double scale, double time) throws IOException {
    Path out = folder.resolve("out");
    for (String command :
        List.of("simulate", "compile", "run --out=" + out, "export --to=" + out)) {
      Stream<Object> flags =
          Stream.of(scaled(scale), "--time=" + time, "--drop-budget=auto", "--error-rate=0.01");
      Cli result = Cli.run(Stream.concat(Stream.of(command.split(" ", 2)), flags).toArray());
      assertThat(result.err()).hasLineCount(1).contains("h: the time", "at most 1e100");
      assertThat(result.exitCode()).isEqualTo(2);
    }
    assertThat(out).doesNotExist();
  }

  private List<JsonNode> rows(double scale, String flags) throws IOException {
    String grid = "--states=neel --error-rates=0.01 --time=" + 0.5 / scale + " " + flags;
    return Cli.simulate(
        Stream.concat(Stream.of(scaled(scale)), Stream.of(grid.split(" "))).toArray());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--orderings=lex,mag --trotter-order=1,2,4 --drop-budget=0,0.1,auto",
        "--orderings=mag --trotter-order=1,2,4 --diamond-target=0.01"
      })
  void unitsWithinTheLimitChangeNoScore(String flags) throws IOException {
    List<JsonNode> plain = rows(1, flags);
    for (double scale : List.of(0x1p328, 0x1p-328)) {
      List<JsonNode> rows = rows(scale, flags);
      for (int i = 0; i < plain.size(); i++) {
        for (String column :
            List.of("steps", "cnots", "state_fidelity", "diamond_distance", "commutator_norm")) {
          double unit = column.equals("commutator_norm") ? scale * scale : 1;
          assertThat(rows.get(i).get(column).asDouble() / unit)
              .as("%s of %s", column, rows.get(i))
              .isCloseTo(plain.get(i).get(column).asDouble(), within(1e-7));
        }
      }
    }
  }

  @Test
  void heapTooSmallForSparkIsRefusedBeforeAnythingIsWritten() throws Exception {
    Cli result = OwnJvm.run("256m", "run", "ising:lattice=2", "--out", folder.resolve("out"));
    assertThat(result.err()).hasLineCount(1).contains("too small for Spark", "-Xmx1g");
    assertThat(result.exitCode()).isEqualTo(1);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void missingVectorApiIsNamedOnceAndOnlyWhereItCosts() throws Exception {
    // The heap is the one that the refusal above advises.
    Cli run = OwnJvm.run("1g", "run", "ising:lattice=2", "--no-report", "--out", folder);
    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(run.err()).containsOnlyOnce("Vector API");
    assertThat(OwnJvm.run("1g", "simulate", "ising:lattice=2").err())
        .containsOnlyOnce("Vector API");
    assertThat(OwnJvm.run("1g", "simulate", "ising:lattice=2", "--engine=none").err()).isEmpty();
    assertThat(Cli.ok("simulate", "ising:lattice=2").err()).isEmpty();
  }
}
