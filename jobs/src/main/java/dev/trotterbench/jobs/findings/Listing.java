package dev.trotterbench.jobs.findings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * A table for the report or the terminal. Its cells are text, numbers or the report's marked cells.
 *
 * @param title empty if it needs none
 */
public record Listing(String title, List<String> header, List<List<Object>> rows) {
  /** Starts a table that has a row for each item. */
  public static <T> Columns<T> over(List<T> items) {
    return new Columns<>(items);
  }

  /** Builds a table column by column, so that each heading stands beside what fills it. */
  public static final class Columns<T> {
    private final List<T> items;
    private final List<String> header = new ArrayList<>();
    private final List<List<Object>> rows = new ArrayList<>();

    private Columns(List<T> items) {
      this.items = items;
      items.forEach(item -> rows.add(new ArrayList<>()));
    }

    public Columns<T> add(String name, Function<T, Object> cell) {
      header.add(name);
      for (int i = 0; i < items.size(); i++) {
        rows.get(i).add(cell.apply(items.get(i)));
      }
      return this;
    }

    /** A dash stands where the figure is NaN. */
    public Columns<T> add(String name, int decimals, ToDoubleFunction<T> figure) {
      return add(name, item -> Numbers.fixed(figure.applyAsDouble(item), decimals));
    }

    /** The column is left out if it would have nothing in it. */
    public Columns<T> addOptional(String name, Function<T, Optional<String>> cell) {
      return items.stream().map(cell).allMatch(Optional::isEmpty)
          ? this
          : add(name, item -> cell.apply(item).orElse("–"));
    }

    public Listing titled(String title) {
      return new Listing(title, header, rows);
    }

    public Listing untitled() {
      return titled("");
    }
  }

  public Listing titled(String other) {
    return new Listing(other, header, rows);
  }
}
