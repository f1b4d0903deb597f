package dev.trotterbench.workbench.compilers;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.trotterbench.compiler.CompileOptions;
import dev.trotterbench.compiler.Problem;
import dev.trotterbench.compiler.Target;
import dev.trotterbench.device.Topology;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.jobs.Cli;
import dev.trotterbench.suites.Suites;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StepSearchTest {
  private static final String WATER = "paper:H2O_*_JW_*_AS2";

  @ParameterizedTest
  @CsvSource({"lex, 0.01", "tuned, 0.03", "qdrift, 0.9"})
  void searchFindsWhatTryingEveryCountFinds(String ordering, double target) {
    String method = "--orderings=" + ordering;
    JsonNode found =
        Cli.simulate(WATER, "--engine=none", "--effort=1", method, "--diamond-target=" + target)
            .get(0);
    JsonNode first =
        Cli.simulate(
                WATER, "--engine=none", "--effort=1", method, "--steps=1:" + found.get("steps"))
            .stream()
            .filter(row -> row.get("diamond_distance").asDouble() <= target)
            .findFirst()
            .orElseThrow();
    assertThat(found.get("steps").asInt()).isGreaterThan(2).isEqualTo(first.get("steps").asInt());
    assertThat(found.get("cnots")).isEqualTo(first.get("cnots"));
  }

  @ParameterizedTest
  @CsvSource({"lex, 1", "mag, 1", "mctsp, 2"})
  void forecastCountsTheSearchedSteps(String ordering, int order) {
    NamedHamiltonian water = Suites.resolve(WATER).orElseThrow().get(0);
    CompileOptions options =
        CompileOptions.builder().ordering(ordering).trotterOrder(order).build();
    StepSearch search =
        new StepSearch(
            new Problem(water, Target.of(Topology.ALL_TO_ALL), options.formula(), 1),
            options,
            0.001);
    assertThat((double) search.expectedSteps() / search.find().formula().steps())
        .isBetween(0.9, 1.1);
  }

  /** A device makes each term dearer, so more of them are dropped than on all-to-all. */
  @Test
  void searchChecksTheProductThatTheDeviceGets() {
    Function<String, Cli> search =
        target ->
            Cli.run(
                "simulate",
                "paper:H2O_*JW*AS3",
                "--format=json",
                "--orderings=mag",
                "--syntheses=star",
                "--drop-budget=auto",
                "--error-rates=1e-5",
                "--devices=line",
                "--engine=none",
                "--diamond-target=" + target);
    assertThat(search.apply("0.1").err())
        .hasLineCount(1)
        .contains("no number of steps", "the nearest is 0.1");
    JsonNode row = search.apply("0.2").rows().get(0);
    assertThat(row.get("diamond_distance").asDouble()).isLessThanOrEqualTo(0.2);
    assertThat(row.get("revision").asText()).endsWith(";device-step-search@2");
  }
}
