package dev.trotterbench.jobs.claims;

import dev.trotterbench.jobs.claims.Claim.Evidence;
import dev.trotterbench.jobs.findings.Experiment;
import dev.trotterbench.jobs.findings.Numbers;
import dev.trotterbench.jobs.findings.Sample;
import dev.trotterbench.jobs.findings.Samples;
import dev.trotterbench.jobs.findings.Variant;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the paper says of its combined benchmark. */
final class BenchmarkClaims {
  private final PaperRows rows;

  BenchmarkClaims(Experiment main) {
    rows = PaperRows.oneStep(main);
  }

  List<Claim> all() {
    return List.of(
        lowestMean("entangled"),
        lowerMinimum("entangled", 1.2, 2.4, 3.6, 6.7),
        claim(
            "superposition: the range of mctsp's infidelities is smaller than the others', on average",
            "20.3%",
            this::smallerRange),
        claim(
            "superposition: infidelity falls as the error rate rises",
            "falls",
            this::fallsWithNoise),
        lowestMean("complex"),
        lowerMinimum("complex", 1.1, 1.6, 2.6, 3.0),
        claim(
            "complex: mctsp's largest gain on one Hamiltonian, over lex and over mag",
            "58%, 11%",
            this::largestGains),
        claim(
            "mctsp matches the process fidelity of mag (here: to 0.01), and both beat lex",
            "matches",
            this::matchesMagnitude));
  }

  private static Claim claim(String statement, String paper, Supplier<Evidence> measure) {
    return Claim.judge(statement, paper, "paper", measure);
  }

  private Claim lowestMean(String state) {
    return claim(
        state + ": mctsp has the lowest mean infidelity at each rate",
        "lowest",
        () -> {
          double[] ours = byRate(rate -> infidelities("mctsp", state, rate).getAverage());
          double[] rival = bestRival(state, DoubleSummaryStatistics::getAverage);
          return Evidence.of(
              Numbers.fixed(ours, 3) + "; the better of lex and mag has " + Numbers.fixed(rival, 3),
              IntStream.range(0, ours.length).allMatch(i -> ours[i] < rival[i]));
        });
  }

  /** The paper does not say whether its percentages are relative or points, so both are tried. */
  private Claim lowerMinimum(String state, double... paper) {
    return claim(
        state + ": mctsp's minimum infidelity is below that of lex and mag at the four rates, by",
        Numbers.fixed(paper, 1) + "%",
        () -> {
          double[] ours = byRate(rate -> infidelities("mctsp", state, rate).getMin());
          double[] rival = bestRival(state, DoubleSummaryStatistics::getMin);
          double[] relative =
              IntStream.range(0, ours.length)
                  .mapToDouble(i -> 100 * (1 - ours[i] / rival[i]))
                  .toArray();
          double[] points =
              IntStream.range(0, ours.length)
                  .mapToDouble(i -> 100 * (rival[i] - ours[i]))
                  .toArray();
          return new Evidence(
              bothReadings(relative, points), Claim.compare(paper, relative, points));
        });
  }

  private Evidence smallerRange() {
    double[] gains =
        byRate(
            rate ->
                100 * (1 - 2 * range("mctsp", rate) / (range("lex", rate) + range("mag", rate))));
    double gain = Arrays.stream(gains).average().orElseThrow();
    return new Evidence(
        Numbers.fixed(gain, 1) + "%", Claim.compare(new double[] {20.3}, new double[] {gain}));
  }

  private double range(String ordering, double rate) {
    DoubleSummaryStatistics values = infidelities(ordering, "superposition", rate);
    return values.getMax() - values.getMin();
  }

  private Evidence fallsWithNoise() {
    StringJoiner ours = new StringJoiner(", ", "means from 0.1% to 2%: ", "");
    boolean falls = true;
    for (String ordering : Variant.PAPER_ORDERINGS) {
      double[] means = byRate(rate -> infidelities(ordering, "superposition", rate).getAverage());
      double last = means[means.length - 1];
      ours.add(ordering + " " + Numbers.fixed(means[0], 3) + " → " + Numbers.fixed(last, 3));
      falls &= last < means[0];
    }
    return Evidence.of(ours.toString(), falls);
  }

  private Evidence largestGains() {
    double[] relative = largestGains((ours, theirs) -> 100 * (1 - ours / theirs));
    double[] points = largestGains((ours, theirs) -> 100 * (theirs - ours));
    return new Evidence(
        bothReadings(relative, points), Claim.compare(new double[] {58, 11}, relative, points));
  }

  private double[] largestGains(DoubleBinaryOperator gain) {
    return Stream.of("lex", "mag")
        .mapToDouble(
            rival ->
                PaperRows.RATES.stream()
                    .flatMapToDouble(
                        rate ->
                            Arrays.stream(
                                suite("mctsp", "complex", rate)
                                    .paired(
                                        suite(rival, "complex", rate), Sample::infidelity, gain)))
                    .max()
                    .orElseThrow(MissingRowsException::new))
        .toArray();
  }

  private Evidence matchesMagnitude() {
    double[] means =
        Variant.PAPER_ORDERINGS.stream()
            .mapToDouble(
                ordering ->
                    PaperRows.wholeSuite(rows.circuits(ordering)).mean(Sample::processFidelity))
            .toArray();
    return Evidence.of(
        "means of lex, mag, mctsp: " + Numbers.fixed(means, 3),
        means[2] >= means[1] - 0.01 && Math.min(means[1], means[2]) > means[0]);
  }

  private static String bothReadings(double[] relative, double[] points) {
    return Numbers.fixed(relative, 1) + "% (in points: " + Numbers.fixed(points, 1) + ")";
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
