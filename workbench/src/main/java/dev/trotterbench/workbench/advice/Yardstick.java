package dev.trotterbench.workbench.advice;

import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.workbench.grid.CostlyScore;
import dev.trotterbench.workbench.rows.Column;
import dev.trotterbench.workbench.rows.ResultRow;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What circuits are ranked by. */
enum Yardstick {
  STATE_FIDELITY(CostlyScore.STATE_FIDELITY),
  LOCAL_FIDELITY(CostlyScore.LOCAL_FIDELITY),
  /**
   * The errors of the steps and of the noise, each without its sign, so that they cannot cancel.
   */
  OBSERVABLES(CostlyScore.EXPECTATION);

  /** The state fidelity's column holds a standard error, and not a half-width. */
  private static final double STANDARD_ERRORS = 2;

  private static final double LEAST_FIDELITY = 1e-6;

  final CostlyScore score;

  Yardstick(CostlyScore score) {
    this.score = score;
  }

  /** The mean over a circuit's rows. It is NaN where they lack the scores. */
  Loss loss(List<ResultRow> rows) {
    return switch (this) {
      case STATE_FIDELITY ->
          new Loss(
              1 - Trial.mean(rows, Column.STATE_FIDELITY),
              1 - Trial.mean(rows, Column.NOISELESS_STATE_FIDELITY),
              STANDARD_ERRORS * error(rows, Column.STATE_FIDELITY_ERROR) / Math.sqrt(rows.size()));
      case LOCAL_FIDELITY ->
          new Loss(
              1 - Trial.mean(rows, Column.LOCAL_FIDELITY),
              Double.NaN,
              error(rows, Column.LOCAL_FIDELITY_ERROR));
      case OBSERVABLES -> {
        double ofSteps = gap(rows, Column.NOISELESS_EXPECTATION, Column.EXACT_EXPECTATION);
        yield new Loss(
            ofSteps + gap(rows, Column.EXPECTATION, Column.NOISELESS_EXPECTATION),
            ofSteps,
            error(rows, Column.EXPECTATION_ERROR)
                + 2 * error(rows, Column.NOISELESS_EXPECTATION_ERROR)
                + error(rows, Column.EXACT_EXPECTATION_ERROR));
      }
    };
  }

  /** Of doing nothing, where a circuit's rows tell it. */
  Optional<Loss> idleLoss(List<ResultRow> rows) {
    boolean isLocal = this == LOCAL_FIDELITY;
    double loss =
        1
            - Trial.mean(
                rows, isLocal ? Column.CONTROL_LOCAL_FIDELITY : Column.BEST_CONTROL_STATE_FIDELITY);
    return Double.isNaN(loss) || this == OBSERVABLES
        ? Optional.empty()
        : Optional.of(new Loss(loss, loss, error(rows, Column.CONTROL_LOCAL_FIDELITY_ERROR)));
  }

  /** Of a machine that gives nothing but noise, which reads 0 for every Pauli string. */
  Loss mixedLoss(Question question, List<ResultRow> rows) {
    if (this != OBSERVABLES) {
      return new Loss(
          1 - Math.scalb(1.0, this == LOCAL_FIDELITY ? -2 : -question.hamiltonian().qubits()),
          0,
          0);
    }
    Map<String, Double> constants = new HashMap<>();
    question.observables().forEach(one -> constants.put(one.label(), one.operator().constant()));
    double gaps = 0;
    for (ResultRow row : rows) {
      double exact = Trial.number(row, Column.EXACT_EXPECTATION, Double.NaN);
      gaps += Math.abs(exact - constants.getOrDefault(row.text(Column.OBSERVABLE), 0.0));
    }
    return new Loss(gaps / rows.size(), 0, error(rows, Column.EXACT_EXPECTATION_ERROR));
  }

  /** The size of the largest losses, of which tolerances are a share. */
  double scale(Question question) {
    double norm =
        question.observables().stream()
            .mapToDouble(
                one -> one.operator().terms().stream().mapToDouble(PauliTerm::magnitude).sum())
            .average()
            .orElse(1);
    return norm > 0 ? norm : 1;
  }

  /** A loss on a scale where the parts add up. Fidelities multiply. */
  double additive(double loss) {
    return this == OBSERVABLES ? loss : -StrictMath.log(Math.max(LEAST_FIDELITY, 1 - loss));
  }

  private static double error(List<ResultRow> rows, Column column) {
    return rows.stream().mapToDouble(row -> Trial.number(row, column, 0)).average().orElseThrow();
  }

  private static double gap(List<ResultRow> rows, Column one, Column other) {
    return rows.stream()
        .mapToDouble(
            row ->
                Math.abs(Trial.number(row, one, Double.NaN) - Trial.number(row, other, Double.NaN)))
        .average()
        .orElseThrow();
  }
}
