package dev.trotterbench.jobs.findings;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** A list of samples, usually one for each Hamiltonian, with their statistics. */
public record Samples(List<Sample> list) {
  /** Fewer Hamiltonians than this are a user's own choice, even if a suite has them. */
  private static final int LEAST_SUITE = 30;

  /** Whether they stand for Hamiltonians of their kind, and not only for themselves. */
  boolean isSuite() {
    return list.stream().allMatch(Sample::isInSuite) && hamiltonians() >= LEAST_SUITE;
  }

  long hamiltonians() {
    return list.stream().map(Sample::hamiltonian).distinct().count();
  }

  public Samples where(Predicate<Sample> wanted) {
    return new Samples(list.stream().filter(wanted).toList());
  }

  public Optional<Sample> named(String hamiltonian) {
    return list.stream().filter(sample -> sample.hamiltonian().equals(hamiltonian)).findFirst();
  }

  public DoubleSummaryStatistics statistics(ToDoubleFunction<Sample> figure) {
    return list.stream().mapToDouble(figure).filter(Double::isFinite).summaryStatistics();
  }

  /** NaN if no sample has the figure. */
  public double mean(ToDoubleFunction<Sample> figure) {
    DoubleSummaryStatistics statistics = statistics(figure);
    return statistics.getCount() == 0 ? Double.NaN : statistics.getAverage();
  }

  /** NaN unless every sample has the figure, so that it may stand beside their other means. */
  public double meanOfAll(ToDoubleFunction<Sample> figure) {
    return list.stream().mapToDouble(figure).average().orElse(Double.NaN);
  }

  /** A function of this figure and the other's, for each Hamiltonian for which both have it. */
  public double[] paired(
      Samples other, ToDoubleFunction<Sample> figure, DoubleBinaryOperator combine) {
    DoubleStream.Builder values = DoubleStream.builder();
    forEachPair(
        other,
        (ours, theirs) ->
            values.add(
                combine.applyAsDouble(figure.applyAsDouble(ours), figure.applyAsDouble(theirs))));
    return values.build().filter(Double::isFinite).toArray();
  }

  /** Visits this sample and the other's, for each Hamiltonian that both have. */
  public void forEachPair(Samples other, BiConsumer<Sample, Sample> action) {
    Map<String, Sample> theirs = new HashMap<>();
    other.list.forEach(sample -> theirs.put(sample.hamiltonian(), sample));
    for (Sample ours : list) {
      Sample their = theirs.get(ours.hamiltonian());
      if (their != null) {
        action.accept(ours, their);
      }
    }
  }
}
