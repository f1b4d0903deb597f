package dev.trotterbench.jobs.api;

import dev.trotterbench.common.Supported;
import dev.trotterbench.jobs.query.Views;
import dev.trotterbench.jobs.results.CellIdSet;
import dev.trotterbench.jobs.results.ResultsFolder;
import dev.trotterbench.jobs.run.Cluster;
import dev.trotterbench.jobs.run.Run;
import dev.trotterbench.workbench.files.Location;
import dev.trotterbench.workbench.grid.Grid;
import dev.trotterbench.workbench.grid.Key;
import dev.trotterbench.workbench.grid.Setting;
import dev.trotterbench.workbench.grid.Settings;
import dev.trotterbench.workbench.plan.Planner;
import dev.trotterbench.workbench.rows.Column;
import dev.trotterbench.workbench.rows.Outcome;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs a grid on the caller's Spark, which it leaves running and unchanged.
 *
 * <pre>{@code
 * Dataset<Row> rows =
 *     Benchmark.on(spark).set("hamiltonians", "valence").set("steps", 1, 2, 4).run("results");
 * }</pre>
 */
@Supported
public final class Benchmark {
  private static final Logger LOG = LoggerFactory.getLogger(Benchmark.class);

  private final SparkSession spark;
  private final Map<Key, Setting> settings = new HashMap<>();
  private @Nullable String config;

  private Benchmark(SparkSession spark) {
    this.spark = spark;
  }

  /** The paper's grid, until settings change it. */
  public static Benchmark on(SparkSession spark) {
    return new Benchmark(spark);
  }

  /** Takes the settings of a config file. Those given to {@link #set} override them. */
  public Benchmark config(String pathOrUri) {
    config = pathOrUri;
    return this;
  }

  /** Sets a config key, such as {@code error_rates}, to text or numbers. */
  public Benchmark set(String key, Object... values) {
    settings.put(
        Key.named(key, "set"), new Setting(key, Stream.of(values).map(String::valueOf).toList()));
    return this;
  }

  /** The same for one value, which Python and Scala can pass without making an array. */
  public Benchmark set(String key, String value) {
    return set(key, new Object[] {value});
  }

  /**
   * Computes the cells that the results folder lacks, and gives the grid's rows: those just
   * computed and those that were stored, and no others. A cell that fails has no row; it is logged,
   * and stored among the folder's failures.
   *
   * @throws BadInputException if a setting or a file is at fault
   */
  public Dataset<Row> run(String resultsPathOrUri) throws IOException, InterruptedException {
    Grid grid = new Settings(config, settings, LOG::warn).grid();
    ResultsFolder folder = new ResultsFolder(Location.of(resultsPathOrUri));
    Run run = new Run(grid, folder, new Cluster(spark.sparkContext().master()));
    run.record();
    LOG.info(
        "Computing {} of {} cells into {}",
        run.forecast().cells(),
        run.cellCount(),
        folder.location());
    if (run.forecast().cells() > 0) {
      run.compute(
          Run.DEFAULT_COMMIT_SECONDS,
          Benchmark::logFailure,
          () -> LOG.warn("Stopped; the same call resumes"));
    }
    CellIdSet ids = new CellIdSet();
    new Planner(grid).cellIds().forEach(ids::add);
    return new Views(spark, folder, run.selection()).rowsOf(ids);
  }

  private static void logFailure(Outcome outcome) {
    outcome.failures().stream()
        .map(row -> row.text(Column.HAMILTONIAN) + ": " + row.text(Column.NOTES))
        .distinct()
        .forEach(cause -> LOG.warn("Cells failed: {}", cause));
  }
}
