package dev.trotterbench.jobs.query;

import static org.apache.spark.sql.functions.col;

import dev.trotterbench.jobs.results.CellIdSet;
import dev.trotterbench.jobs.results.ResultsFolder;
import dev.trotterbench.jobs.results.Selection;
import dev.trotterbench.workbench.rows.Column;
import dev.trotterbench.workbench.rows.ResultRow;
import java.io.IOException;
import org.apache.spark.api.java.function.FilterFunction;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** The views that {@code sql} offers. Users' text never enters SQL text. */
public record Views(SparkSession spark, ResultsFolder folder, Selection selection) {

  /** Defines results, latest, hardware, failures, box_stats and score_stats. */
  public void registerAll() throws IOException {
    Dataset<Row> results = StoredRows.load(spark, folder.rows());
    results.createOrReplaceTempView("results");
    selected(results).createOrReplaceTempView("latest");
    results.where(col("engine").equalTo(Selection.HARDWARE)).createOrReplaceTempView("hardware");
    StoredRows.shipped(spark, folder.failures().encoded(this::stillFails))
        .withColumnRenamed("notes", "cause")
        .createOrReplaceTempView("failures");
    BoxSql.register(spark);
    spark.sql(BoxSql.boxStats()).createOrReplaceTempView("box_stats");
    spark.sql(BoxSql.scoreStats()).createOrReplaceTempView("score_stats");
  }

  /** The rows of latest that are among these cells. It defines no view. */
  public Dataset<Row> rowsOf(CellIdSet ids) throws IOException {
    return selected(StoredRows.load(spark, folder.rows()))
        .filter((FilterFunction<Row>) row -> ids.contains(row.getString(0)));
  }

  private boolean stillFails(ResultRow failure) {
    return !folder.rows().contains(failure.text(Column.CELL_ID))
        && selection.hasCurrentVersions(failure);
  }

  private Dataset<Row> selected(Dataset<Row> results) {
    Selection wanted = selection;
    if (wanted.runs().size() == 1) {
      return results.where(col("engine").notEqual(Selection.HARDWARE));
    }
    FlatMapFunction<Row, Row> select =
        row ->
            wanted.select(StoredRows.resultRow(row)).map(StoredRows::sparkRow).stream().iterator();
    return results.flatMap(select, Encoders.row(results.schema()));
  }
}
