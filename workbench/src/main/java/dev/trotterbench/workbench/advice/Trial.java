package dev.trotterbench.workbench.advice;

import dev.trotterbench.compiler.Compiled;
import dev.trotterbench.compiler.Problem;
import dev.trotterbench.workbench.grid.Point;
import dev.trotterbench.workbench.rows.Column;
import dev.trotterbench.workbench.rows.ResultRow;
import java.util.Comparator;
import java.util.List;

/**
 * A circuit that was compiled and scored.
 *
 * @param place its methods and steps, as the search asked for them
 * @param isTight whether the scores are as precise as they will get
 */
record Trial(
    Point place,
    Problem problem,
    Compiled circuit,
    List<ResultRow> rows,
    Loss loss,
    boolean isTight) {
  static final Comparator<Trial> BEST_FIRST =
      Comparator.comparingLong((Trial trial) -> Math.round(trial.loss.total() * 1e9))
          .thenComparingInt(trial -> trial.circuit.circuit().cnots());

  /** NaN if a row lacks the column. */
  static double mean(List<ResultRow> rows, Column column) {
    return rows.stream()
        .mapToDouble(row -> number(row, column, Double.NaN))
        .average()
        .orElseThrow();
  }

  static double number(ResultRow row, Column column, double ifNull) {
    return row.get(column) instanceof Number number ? number.doubleValue() : ifNull;
  }

  boolean dropsTerms() {
    return mean(rows, Column.DROPPED_TERMS) > 0;
  }
}
