package dev.trotterbench.jobs.findings;

import static dev.trotterbench.jobs.findings.MadeUp.experiment;
import static dev.trotterbench.jobs.findings.MadeUp.method;
import static org.assertj.core.api.Assertions.assertThat;

import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.rows.Column;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Circuits that were not simulated, in cases where the fewest CNOTs are the wrong answer. */
class ParetoFrontTest {
  private static MadeUp narrow(String ordering, int cnots, double fidelity) {
    return new MadeUp(method(ordering), Column.PROCESS_FIDELITY, fidelity)
        .with(Column.CNOTS, cnots);
  }

  private static MadeUp wide(String ordering, int cnots, double norm) {
    return new MadeUp(method(ordering), Column.COMMUTATOR_NORM, norm).with(Column.CNOTS, cnots);
  }

  private static Optional<String> winner(MadeUp... methods) {
    return Contest.byNoise(experiment(methods)).get(0).winner().map(Variant::ordering);
  }

  @Test
  void frontLeavesOutWhatIsBeatenOnBothCounts() {
    ParetoFront front =
        ParetoFront.of(
                experiment(narrow("tsp", 10, 0.7), narrow("lex", 20, 0.7), narrow("mag", 30, 0.9)))
            .get(0);
    assertThat(front.unbeaten())
        .map(point -> point.variant().ordering())
        .containsExactly("tsp", "mag");
    assertThat(front.winner()).isEmpty();
    assertThat(winner(narrow("tsp", 10, 0.9), narrow("mag", 30, 0.9))).hasValue("tsp");
  }

  @Test
  void leadWithinTheSamplingErrorIsNone() {
    MadeUp mag = narrow("mag", 30, 0.9).with(Column.PROCESS_FIDELITY_ERROR, 0.01);
    assertThat(winner(narrow("tsp", 10, 0.91), mag)).isEmpty();
    assertThat(winner(narrow("tsp", 10, 0.95), mag)).hasValue("tsp");
  }

  @Test
  void commutatorNormCountsOnlyWhereItGivesTheError() {
    MadeUp mag = wide("mag", 30, 1);
    assertThat(winner(wide("tsp", 10, 0.5), mag)).hasValue("tsp");
    assertThat(winner(wide("tsp", 10, 0.5), wide("mag", 30, 1).with(Column.STEPS, 4))).isEmpty();
    assertThat(winner(wide("tsp", 10, 0.5), wide("mag", 30, 1).with(Column.TROTTER_ORDER, 2)))
        .isEmpty();
    assertThat(winner(wide("tsp", 0, 0).with(Column.DROPPED_TERMS, 87), mag)).isEmpty();
    assertThat(winner(wide("tsp", 10, 0).with(Column.COMMUTATOR_NORM, null), mag)).isEmpty();
    assertThat(winner(wide("tsp", 10, 20), wide("mag", 30, 30))).isEmpty();
  }

  @Test
  void oneProductHasOneErrorEvenIfThatIsUnknown() {
    Variant ladder = new Variant(method("mag").place().with(Axes.SYNTHESIS, "ladder"), "");
    MadeUp cheaper = new MadeUp(ladder, Column.COMMUTATOR_NORM, 30).with(Column.CNOTS, 20);
    assertThat(Contest.byNoise(experiment(wide("mag", 30, 30), cheaper)).get(0).winner())
        .hasValue(ladder);
  }

  @Test
  void calibrationGoesByTheChanceOfNoError() {
    NoiseSetting chip = new NoiseSetting("chip", null);
    assertThat(
            winner(
                narrow("tsp", 10, 0.9).under(chip).with(Column.SUCCESS_PROBABILITY, 1e-30),
                narrow("mag", 30, 0.9).under(chip).with(Column.SUCCESS_PROBABILITY, 1e-20)))
        .hasValue("mag");
  }
}
