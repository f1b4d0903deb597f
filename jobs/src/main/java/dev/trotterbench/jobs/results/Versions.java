package dev.trotterbench.jobs.results;

import dev.trotterbench.common.Revision;
import dev.trotterbench.workbench.rows.Column;
import dev.trotterbench.workbench.rows.ResultRow;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/**
 * Lists what a row depends on that can change under the same name, such as a method's revision or a
 * device's file, so that outdated rows can be told.
 */
public final class Versions {
  private static final String STEP_SEARCH = "the method step-search";

  private Versions() {}

  /** Each such thing, in words, with its version in this row. */
  public static Map<String, String> of(ResultRow row) {
    Map<String, String> versions = new LinkedHashMap<>();
    String joined = row.text(Column.REVISION);
    String revision = Revision.named(joined);
    String first = row.get(Column.COMPILER) == null ? "the ordering " : "the compiler ";
    for (String method : revision.split(",", -1)) {
      int at = method.lastIndexOf('@');
      if (at > 0) {
        String kind = versions.isEmpty() && revision.startsWith(method) ? first : "the method ";
        versions.put(kind + method.substring(0, at), method.substring(at + 1));
      }
    }
    if (row.get(Column.DIAMOND_TARGET) != null) {
      // The search's first revision left no mark, and still serves the orders that ignore the
      // steps.
      String search = Objects.requireNonNullElse(versions.remove(STEP_SEARCH), "1");
      versions.put("the search for steps with " + row.text(Column.ORDERING), search);
    }
    if (row.get(Column.CIRCUIT_HASH) instanceof String hash && !isOfProgram(row)) {
      versions.put(
          "the circuit " + row.text(Column.HAMILTONIAN) + "." + row.text(Column.COMPILER), hash);
    }
    if (row.get(Column.DEVICE_HASH) instanceof String hash) {
      // The figures of the rzz gates enter the hash only where they are used.
      String gates = row.get(Column.GATES) instanceof String name ? " with " + name : "";
      versions.put("the device " + row.text(Column.DEVICE) + gates, hash);
    }
    versions.putAll(ofObservable(row));
    // A part leaves no mark in its first revision, so the marks count together.
    String file =
        revision.startsWith("file")
            ? " for " + row.text(Column.HAMILTONIAN) + "." + row.text(Column.COMPILER)
            : "";
    String device = row.get(Column.DEVICE) instanceof String name ? " on " + name : "";
    versions.put(
        "what lies behind " + revision + file + device, joined.substring(revision.length()));
    return versions;
  }

  /** Empty for an observable that its label tells in full. */
  static Map<String, String> ofObservable(ResultRow row) {
    return row.get(Column.OBSERVABLE_HASH) instanceof String hash
        ? Map.of(
            "the observable " + row.text(Column.OBSERVABLE) + " on " + row.text(Column.HAMILTONIAN),
            hash)
        : Map.of();
  }

  /**
   * Whether an outside program made the circuit. Only a program is told the steps. Its circuit is a
   * result, which differs from cell to cell, and not a version.
   */
  public static boolean isOfProgram(ResultRow row) {
    return row.get(Column.COMPILER) != null && row.get(Column.STEPS) != null;
  }
}
