package dev.trotterbench.jobs.findings;

import java.util.List;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** The numbers that one box of a box plot shows. */
public record Box(
    double mean,
    double median,
    double q1,
    double q3,
    double lowerWhisker,
    double upperWhisker,
    List<Double> outliers) {

  /** Null where the column had no values. */
  static @Nullable Box of(Row box) {
    if (box.isNullAt(box.fieldIndex("mean"))) {
      return null;
    }
    return new Box(
        box.<Double>getAs("mean"),
        box.<Double>getAs("median"),
        box.<Double>getAs("q1"),
        box.<Double>getAs("q3"),
        box.<Double>getAs("lower_whisker"),
        box.<Double>getAs("upper_whisker"),
        List.copyOf(box.<Double>getList(box.fieldIndex("outliers"))));
  }
}
