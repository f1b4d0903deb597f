package dev.trotterbench.workbench.scores;

import dev.trotterbench.propagation.Approximation;
import dev.trotterbench.workbench.rows.Column;
import dev.trotterbench.workbench.rows.ResultRow;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The values that may be approximate, each with a column for its error. */
public enum Approximated {
  EXPECTATION(Column.EXPECTATION, Column.EXPECTATION_ERROR),
  NOISELESS_EXPECTATION(Column.NOISELESS_EXPECTATION, Column.NOISELESS_EXPECTATION_ERROR),
  EXACT_EXPECTATION(Column.EXACT_EXPECTATION, Column.EXACT_EXPECTATION_ERROR),
  LOCAL_FIDELITY(Column.LOCAL_FIDELITY, Column.LOCAL_FIDELITY_ERROR),
  CONTROL_LOCAL_FIDELITY(Column.CONTROL_LOCAL_FIDELITY, Column.CONTROL_LOCAL_FIDELITY_ERROR);

  private final Column column;
  private final Column errorColumn;

  Approximated(Column column, Column errorColumn) {
    this.column = column;
    this.errorColumn = errorColumn;
  }

  public Column column() {
    return column;
  }

  public Column errorColumn() {
    return errorColumn;
  }

  /** If not, it is a local fidelity. */
  public boolean isOfObservable() {
    return this != LOCAL_FIDELITY && this != CONTROL_LOCAL_FIDELITY;
  }

  /** Sets the values with their errors, and says which of them are not to be trusted. */
  public static void fill(Map<Approximated, Approximation> values, ResultRow row) {
    values.forEach(
        (which, found) ->
            row.set(which.column, found.value())
                .set(which.errorColumn, found.error() == 0 ? null : found.error()));
    List<String> unconverged = names(values, found -> !found.converged());
    if (!unconverged.isEmpty()) {
      row.set(Column.UNCONVERGED, String.join(",", unconverged))
          .addNote("not converged, so mind the error: " + String.join(", ", unconverged));
    }
    List<String> outgrown = names(values, Approximation::outgrewBudget);
    if (!outgrown.isEmpty()) {
      row.addNote("outgrew the budget of work or memory: " + String.join(", ", outgrown));
    }
  }

  private static List<String> names(
      Map<Approximated, Approximation> values, Predicate<Approximation> chosen) {
    return values.entrySet().stream()
        .filter(value -> chosen.test(value.getValue()))
        .map(value -> value.getKey().column.sqlName())
        .toList();
  }
}
