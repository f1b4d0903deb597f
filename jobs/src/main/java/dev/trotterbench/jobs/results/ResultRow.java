package dev.trotterbench.jobs.results;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One cell's values by column, filled in stage by stage. Columns not yet set are null. */
public final class ResultRow implements Serializable {
  private static final long serialVersionUID = 1L;

  private final @Nullable Object[] values;

  public ResultRow() {
    this(new Object[Column.ALL.size()]);
  }

  private ResultRow(@Nullable Object[] values) {
    this.values = values;
  }

  public ResultRow copy() {
    return new ResultRow(values.clone());
  }

  @SuppressWarnings("EnumOrdinal") // A row is too numerous to afford an EnumMap's serialized form.
  public ResultRow set(Column column, @Nullable Object value) {
    if (!column.accepts(value)) {
      throw new IllegalArgumentException(column + " cannot hold " + value);
    }
    values[column.ordinal()] = value;
    return this;
  }

  @SuppressWarnings("EnumOrdinal")
  public @Nullable Object get(Column column) {
    return values[column.ordinal()];
  }

  /** A column as text; empty for null. */
  public String text(Column column) {
    return Objects.toString(get(column), "");
  }

  public ResultRow addNote(String note) {
    String notes = text(Column.NOTES);
    return set(Column.NOTES, notes.isEmpty() ? note : notes + "; " + note);
  }

  /** The values in the order of {@link Column#ALL}. */
  public List<@Nullable Object> values() {
    return Collections.unmodifiableList(Arrays.asList(values));
  }
}
