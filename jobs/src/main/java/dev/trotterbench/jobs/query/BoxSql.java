package dev.trotterbench.jobs.query;

/**
 * Box-plot statistics in Spark SQL, as Tukey and Matplotlib define them: quartiles by linear
 * interpolation, and whiskers at the last values within 1.5 interquartile ranges of the box.
 */
final class BoxSql {
  /** All that sets a cell apart, but its Hamiltonian. A box never spans two values of these. */
  private static final String KEYS =
      """
      initial_state, error_rate, ordering, synthesis, cover, path, effort, drop_budget, revision,
      time, steps, trotter_order, diamond_target, experiment, shots, seed""";

  /** Steps that were searched for are a result, which differs from row to row, and not a key. */
  private static final String GROUPING =
      KEYS.replace("steps", "if(diamond_target IS NULL, steps, NULL)");

  private static final String GROUPED_KEYS = GROUPING.replace("NULL)", "NULL) AS steps");

  private BoxSql() {}

  static String statsView() {
    return """
        SELECT initial_state, error_rate, ordering, n, box.*, %s
        FROM (
          SELECT *, %s AS box
          FROM (
            SELECT %s, count(*) AS n, %s
            FROM latest WHERE hellinger_infidelity IS NOT NULL GROUP BY %s))
        """
        .formatted(
            KEYS.substring(KEYS.indexOf("synthesis")),
            box("hellinger_infidelity"),
            GROUPED_KEYS,
            aggregates("hellinger_infidelity"),
            GROUPING);
  }

  /**
   * One row for each value of the keys: three boxes, and the Hamiltonians' own figures for paired
   * comparisons. It is a single query because each costs Spark a second to plan.
   */
  static String reportGroups() {
    return """
        SELECT %s, samples, %s AS infidelity, %s AS fidelity, %s AS cnots
        FROM (
          SELECT %s, %s, %s, %s,
            collect_list(struct(hamiltonian, qubits, terms, cnots, prep_cnots, uncancelled_cnots,
              process_fidelity, hellinger_infidelity, control_hellinger_infidelity, notes)) AS samples
          FROM latest GROUP BY %s)
        """
        .formatted(
            KEYS,
            box("hellinger_infidelity"),
            box("process_fidelity"),
            box("cnots"),
            GROUPED_KEYS,
            aggregates("hellinger_infidelity"),
            aggregates("process_fidelity"),
            aggregates("cnots"),
            GROUPING);
  }

  private static String aggregates(String column) {
    return """
        avg(@) AS @_mean, percentile(@, array(0.25D, 0.5D, 0.75D)) AS @_q,
        sort_array(collect_list(double(@))) AS @_values"""
        .replace("@", column);
  }

  private static String box(String column) {
    return """
        named_struct('mean', @_mean, 'median', @_q[1], 'q1', @_q[0], 'q3', @_q[2],
          'lower_whisker', least(@_q[0], array_min(filter(@_values, v -> v >= LOW))),
          'upper_whisker', greatest(@_q[2], array_max(filter(@_values, v -> v <= HIGH))),
          'outliers', filter(@_values, v -> v < LOW OR v > HIGH))"""
        .replace("LOW", "@_q[0] - 1.5D * (@_q[2] - @_q[0])")
        .replace("HIGH", "@_q[2] + 1.5D * (@_q[2] - @_q[0])")
        .replace("@", column);
  }
}
