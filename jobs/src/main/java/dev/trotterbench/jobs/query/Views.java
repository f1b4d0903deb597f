package dev.trotterbench.jobs.query;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.concat_ws;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.not;

import dev.trotterbench.jobs.results.Manifest;
import dev.trotterbench.jobs.results.ResultsFolder;
import dev.trotterbench.jobs.results.Selection;
import dev.trotterbench.jobs.storage.Location;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** The views that {@code sql} offers and the report reads. Users' text never enters SQL text. */
public final class Views {
  private final SparkSession spark;
  private final ResultsFolder folder;
  private final Selection selection;

  public Views(SparkSession spark, ResultsFolder folder, Selection selection) {
    this.spark = spark;
    this.folder = folder;
    this.selection = selection;
  }

  /** Defines results, latest, failures and box_stats. */
  public void registerAll() throws IOException {
    Dataset<Row> results = StoredRows.load(spark, folder.rows().files());
    results.createOrReplaceTempView("results");
    selected(results).createOrReplaceTempView("latest");
    StoredRows.load(spark, folder.failures().files())
        .withColumnRenamed("notes", "cause")
        .join(results.select("cell_id"), "cell_id", "left_anti")
        .createOrReplaceTempView("failures");
    spark.sql(BoxSql.statsView()).createOrReplaceTempView("box_stats");
  }

  /** The rows of the latest view, grouped as {@link BoxSql#reportGroups} says. */
  public Iterator<Row> reportGroups() throws IOException {
    List<Location> files = folder.rows().files();
    selected(StoredRows.load(spark, files)).createOrReplaceTempView("latest");
    if (!StoredRows.areSmall(files)) {
      return spark.sql(BoxSql.reportGroups()).toLocalIterator();
    }
    // Generating and compiling code for the query would take longer than interpreting it.
    spark.conf().set("spark.sql.codegen.wholeStage", "false");
    spark.conf().set("spark.sql.codegen.factoryMode", "NO_CODEGEN");
    spark.conf().set("spark.sql.subexpressionElimination.enabled", "false");
    spark.conf().set("spark.sql.adaptive.enabled", "false");
    return spark.sql(BoxSql.reportGroups()).collectAsList().iterator();
  }

  private Dataset<Row> selected(Dataset<Row> results) {
    if (selection.exclusions().isEmpty()) {
      return results;
    }
    org.apache.spark.sql.Column wanted = lit(false);
    for (Manifest run : selection.latestRuns().values()) {
      wanted =
          wanted.or(
              col("experiment")
                  .eqNullSafe(run.experiment())
                  .and(col("seed").equalTo(run.seed()))
                  .and(col("shots").equalTo(run.shots()))
                  .and(col("requested_engine").equalTo(run.engine()))
                  .and(
                      not(
                          concat_ws("/", col("hamiltonian"), col("hamiltonian_hash"))
                              .isin(selection.replacedVersions(run).toArray()))));
    }
    return results.where(wanted);
  }
}
