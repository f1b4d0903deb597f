package dev.trotterbench.jobs.run;

import dev.trotterbench.common.Amounts;
import dev.trotterbench.workbench.rows.Column;
import dev.trotterbench.workbench.rows.Outcome;
import dev.trotterbench.workbench.rows.ResultRow;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

/** Counts outcomes, and keeps a few of their notes and failures to tell the user at the end. */
public final class Tally {
  private static final int MAX_SHOWN = 5;

  /** By Hamiltonian and compiler, so that its cells do not repeat one message. */
  private final Map<String, String> notes = new LinkedHashMap<>();

  private final Map<String, String> causes = new LinkedHashMap<>();
  private long rows;
  private long notedRows;
  private long failures;

  public void add(Outcome outcome) {
    rows += outcome.rows().size();
    failures += outcome.failures().size();
    outcome.failures().forEach(row -> keep(causes, row));
    for (ResultRow row : outcome.rows()) {
      if (row.get(Column.NOTES) != null) {
        notedRows++;
        keep(notes, row);
      }
    }
  }

  private static void keep(Map<String, String> kept, ResultRow row) {
    if (kept.size() < MAX_SHOWN) {
      String name = row.text(Column.HAMILTONIAN);
      String subject =
          row.get(Column.COMPILER) == null ? name : name + " by " + row.text(Column.COMPILER);
      String note = row.text(Column.NOTES);
      kept.putIfAbsent(subject, note.startsWith(name + ":") ? note : subject + ": " + note);
    }
  }

  public long rows() {
    return rows;
  }

  public long failures() {
    return failures;
  }

  public void tell(Consumer<String> warnings, Consumer<String> errors) {
    notes.values().forEach(warnings);
    if (notes.size() == MAX_SHOWN) {
      warnings.accept(
          Amounts.count(notedRows, "row") + " in all have something in their notes column");
    }
    causes.values().forEach(errors);
  }
}
