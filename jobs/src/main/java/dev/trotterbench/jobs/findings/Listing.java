package dev.trotterbench.jobs.findings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * A table of text that the report and the terminal both show.
 *
 * @param title empty if it needs none
 */
public record Listing(String title, List<String> header, List<List<String>> rows) {
  /** Columns that would have nothing in them are left out. */
  static final class Columns<T> {
    private final Map<String, Function<T, Optional<String>>> cells = new LinkedHashMap<>();

    void add(String name, Function<T, String> cell) {
      addOptional(name, cell.andThen(Optional::of));
    }

    void addOptional(String name, Function<T, Optional<String>> cell) {
      cells.put(name, cell);
    }

    Listing of(String title, List<T> items) {
      cells.values().removeIf(cell -> items.stream().map(cell).allMatch(Optional::isEmpty));
      return new Listing(
          title,
          List.copyOf(cells.keySet()),
          items.stream()
              .map(item -> cells.values().stream().map(c -> c.apply(item).orElse("–")).toList())
              .toList());
    }
  }
}
