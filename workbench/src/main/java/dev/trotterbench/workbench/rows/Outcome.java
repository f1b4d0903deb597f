package dev.trotterbench.workbench.rows;

import java.io.Serializable;
import java.util.List;

/** Finished rows, and the cells that failed, each with its cause as its notes. */
public record Outcome(List<ResultRow> rows, List<ResultRow> failures) implements Serializable {
  public static Outcome of(List<Outcome> parts) {
    return new Outcome(
        parts.stream().flatMap(part -> part.rows.stream()).toList(),
        parts.stream().flatMap(part -> part.failures.stream()).toList());
  }

  public int cellCount() {
    return rows.size() + failures.size();
  }
}
