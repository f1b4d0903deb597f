package dev.trotterbench.benchmarks;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/** The yardstick of a whole run: a Spark job that computes nothing, and writes as many rows. */
public final class BareSparkJob {
  private static final int ROWS = 5_616;
  private static final int TEXT_COLUMNS = 14;
  private static final int NUMBER_COLUMNS = 28;

  private BareSparkJob() {}

  public static void main(String[] arguments) {
    SparkSession spark =
        SparkSession.builder().master("local[*]").config("spark.ui.enabled", "false").getOrCreate();
    StructType schema = new StructType();
    for (int column = 0; column < TEXT_COLUMNS + NUMBER_COLUMNS; column++) {
      schema =
          schema.add(
              "c" + column, column < TEXT_COLUMNS ? DataTypes.StringType : DataTypes.DoubleType);
    }
    JavaRDD<Row> rows =
        JavaSparkContext.fromSparkContext(spark.sparkContext())
            .parallelize(IntStream.range(0, ROWS).boxed().toList())
            .map(BareSparkJob::row);
    spark.createDataFrame(rows, schema).write().parquet("rows");
    spark.stop();
  }

  private static Row row(int number) {
    Object[] values = new Object[TEXT_COLUMNS + NUMBER_COLUMNS];
    Arrays.setAll(
        values,
        column ->
            column < TEXT_COLUMNS
                ? "text " + number % (column + 1)
                : (Object) (number / (column + 1.0)));
    return RowFactory.create(values);
  }
}
