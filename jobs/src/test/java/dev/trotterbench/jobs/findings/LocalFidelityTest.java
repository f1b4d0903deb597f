package dev.trotterbench.jobs.findings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.trotterbench.workbench.rows.Column;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rankings by local fidelity, in cases where the highest number is not the answer. */
class LocalFidelityTest {
  private static MadeUp local(String ordering, double bar, double... values) {
    return new MadeUp(MadeUp.method(ordering), Column.LOCAL_FIDELITY, values)
        .with(Column.LOCAL_FIDELITY_ERROR, bar)
        .with(Column.CONTROL_LOCAL_FIDELITY, 0.6)
        .under(new NoiseSetting("torino", null));
  }

  @Test
  void clearLeadWinsAndIsSetAgainstTheLocalControl() {
    Answer answer = MadeUp.answer(local("lex", 0.001, 0.55), local("mag", 0.002, 0.58));
    // The control of state fidelity, 0.5, would be beaten.
    assertThat(answer.sentences())
        .containsExactly(
            "mag has the best mean local fidelity, ahead of the next method by 0.0300.",
            "The best method is worse than doing nothing.");
    assertThat(answer.tables().get(0).rows().get(0))
        .contains("0.5800 ± 0.0020", "0.0300 ± 0.0030", "0.6000");
  }

  /**
   * As independent errors, those of nine Hamiltonians would shrink to a third, and mag would win.
   */
  @Test
  void leadWithinTheErrorBarsCannotTellHoweverManyHamiltonians() {
    double[] lex = DoubleStream.generate(() -> 0.8).limit(9).toArray();
    double[] mag = DoubleStream.of(lex).map(value -> value + 0.018).toArray();
    Answer answer =
        MadeUp.answer(
            local("lex", 0.01, lex), local("mag", 0.01, mag), local("mctsp", 0.01, new double[9]));
    assertThat(answer.winners()).isEmpty();
    assertThat(answer.sentences().get(0)).startsWith("The error bars hide").contains(": lex; mag.");
  }

  @Test
  void localFidelityChecksAnOutsideCircuitThatHasNoProcessFidelity() {
    Answer answer =
        MadeUp.answer(
            local("lex", 0.001, 0.7),
            new MadeUp(AnswerTest.OUTSIDE, Column.LOCAL_FIDELITY, 0.8)
                .under(new NoiseSetting("torino", null)));
    assertThat(answer.label(AnswerTest.OUTSIDE)).isEqualTo("qiskit");
  }

  /** High or low, and whatever bar it states, the value may be anywhere. */
  @ParameterizedTest
  @ValueSource(doubles = {0.99, 0.3})
  void valueThatHasNotConvergedNeitherWinsNorLoses(double value) {
    Answer answer =
        MadeUp.answer(
            local("lex", 0.001, value).with(Column.UNCONVERGED, "expectation,local_fidelity"),
            local("mag", 0.001, 0.8),
            local("mctsp", 0.001, 0.7));
    assertThat(answer.winners()).isEmpty();
    assertThat(answer.sentences().get(0))
        .contains("No method can be named", "not converged for: lex.");
    Ranking ranking = answer.rankings().get(0);
    assertThat(ranking.describe(ranking.entries().get(2))).endsWith("(not converged)");
    assertThat(answer.ownAnswers(1).get(0).leader()).contains(MadeUp.method("mag"));
  }

  @Test
  void controlThatHasNotConvergedLeavesOnlyThatComparisonOpen() {
    assertThat(
            MadeUp.answer(
                    local("lex", 0.001, 0.9).with(Column.UNCONVERGED, "control_local_fidelity"),
                    local("mag", 0.001, 0.8).with(Column.UNCONVERGED, "control_local_fidelity"))
                .sentences())
        .containsExactly(
            "lex has the best mean local fidelity, ahead of the next method by 0.1000.",
            "The best method cannot be told from doing nothing.");
  }

  @Test
  void theTwoFidelitiesAreNeverMixed() {
    MadeUp lex = local("lex", 0, 0.9).with(Column.STATE_FIDELITY, 0.3);
    assertThat(MadeUp.answer(lex, local("mag", 0, 0.8)).sentences().get(0))
        .startsWith("lex has the best mean local fidelity");
    assertThat(
            MadeUp.answer(lex, local("mag", 0, 0.8).with(Column.STATE_FIDELITY, 0.4))
                .sentences()
                .get(0))
        .startsWith("mag has the best mean state fidelity");
  }

  @Test
  void overallWinnerIsNotEachHamiltoniansBest() {
    Answer answer =
        MadeUp.answer(
            MadeUp.fidelities("lex", 0.95, 0.6, 0.3, 0.7),
            MadeUp.fidelities("mag", 0.6, 0.7, 0.4, 0.7));
    assertThat(answer.winners()).containsExactly(MadeUp.method("lex"));
    assertThat(answer.ownAnswers(9))
        .map(OwnAnswer::departsFromOverall)
        .containsExactly(false, true, true, false);
    assertThat(answer.ownAnswers(9))
        .map(OwnAnswer::isWorseThanNothing)
        .containsExactly(false, false, true, false);
  }
}
