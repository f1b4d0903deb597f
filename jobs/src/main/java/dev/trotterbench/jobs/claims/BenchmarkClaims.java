package dev.trotterbench.jobs.claims;

import dev.trotterbench.jobs.findings.Findings;
import dev.trotterbench.jobs.findings.Numbers;
import dev.trotterbench.jobs.findings.Sample;
import dev.trotterbench.jobs.findings.Samples;
import dev.trotterbench.jobs.findings.Variant;
import dev.trotterbench.jobs.results.Selection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** What the paper says of its combined benchmark. */
final class BenchmarkClaims {

  private static final List<String> AT_RATES =
      PaperRows.RATES.stream().map(rate -> "at " + Numbers.percent(rate) + " error").toList();
  private static final List<String> RIVALS = List.of("below lex", "below mag");
  private static final List<String> SMALLER = List.of("smaller");

  private final PaperRows rows;

  BenchmarkClaims(Findings findings, PaperMethod method) {
    rows = PaperRows.of(findings, Selection.MAIN, method).oneStep();
  }

  List<Claim> all() {
    return List.of(
        lowestMean("entangled"),
        lowerMinimum("entangled", 1.2, 2.4, 3.6, 6.7),
        claim(
            "From the superposition state, mctsp's infidelities span a smaller range than those of lex and mag.",
            "20.3% smaller, on average",
            this::smallerRange),
        claim(
            "From the superposition state, the infidelity falls as the error rate rises.",
            "falls for each ordering",
            this::fallsWithNoise),
        lowestMean("complex"),
        lowerMinimum("complex", 1.1, 1.6, 2.6, 3.0),
        claim(
            "From the complex state, mctsp's infidelity on some Hamiltonian is far below that of lex, and on some below that of mag.",
            "58% below lex, 11% below mag",
            () -> bothReadings(RIVALS, new double[] {58, 11}, this::largestGains)),
        claim(
            "mctsp matches the process fidelity of mag, and both beat lex.",
            "matches (here: to within 0.01)",
            this::matchesMagnitude));
  }

  private Claim claim(String statement, String paper, Supplier<List<Reading>> measure) {
    return Claim.judge(statement, paper, rows.method().needs("paper"), measure);
  }

  private Claim lowestMean(String state) {
    return claim(
        "From the " + state + " state, mctsp has the lowest mean infidelity at every error rate.",
        "lowest at all four rates",
        () -> {
          double[] ours = byRate(rate -> infidelities("mctsp", state, rate).getAverage());
          double[] rival = bestRival(state, DoubleSummaryStatistics::getAverage);
          return List.of(
              Reading.of(
                  "mctsp against the better of lex and mag: "
                      + IntStream.range(0, ours.length)
                          .mapToObj(
                              i ->
                                  Numbers.fixed(ours[i], 3)
                                      + " against "
                                      + Numbers.fixed(rival[i], 3)
                                      + " "
                                      + AT_RATES.get(i))
                          .collect(Collectors.joining(", ")),
                  IntStream.range(0, ours.length).allMatch(i -> ours[i] < rival[i])));
        });
  }

  /** The paper does not say whether its percentages are relative or points, so both are shown. */
  private Claim lowerMinimum(String state, double... paper) {
    return claim(
        "From the "
            + state
            + " state, mctsp's least infidelity is below those of lex and mag at every error rate.",
        "lower by " + Reading.labelled(paper, 1, "%", AT_RATES),
        () -> {
          double[] ours = byRate(rate -> infidelities("mctsp", state, rate).getMin());
          double[] rival = bestRival(state, DoubleSummaryStatistics::getMin);
          return bothReadings(
              AT_RATES,
              paper,
              gain ->
                  IntStream.range(0, ours.length)
                      .mapToDouble(i -> gain.applyAsDouble(ours[i], rival[i]))
                      .toArray());
        });
  }

  private List<Reading> smallerRange() {
    double[] paper = {20.3};
    double[] ours = byRate(rate -> range("mctsp", rate));
    double[] theirs = byRate(rate -> (range("lex", rate) + range("mag", rate)) / 2);
    Savings savings = new Savings();
    IntStream.range(0, ours.length).forEach(i -> savings.add(ours[i], theirs[i]));
    List<Reading> readings = new ArrayList<>();
    Savings.AVERAGES.forEach(
        way ->
            readings.add(
                Reading.ofGains(
                    way.getKey(), "%", SMALLER, paper, way.getValue().applyAsDouble(savings))));
    readings.add(
        Reading.ofGains(
            "as a difference",
            " points",
            SMALLER,
            paper,
            100 * (StatUtils.mean(theirs) - StatUtils.mean(ours))));
    return readings;
  }

  private double range(String ordering, double rate) {
    DoubleSummaryStatistics values = infidelities(ordering, "superposition", rate);
    return values.getMax() - values.getMin();
  }

  private List<Reading> fallsWithNoise() {
    StringJoiner ours = new StringJoiner(", ", "the means at the rates 0.1% → 2%: ", "");
    boolean falls = true;
    for (String ordering : Variant.PAPER_ORDERINGS) {
      double[] means = byRate(rate -> infidelities(ordering, "superposition", rate).getAverage());
      double last = means[means.length - 1];
      ours.add(ordering + " " + Numbers.fixed(means[0], 3) + " → " + Numbers.fixed(last, 3));
      falls &= last < means[0];
    }
    return List.of(Reading.of(ours.toString(), falls));
  }

  private double[] largestGains(DoubleBinaryOperator gain) {
    return new double[] {largestGain("lex", gain), largestGain("mag", gain)};
  }

  private double largestGain(String rival, DoubleBinaryOperator gain) {
    return PaperRows.RATES.stream()
        .map(
            rate ->
                suite("mctsp", "complex", rate)
                    .paired(suite(rival, "complex", rate), Sample::infidelity, gain))
        .flatMapToDouble(Arrays::stream)
        .max()
        .orElseThrow(MissingRowsException::new);
  }

  private List<Reading> matchesMagnitude() {
    double[] means =
        Variant.PAPER_ORDERINGS.stream()
            .mapToDouble(
                ordering ->
                    PaperRows.wholeSuite(rows.circuits(ordering)).mean(Sample::processFidelity))
            .toArray();
    return List.of(
        Reading.of(
            "mean process fidelity "
                + Reading.labelled(means, 3, "", Reading.under(Variant.PAPER_ORDERINGS)),
            means[2] >= means[1] - 0.01 && Math.min(means[1], means[2]) > means[0]));
  }

  private static List<Reading> bothReadings(
      List<String> labels, double[] paper, Function<DoubleBinaryOperator, double[]> gains) {
    return List.of(
        Reading.ofGains(
            "as ratios",
            "%",
            labels,
            paper,
            gains.apply((ours, theirs) -> 100 * (1 - ours / theirs))),
        Reading.ofGains(
            "as differences",
            " points",
            labels,
            paper,
            gains.apply((ours, theirs) -> 100 * (theirs - ours))));
  }

  private double[] bestRival(String state, ToDoubleFunction<DoubleSummaryStatistics> statistic) {
    return byRate(
        rate ->
            Math.min(
                statistic.applyAsDouble(infidelities("lex", state, rate)),
                statistic.applyAsDouble(infidelities("mag", state, rate))));
  }

  private static double[] byRate(ToDoubleFunction<Double> figure) {
    return PaperRows.RATES.stream().mapToDouble(figure).toArray();
  }

  private DoubleSummaryStatistics infidelities(String ordering, String state, double rate) {
    return suite(ordering, state, rate).statistics(Sample::infidelity);
  }

  private Samples suite(String ordering, String state, double rate) {
    return PaperRows.wholeSuite(rows.cells(ordering, state, rate));
  }
}
