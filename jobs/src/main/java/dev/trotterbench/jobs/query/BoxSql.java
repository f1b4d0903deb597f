package dev.trotterbench.jobs.query;

import dev.trotterbench.jobs.findings.Box;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.rows.Column;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** The views of box-plot statistics. Spark groups the rows, and {@link Box} does the arithmetic. */
final class BoxSql {
  /** The view's first keys, in the order in which they were released. */
  private static final String FIRST_KEYS =
      "initial_state, error_rate, ordering, synthesis, cover, path, effort, drop_budget, revision, time, steps, trotter_order, diamond_target, experiment, shots, seed";

  /** All that sets a cell apart, but its Hamiltonian. A box never spans two values of these. */
  private static final String KEYS =
      Stream.concat(
              Stream.of(FIRST_KEYS.split(", ")),
              Axes.all().stream()
                  .filter(
                      axis ->
                          !List.of(Axes.ENGINE, Axes.OBSERVABLE, Axes.SCORES, Axes.CUTOFF)
                              .contains(axis))
                  .map(axis -> axis.column().sqlName()))
          .distinct()
          .collect(Collectors.joining(", "));

  private BoxSql() {}

  /** Defines the function that the views call. */
  static void register(SparkSession spark) {
    StructType box =
        StructType.fromDDL(
            "median DOUBLE, q1 DOUBLE, q3 DOUBLE, lower_whisker DOUBLE, upper_whisker DOUBLE, outliers ARRAY<DOUBLE>");
    spark.udf().register("trotterbench_box", (UDF1<Object, @Nullable Row>) BoxSql::box, box);
  }

  /** The values are a Scala sequence, whose class differs between Spark's versions. */
  private static @Nullable Row box(Object values) {
    Box box =
        Box.of(RowFactory.create(values).<Double>getList(0).stream().mapToDouble(value -> value));
    return box == null
        ? null
        : RowFactory.create(
            box.median(),
            box.q1(),
            box.q3(),
            box.lowerWhisker(),
            box.upperWhisker(),
            box.outliers().toArray());
  }

  /** The statistics of the paper's measure. */
  static String boxStats() {
    return stats("", "hellinger_infidelity AS value");
  }

  /** The same for every score, with the score's name as one more key, over the converged values. */
  static String scoreStats() {
    String pairs =
        Column.SCORES.stream()
            .map(
                score ->
                    "'%1$s', if(find_in_set('%1$s', replace(unconverged, ' ', '')) > 0, NULL, double(%1$s))"
                        .formatted(score.sqlName()))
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
    // A cell has a row for each observable, and counts once. The report takes the same row.
    return """
        SELECT %1$sinitial_state, error_rate, ordering, n, mean, box.*, %2$s
        FROM (
          SELECT %3$s, count(*) AS n, avg(value) AS mean, trotterbench_box(collect_list(value)) AS box
          FROM (
            SELECT %3$s, min_by(value, cell_id) AS value
            FROM (SELECT cell_id, hamiltonian, %4$s, %5$s FROM latest)
            WHERE value IS NOT NULL
            GROUP BY hamiltonian, %3$s)
          GROUP BY %3$s)
        """
        .formatted(
            leadingKey, KEYS.substring(KEYS.indexOf("synthesis")), leadingKey + KEYS, keys, values);
  }
}
