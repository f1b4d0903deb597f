package dev.trotterbench.jobs.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.StreamSupport;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.jspecify.annotations.Nullable;

/**
 * A query's answer as a table. It is apart from {@link SqlCommand}, whose methods picocli inspects
 * on every start, so that other commands run where there is no Spark.
 */
final class SparkTable {
  private SparkTable() {}

  static Table of(Dataset<Row> answer) {
    Iterable<Row> rows = answer::toLocalIterator;
    return new Table(
        List.of(answer.columns()),
        StreamSupport.stream(rows.spliterator(), false).map(SparkTable::values).iterator());
  }

  private static List<@Nullable Object> values(Row row) {
    List<@Nullable Object> values = new ArrayList<>();
    for (int i = 0; i < row.size(); i++) {
      values.add(plain(row.get(i)));
    }
    return values;
  }

  /** Scala's collections as Java's, through the little that 2.12 and 2.13 have in common. */
  private static @Nullable Object plain(@Nullable Object value) {
    if (value instanceof Row struct) {
      Map<String, @Nullable Object> fields = new LinkedHashMap<>();
      for (int i = 0; i < struct.size(); i++) {
        fields.put(struct.schema().fieldNames()[i], plain(struct.get(i)));
      }
      return fields;
    }
    if (value instanceof scala.collection.Map<?, ?>) {
      Map<String, @Nullable Object> entries = new LinkedHashMap<>();
      RowFactory.create(value)
          .getJavaMap(0)
          .forEach((key, item) -> entries.put(String.valueOf(key), plain(item)));
      return entries;
    }
    if (value instanceof scala.collection.Seq<?>) {
      return RowFactory.create(value).getList(0).stream().map(SparkTable::plain).toList();
    }
    boolean simple = value == null || value instanceof Number || value instanceof Boolean;
    return simple ? value : String.valueOf(value);
  }
}
