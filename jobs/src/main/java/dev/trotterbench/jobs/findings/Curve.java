package dev.trotterbench.jobs.findings;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/** A score, such as process fidelity, as a function of the evolution time. */
public record Curve(SortedMap<Double, Double> points) {
  public DoubleSummaryStatistics statistics() {
    return points.values().stream().mapToDouble(Double::doubleValue).summaryStatistics();
  }

  /** The integral by the trapezoid rule over the span of time: the paper's normalised fidelity. */
  public double normalisedIntegral() {
    if (points.size() < 2) {
      return Double.NaN;
    }
    List<Map.Entry<Double, Double>> list = List.copyOf(points.entrySet());
    double integral = 0;
    for (int i = 1; i < list.size(); i++) {
      double width = list.get(i).getKey() - list.get(i - 1).getKey();
      integral += width * (list.get(i).getValue() + list.get(i - 1).getValue()) / 2;
    }
    return integral / (points.lastKey() - points.firstKey());
  }
}
