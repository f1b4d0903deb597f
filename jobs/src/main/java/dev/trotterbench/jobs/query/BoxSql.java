package dev.trotterbench.jobs.query;

import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.rows.Column;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Box-plot statistics in Spark SQL, as Tukey and Matplotlib define them: quartiles by linear
 * interpolation, and whiskers at the last values within 1.5 interquartile ranges of the box.
 */
final class BoxSql {
  /** The view's first keys, in the order in which they were released. */
  private static final String FIRST_KEYS =
      "initial_state, error_rate, ordering, synthesis, cover, path, effort, drop_budget, revision, time, steps, trotter_order, diamond_target, experiment, shots, seed";

  /** All that sets a cell apart, but its Hamiltonian. A box never spans two values of these. */
  private static final String KEYS =
      Stream.concat(
              Stream.of(FIRST_KEYS.split(", ")),
              Axes.all().stream()
                  .filter(axis -> !axis.equals(Axes.ENGINE))
                  .map(axis -> axis.column().sqlName()))
          .distinct()
          .collect(Collectors.joining(", "));

  private BoxSql() {}

  /** The statistics of the paper's measure. */
  static String boxStats() {
    return stats("", "hellinger_infidelity AS value");
  }

  /** The same for every score, with the score's name as one more key. */
  static String scoreStats() {
    String pairs =
        Column.SCORES.stream()
            .map(score -> "'%1$s', double(%1$s)".formatted(score.sqlName()))
            .collect(Collectors.joining(", "));
    return stats(
        "score, ", "stack(%d, %s) AS (score, value)".formatted(Column.SCORES.size(), pairs));
  }

  private static String stats(String leadingKey, String values) {
    // Steps that were searched for are a result, which differs from row to row, and not a key.
    String keys =
        KEYS.replace("steps", "if(diamond_target IS NULL, steps, NULL) AS steps")
            // What follows the named methods may differ from file to file of one compiler.
            .replace("revision", "substring_index(revision, ';', 1) AS revision");
    return """
        SELECT %sinitial_state, error_rate, ordering, n, mean, q[1] AS median, q[0] AS q1, q[2] AS q3,
          least(q[0], array_min(filter(sorted, v -> v >= low))) AS lower_whisker,
          greatest(q[2], array_max(filter(sorted, v -> v <= high))) AS upper_whisker,
          filter(sorted, v -> v < low OR v > high) AS outliers, %s
        FROM (
          SELECT *, q[0] - 1.5D * (q[2] - q[0]) AS low, q[2] + 1.5D * (q[2] - q[0]) AS high
          FROM (
            SELECT %s, count(*) AS n, avg(value) AS mean, sort_array(collect_list(value)) AS sorted,
              percentile(value, array(0.25D, 0.5D, 0.75D)) AS q
            FROM (SELECT %s, %s FROM latest)
            WHERE value IS NOT NULL GROUP BY %s))
        """
        .formatted(
            leadingKey,
            KEYS.substring(KEYS.indexOf("synthesis")),
            leadingKey + KEYS,
            keys,
            values,
            leadingKey + KEYS);
  }
}
