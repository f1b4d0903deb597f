package dev.trotterbench.jobs.findings;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.jspecify.annotations.Nullable;

/**
 * The numbers that one box of a box plot shows, as Tukey and Matplotlib define them: quartiles by
 * linear interpolation, and whiskers at the last values within 1.5 interquartile ranges of the box.
 */
public record Box(
    double mean,
    double median,
    double q1,
    double q3,
    double lowerWhisker,
    double upperWhisker,
    List<Double> outliers,
    List<Double> values) {

  /** Null where no value is finite. */
  public static @Nullable Box of(DoubleStream figures) {
    double[] values = figures.filter(Double::isFinite).sorted().toArray();
    if (values.length == 0) {
      return null;
    }
    Percentile linear = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    double q1 = linear.evaluate(values, 25);
    double q3 = linear.evaluate(values, 75);
    DoublePredicate near = value -> value >= q1 - 1.5 * (q3 - q1) && value <= q3 + 1.5 * (q3 - q1);
    DoubleSummaryStatistics whiskers = Arrays.stream(values).filter(near).summaryStatistics();
    return new Box(
        StatUtils.mean(values),
        linear.evaluate(values, 50),
        q1,
        q3,
        Math.min(q1, whiskers.getMin()),
        Math.max(q3, whiskers.getMax()),
        Arrays.stream(values).filter(near.negate()).boxed().toList(),
        Arrays.stream(values).boxed().toList());
  }
}
