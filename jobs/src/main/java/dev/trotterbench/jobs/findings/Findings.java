package dev.trotterbench.jobs.findings;

import dev.trotterbench.jobs.query.Views;
import dev.trotterbench.jobs.results.ResultsFolder;
import dev.trotterbench.jobs.results.Selection;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.spark.sql.SparkSession;

/** All that a report shows: the selected rows of a folder, aggregated by Spark SQL. */
public record Findings(Selection selection, SortedMap<String, Experiment> experiments) {
  private static final Comparator<Group> STABLE_ORDER =
      Comparator.comparing(Group::variant, Variant.DISPLAY_ORDER)
          .thenComparingDouble(Group::time)
          .thenComparing(group -> Objects.requireNonNullElse(group.state(), ""))
          .thenComparingDouble(group -> Objects.requireNonNullElse(group.errorRate(), 0.0));

  public static Findings query(SparkSession spark, ResultsFolder folder, Selection selection)
      throws IOException {
    Map<String, List<Group>> groups = new HashMap<>();
    new Views(spark, folder, selection)
        .reportGroups()
        .forEachRemaining(
            row -> {
              String name =
                  Objects.requireNonNullElse(row.<String>getAs("experiment"), Selection.MAIN);
              groups.computeIfAbsent(name, unseen -> new ArrayList<>()).add(Group.of(row));
            });
    SortedMap<String, Experiment> experiments = new TreeMap<>();
    groups.forEach(
        (name, list) ->
            experiments.put(
                name, new Experiment(name, list.stream().sorted(STABLE_ORDER).toList())));
    return new Findings(selection, experiments);
  }

  /** The experiment of that name, with no groups if it was never run. */
  public Experiment experiment(String name) {
    return experiments.getOrDefault(name, new Experiment(name, List.of()));
  }
}
