package dev.trotterbench.jobs.cli;

import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.rows.Column;
import dev.trotterbench.workbench.rows.ResultRow;
import dev.trotterbench.workbench.scores.Approximated;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Prints result rows on a terminal, which has no room for all their columns. */
final class RowsTable {
  /** The scores, then the other columns, and last the id, which nobody reads. */
  private static final List<Column> SCORES_FIRST =
      Stream.of(
              Stream.of(Approximated.values()).map(Approximated::column).toList(),
              List.of(Column.STATE_FIDELITY, Column.HELLINGER_INFIDELITY, Column.PROCESS_FIDELITY),
              Column.SCORES,
              Column.ALL.subList(1, Column.ALL.size()),
              List.of(Column.CELL_ID))
          .flatMap(List::stream)
          .distinct()
          .filter(
              column ->
                  Stream.of(Approximated.values())
                      .noneMatch(value -> value.errorColumn() == column))
          .toList();

  private static final int MOST_DECIMALS = 6;

  private RowsTable() {}

  /** Columns that are null throughout are left out, and those that never vary follow the table. */
  static void print(List<ResultRow> rows, PrintWriter out) {
    List<Column> varying = new ArrayList<>();
    List<Column> constant = new ArrayList<>();
    for (Column column : SCORES_FIRST) {
      Object first = shown(rows.get(0), column);
      if (rows.stream().anyMatch(row -> !Objects.equals(shown(row, column), first))) {
        varying.add(column);
      } else if (first != null) {
        constant.add(column);
      }
    }
    if (!varying.isEmpty()) {
      varying.sort(Comparator.comparing(column -> !saysWhichCell(column)));
      of(rows, varying, RowsTable::shown).printAligned(out);
      out.println("\nThe same in every row:");
    }
    for (Column column : constant) {
      out.printf("%-30s%s%n", column.sqlName(), Table.readable(shown(rows.get(0), column)));
    }
  }

  static Table of(List<ResultRow> rows, List<Column> columns) {
    return of(rows, columns, ResultRow::get);
  }

  private static Table of(
      List<ResultRow> rows,
      List<Column> columns,
      BiFunction<ResultRow, Column, @Nullable Object> value) {
    return new Table(
        columns.stream().map(Column::sqlName).toList(),
        rows.stream()
            .map(
                row ->
                    columns.stream()
                        .<@Nullable Object>map(column -> value.apply(row, column))
                        .toList())
            .iterator());
  }

  /** An approximate value stands with its error, and both end at the error's second digit. */
  private static @Nullable Object shown(ResultRow row, Column column) {
    for (Approximated approximated : Approximated.values()) {
      if (approximated.column() == column
          && row.get(column) instanceof Double value
          && row.get(approximated.errorColumn()) instanceof Double error
          && Double.isFinite(value + error)) {
        BigDecimal width = BigDecimal.valueOf(error).round(new MathContext(2, RoundingMode.UP));
        int digits = Math.min(MOST_DECIMALS, width.scale());
        return BigDecimal.valueOf(value).setScale(digits, RoundingMode.HALF_EVEN).toPlainString()
            + " ± "
            + width.setScale(digits, RoundingMode.UP).toPlainString();
      }
    }
    return row.get(column);
  }

  private static boolean saysWhichCell(Column column) {
    return column == Column.HAMILTONIAN
        || Axes.all().stream()
            .filter(axis -> !axis.equals(Axes.COVER) && !axis.equals(Axes.PATH))
            .anyMatch(axis -> axis.column() == column);
  }
}
