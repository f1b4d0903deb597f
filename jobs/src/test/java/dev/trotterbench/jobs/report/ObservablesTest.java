package dev.trotterbench.jobs.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.trotterbench.jobs.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The report, the summary and the views of cells that have a row for each observable. */
class ObservablesTest {
  @TempDir static Path results;

  @BeforeAll
  static void report() throws IOException {
    MadeUpFolder.write(results);
    Cli.ok("report", "--results", results);
  }

  private static String page() throws IOException {
    return Files.readString(results.resolve("report.html")).replace("&#x3D;", "=");
  }

  /** By rows, four steps would have 0.8275 and win. */
  @Test
  void cellCountsOnceHoweverManyObservablesItHas() throws IOException {
    assertThat(page())
        .contains(
            "36 cells",
            "(r = 2) has the best mean local fidelity, ahead of the next method by 0.0100",
            "The overall winner is not the best method for 1 of the 3 Hamiltonians")
        .doesNotContain("fidelity-over-time");
    assertThat(
            Cli.sql(
                results,
                "SELECT n, round(mean, 6) AS mean FROM score_stats WHERE score = 'local_fidelity' AND time = 1 AND steps = 4"))
        .map(row -> row.get("n") + " " + row.get("mean"))
        .containsExactly("3 0.79");
    assertThat(Files.readAllLines(results.resolve("summary.csv")))
        .filteredOn(line -> line.contains("(r = 4),1.0,"))
        .singleElement()
        .asString()
        .contains(",zeros,0.01,3,")
        .endsWith(",all-to-all,,0.790000,0.500000");
  }

  @Test
  void whatHasNotConvergedSaysSoAndEntersNoStatistic() throws IOException {
    assertThat(page()).contains("has not converged for: mag + ladder (r = 4).");
    assertThat(
            Cli.sql(
                results,
                "SELECT steps FROM score_stats WHERE score = 'local_fidelity' AND time = 2"))
        .map(row -> row.get("steps").asInt())
        .containsExactlyInAnyOrder(1, 2);
    assertThat(results.resolve("figures/error-by-steps.svg")).content().contains("not converged");
  }

  @Test
  void tableSplitsTheErrorBetweenStepsAndNoise() throws IOException {
    double exact = Math.cos(0.5 + 0.4);
    double noiseless = exact - 0.05;
    assertThat(page().replaceAll("<[^>]*>", " ").replaceAll(" +", " "))
        .contains(
            String.format(
                Locale.ROOT,
                "(r = 2) 1 %.4f %.4f ± 0.0200 %.4f ± 0.0100 -0.0500 ± 0.0200 %.4f ± 0.0300",
                exact,
                noiseless,
                0.81 * noiseless,
                -0.19 * noiseless));
  }

  @ParameterizedTest
  @CsvSource({
    "observables-over-time, Time, measured on lab",
    "profile, Qubit, no noise",
    "error-by-steps, Steps, error of the noise",
    "observables-by-parameter, h, exact"
  })
  void eachSweepHasItsFigure(String name, String across, String key) {
    assertThat(results.resolve("figures/" + name + ".svg"))
        .content()
        .contains(">" + across + "<", ">" + key + "<");
  }

  @Test
  void numberThatDiffersIsFoundAmongOthers() {
    assertThat(
            SweptNumber.among(
                List.of("kick127_theta0.1", "kick127_theta0.25", "H2O_AS2"), name -> name))
        .containsOnly(
            Map.entry("kick127_theta0.1", new SweptNumber("theta", 0.1, "kick127_theta…")),
            Map.entry("kick127_theta0.25", new SweptNumber("theta", 0.25, "kick127_theta…")));
  }
}
