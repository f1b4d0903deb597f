package dev.trotterbench.jobs.claims;

import dev.trotterbench.jobs.findings.Experiment;
import dev.trotterbench.jobs.findings.Findings;
import dev.trotterbench.jobs.findings.Group;
import dev.trotterbench.jobs.findings.Sample;
import dev.trotterbench.jobs.findings.Samples;
import dev.trotterbench.workbench.grid.Axes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the paper, and its authors' follow-up, say of gate counts. */
record CancellationClaims(Findings findings, PaperMethod method) {
  private static final String EXAMPLES = "cancellation-examples";
  private static final String REDUCTION = "gate-reduction";
  private static final String SEARCH = "cnots-to-accuracy";

  /** Hamiltonians that a claim may be about, and the words that begin their readings. */
  private record Subset(String prefix, Predicate<Sample> chosen) {}

  List<Claim> all() {
    return List.of(
        example("eight-strings", "On eight commuting strings", 64, 40, 36),
        example("nine-strings", "On nine strings made to defeat lex", 180, 112, 62),
        ranking(
            "On the fewest terms (4 qubits), mctsp cancels the most gates.",
            List.of(new Subset("", sample -> sample.qubits() == 4)),
            "mctsp",
            "lex"),
        ranking(
            "On the most terms, lex cancels the most gates and mctsp the next most.",
            List.of(
                new Subset("over 300 terms, ", sample -> sample.terms() > 300),
                new Subset("8 qubits, ", sample -> sample.qubits() == 8)),
            "lex",
            "mctsp",
            "mag"),
        ranking(
            "mctsp cancels more gates than max-commute-lex.",
            List.of(new Subset("", sample -> true)),
            "mctsp",
            "max-commute-lex"),
        Claim.judge(
            "To reach a diamond distance of 0.1 on 4 qubits, mctsp needs fewer CNOTs than lex and than mag (the follow-up, arXiv:2203.12713).",
            "about 40% fewer than each",
            method.needs(SEARCH),
            this::fewerToReachAccuracy));
  }

  private Claim example(String hamiltonian, String statement, long... paper) {
    return Claim.judge(
        statement + ", lex cancels some CNOTs and the shortest path cancels more.",
        counted(paper),
        method.needs(EXAMPLES),
        () -> {
          PaperRows rows = PaperRows.of(findings, EXAMPLES, method).oneStep();
          Sample lex = PaperRows.one(rows.circuits("lex"), hamiltonian);
          Sample tsp = PaperRows.one(rows.circuits("tsp"), hamiltonian);
          long[] ours = {lex.uncancelledCnots(), lex.cnots(), tsp.cnots()};
          return List.of(Reading.of(counted(ours), Arrays.equals(ours, paper)));
        });
  }

  private static String counted(long... counts) {
    return "%d CNOTs uncancelled, %d under lex, %d on the shortest path"
        .formatted(counts[0], counts[1], counts[2]);
  }

  /** The orderings are given from the one said to cancel most to the one said to cancel least. */
  private Claim ranking(String statement, List<Subset> subsets, String... orderings) {
    return Claim.judge(
        statement,
        "CNOTs cancelled: " + String.join(" > ", orderings),
        method.needs(REDUCTION),
        () -> {
          List<Reading> readings = new ArrayList<>();
          for (Subset subset : subsets) {
            List<Savings> savings =
                Stream.of(orderings)
                    .map(ordering -> cancelled(ordering, subset, orderings))
                    .toList();
            for (Map.Entry<String, ToDoubleFunction<Savings>> way : Savings.AVERAGES) {
              double[] saved = savings.stream().mapToDouble(way.getValue()).toArray();
              readings.add(
                  Reading.of(
                      subset.prefix
                          + way.getKey()
                          + ": "
                          + Reading.labelled(saved, 1, "%", Reading.under(List.of(orderings))),
                      IntStream.range(1, saved.length).allMatch(i -> saved[i] < saved[i - 1])));
            }
          }
          return readings;
        });
  }

  /** Over the subset's Hamiltonians that all the rivals have. */
  private Savings cancelled(String ordering, Subset subset, String... rivals) {
    PaperRows rows = PaperRows.of(findings, REDUCTION, method).oneStep();
    Samples shared = rows.circuits(ordering).where(subset.chosen);
    for (String rival : rivals) {
      Samples theirs = rows.circuits(rival);
      shared = shared.where(sample -> theirs.named(sample.hamiltonian()).isPresent());
    }
    Savings savings = new Savings();
    shared
        .list()
        .forEach(sample -> savings.add(sample.cnots(), (double) sample.uncancelledCnots()));
    return savings;
  }

  private List<Reading> fewerToReachAccuracy() {
    List<Savings> savings = Stream.of("lex", "mag").map(this::savedAgainst).toList();
    return Savings.AVERAGES.stream()
        .map(
            way ->
                Reading.ofGains(
                    way.getKey(),
                    "%",
                    List.of("fewer than lex", "fewer than mag"),
                    new double[] {40, 40},
                    savings.stream().mapToDouble(way.getValue()).toArray()))
        .toList();
  }

  /** Over all Hamiltonians and times. */
  private Savings savedAgainst(String rival) {
    PaperRows rows =
        PaperRows.of(findings, SEARCH, method)
            .where(group -> group.variant().has(Axes.DIAMOND_TARGET, 0.1));
    Experiment theirs = rows.circuitsOverTime(rival);
    Savings savings = new Savings();
    for (Group ours : rows.circuitsOverTime("mctsp").groups()) {
      ours.all()
          .forEachPair(
              theirs.at(ours.time()).all(),
              (our, their) -> savings.add(our.cnots(), their.cnots()));
    }
    return savings;
  }
}
