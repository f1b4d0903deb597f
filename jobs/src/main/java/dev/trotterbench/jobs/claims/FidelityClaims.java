package dev.trotterbench.jobs.claims;

import dev.trotterbench.jobs.findings.Curve;
import dev.trotterbench.jobs.findings.Findings;
import dev.trotterbench.jobs.findings.Numbers;
import dev.trotterbench.jobs.findings.Variant;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** What the paper says of process fidelity as time grows. */
record FidelityClaims(Findings findings, PaperMethod method) {
  private static final String TWO_QUBIT = "fidelity-two-qubit";
  private static final String LIH = "fidelity-lih";
  private static final String CO2 = "fidelity-co2";

  /** What the eye can tell apart in the paper's plots. */
  private static final double VISIBLE = 0.01;

  List<Claim> all() {
    return List.of(
        Claim.judge(
            "On two qubits, the grouped order is exact at every time.",
            "process fidelity 1",
            method.needs(TWO_QUBIT),
            this::groupedIsExact),
        Claim.judge(
            "On two qubits, the shuffled order's process fidelity swings over its whole range as time grows.",
            "between 0 and 1",
            method.needs(TWO_QUBIT),
            this::shuffledSwings),
        Claim.judge(
            "On LiH, the best order of the cliques is on a par with mag in normalised fidelity.",
            "the best of 24 orders is on a par",
            method.needs(LIH),
            this::bestPermutation),
        Claim.judge(
            "On CO2, mctsp with its heuristic order of the cliques keeps a process fidelity of 1, as mag does.",
            "1 under mctsp, 1 under mag",
            method.needs(CO2),
            this::heuristicKeepsFidelity),
        Claim.judge(
            "On CO2, mctsp's process fidelity is worse without that heuristic.",
            "greatly worse",
            method.needs(CO2),
            this::heuristicHelps));
  }

  private List<Reading> groupedIsExact() {
    double least = twoQubit("two-qubit-grouped").getMin();
    return List.of(
        Reading.of("process fidelity at least " + Numbers.fixed(least, 9), least > 1 - 1e-9));
  }

  private List<Reading> shuffledSwings() {
    DoubleSummaryStatistics values = twoQubit("two-qubit-shuffled");
    return List.of(
        Reading.of(
            "between "
                + Numbers.fixed(values.getMin(), 3)
                + " and "
                + Numbers.fixed(values.getMax(), 3),
            values.getMin() < VISIBLE && values.getMax() > 1 - VISIBLE));
  }

  private DoubleSummaryStatistics twoQubit(String name) {
    return PaperRows.of(findings, TWO_QUBIT, method)
        .fidelity("given", sample -> sample.hamiltonian().equals(name))
        .statistics();
  }

  private List<Reading> bestPermutation() {
    double magnitude = fidelity(LIH, "mag").normalisedIntegral();
    DoubleSummaryStatistics orders =
        PaperRows.of(findings, LIH, method)
            .variants(ordering -> ordering.startsWith("clique-permutation-"))
            .map(Variant::ordering)
            .mapToDouble(ordering -> fidelity(LIH, ordering).normalisedIntegral())
            .summaryStatistics();
    if (orders.getCount() == 0) {
      throw new MissingRowsException();
    }
    return List.of(
        Reading.of(
            "%d orders, from %s to %s; mag has %s"
                .formatted(
                    orders.getCount(),
                    Numbers.fixed(orders.getMin(), 3),
                    Numbers.fixed(orders.getMax(), 3),
                    Numbers.fixed(magnitude, 3)),
            orders.getMax() > magnitude - VISIBLE));
  }

  private List<Reading> heuristicKeepsFidelity() {
    double[] least = {
      fidelity(CO2, "mctsp").statistics().getMin(), fidelity(CO2, "mag").statistics().getMin()
    };
    return List.of(
        Reading.of(
            "at least " + Reading.labelled(least, 3, "", Reading.under(List.of("mctsp", "mag"))),
            Math.min(least[0], least[1]) > 1 - VISIBLE));
  }

  private List<Reading> heuristicHelps() {
    double with = fidelity(CO2, "mctsp").normalisedIntegral();
    double without = fidelity(CO2, "mctsp-unordered").normalisedIntegral();
    return List.of(
        Reading.of(
            "normalised fidelity "
                + Numbers.fixed(without, 3)
                + " without, "
                + Numbers.fixed(with, 3)
                + " with",
            without < with - VISIBLE));
  }

  private Curve fidelity(String experiment, String ordering) {
    return PaperRows.of(findings, experiment, method).fidelity(ordering, sample -> true);
  }
}
