package dev.trotterbench.jobs.cli;

import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.rows.Column;
import dev.trotterbench.workbench.rows.ResultRow;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Prints result rows on a terminal, which has no room for all their fifty columns. */
final class RowsTable {
  /** The scores, then the other columns, and last the id, which nobody reads. */
  private static final List<Column> SCORES_FIRST =
      Stream.of(
              List.of(Column.STATE_FIDELITY, Column.HELLINGER_INFIDELITY, Column.PROCESS_FIDELITY),
              Column.SCORES,
              Column.ALL.subList(1, Column.ALL.size()),
              List.of(Column.CELL_ID))
          .flatMap(List::stream)
          .distinct()
          .toList();

  private RowsTable() {}

  /** Columns that are null throughout are left out, and those that never vary follow the table. */
  static void print(List<ResultRow> rows, PrintWriter out) {
    List<Column> varying = new ArrayList<>();
    List<Column> constant = new ArrayList<>();
    for (Column column : SCORES_FIRST) {
      Object first = rows.get(0).get(column);
      if (rows.stream().anyMatch(row -> !Objects.equals(row.get(column), first))) {
        varying.add(column);
      } else if (first != null) {
        constant.add(column);
      }
    }
    if (!varying.isEmpty()) {
      varying.sort(Comparator.comparing(column -> !saysWhichCell(column)));
      of(rows, varying).printAligned(out);
      out.println("\nThe same in every row:");
    }
    for (Column column : constant) {
      out.printf("%-30s%s%n", column.sqlName(), Table.readable(rows.get(0).get(column)));
    }
  }

  static Table of(List<ResultRow> rows, List<Column> columns) {
    return new Table(
        columns.stream().map(Column::sqlName).toList(),
        rows.stream()
            .map(row -> columns.stream().<@Nullable Object>map(row::get).toList())
            .iterator());
  }

  private static boolean saysWhichCell(Column column) {
    return column == Column.HAMILTONIAN
        || Axes.all().stream()
            .filter(axis -> !axis.equals(Axes.COVER) && !axis.equals(Axes.PATH))
            .anyMatch(axis -> axis.column() == column);
  }
}
