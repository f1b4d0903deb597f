package dev.trotterbench.workbench.rows;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One cell's values by column, filled in stage by stage. Columns not yet set are null. */
public final class ResultRow implements Serializable {
  private static final long serialVersionUID = 1L;

  private transient @Nullable Object[] values;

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

  /** Takes over the columns that the other row has set. */
  public ResultRow setAll(ResultRow other) {
    Arrays.setAll(values, i -> other.values[i] != null ? other.values[i] : values[i]);
    return this;
  }

  /** A column as text; empty for null. */
  public String text(Column column) {
    return Objects.toString(get(column), "");
  }

  public ResultRow addNote(String note) {
    String notes = text(Column.NOTES);
    return set(Column.NOTES, notes.isEmpty() ? note : notes + "; " + note);
  }

  public ResultRow removeNote(String note) {
    String left = text(Column.NOTES).replace("; " + note, "").replace(note + "; ", "");
    return set(Column.NOTES, left.isEmpty() || left.equals(note) ? null : left);
  }

  /** The values in the order of {@link Column#ALL}. */
  public List<@Nullable Object> values() {
    return Collections.unmodifiableList(Arrays.asList(values));
  }

  /** Numbers go as primitives: as objects they took longer to ship than small cells to compute. */
  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    for (Column column : Column.ALL) {
      Object value = get(column);
      out.writeBoolean(value != null);
      if (value != null) {
        switch (column.type()) {
          case TEXT -> out.writeObject(value);
          case INT -> out.writeInt((int) value);
          case LONG -> out.writeLong((long) value);
          case DOUBLE -> out.writeDouble((double) value);
        }
      }
    }
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    values = new Object[Column.ALL.size()];
    for (Column column : Column.ALL) {
      if (in.readBoolean()) {
        switch (column.type()) {
          case TEXT -> set(column, in.readObject());
          case INT -> set(column, in.readInt());
          case LONG -> set(column, in.readLong());
          case DOUBLE -> set(column, in.readDouble());
        }
      }
    }
  }
}
