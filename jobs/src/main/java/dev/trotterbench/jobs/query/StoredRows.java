package dev.trotterbench.jobs.query;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.not;

import dev.trotterbench.jobs.results.ParquetCodec;
import dev.trotterbench.jobs.results.RowLog;
import dev.trotterbench.workbench.files.Location;
import dev.trotterbench.workbench.rows.Column;
import dev.trotterbench.workbench.rows.ResultRow;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/** Parquet files as a Spark table, with the columns of this version whichever one wrote them. */
final class StoredRows {
  private static final long SMALL_BYTES = 2 << 20;

  private StoredRows() {}

  static Dataset<Row> load(SparkSession spark, RowLog log) throws IOException {
    log.catchUp();
    List<Location> files = log.files();
    boolean unreachable =
        files.isEmpty() || (files.get(0).isLocal() && !spark.sparkContext().isLocal());
    Dataset<Row> rows =
        unreachable
            ? shipped(spark, contents(files))
            : spark
                .read()
                // The caller may keep the table, and read it long after the check above.
                .option("parquet.page.verify-checksum.enabled", true)
                .schema(schema())
                .parquet(files.stream().map(StoredRows::literalPath).toArray(String[]::new));
    // One partition needs no shuffle.
    rows = areSmall(files) ? rows.coalesce(1) : rows;
    Object[] replaced = log.replaced().toArray();
    rows = replaced.length == 0 ? rows : rows.where(not(col("cell_id").isin(replaced)));
    return log.repeats() == 0 ? rows : rows.dropDuplicates("cell_id");
  }

  static Row sparkRow(ResultRow row) {
    return RowFactory.create(row.values().toArray());
  }

  static ResultRow resultRow(Row stored) {
    ResultRow row = new ResultRow();
    for (int i = 0; i < stored.size(); i++) {
      row.set(Column.ALL.get(i), stored.get(i));
    }
    return row;
  }

  /** Whether one core gets through the rows in less time than Spark takes to spread the work. */
  private static boolean areSmall(List<Location> files) throws IOException {
    long bytes = 0;
    for (int i = 0; i < files.size() && bytes <= SMALL_BYTES; i++) {
      bytes += files.get(i).size();
    }
    return bytes <= SMALL_BYTES;
  }

  private static List<byte[]> contents(List<Location> files) throws IOException {
    List<byte[]> contents = new ArrayList<>();
    for (Location file : files) {
      contents.add(file.read());
    }
    return contents;
  }

  /** Executors cannot see the driver's disk or memory, so the driver sends them the files. */
  static Dataset<Row> shipped(SparkSession spark, List<byte[]> contents) {
    JavaRDD<Row> rows =
        JavaSparkContext.fromSparkContext(spark.sparkContext())
            .parallelize(contents, Math.max(1, contents.size()))
            .flatMap(StoredRows::decode);
    return spark.createDataFrame(rows, schema());
  }

  private static Iterator<Row> decode(byte[] parquet) throws IOException {
    List<Row> rows = new ArrayList<>();
    ParquetCodec.decode(parquet, Column.ALL, row -> rows.add(sparkRow(row)));
    return rows.iterator();
  }

  /** Spark takes every path for a glob. */
  private static String literalPath(Location file) {
    return file.canonicalUri().replaceAll("[\\\\*?\\[\\]{}]", "\\\\$0");
  }

  private static StructType schema() {
    return DataTypes.createStructType(
        Column.ALL.stream()
            .map(column -> DataTypes.createStructField(column.sqlName(), type(column), true))
            .toList());
  }

  private static DataType type(Column column) {
    return switch (column.type()) {
      case TEXT -> DataTypes.StringType;
      case INT -> DataTypes.IntegerType;
      case LONG -> DataTypes.LongType;
      case DOUBLE -> DataTypes.DoubleType;
    };
  }
}
