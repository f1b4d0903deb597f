package dev.trotterbench.jobs.claims;

import dev.trotterbench.jobs.findings.Curve;
import dev.trotterbench.jobs.findings.Experiment;
import dev.trotterbench.jobs.findings.Findings;
import dev.trotterbench.jobs.findings.Group;
import dev.trotterbench.jobs.findings.NoiseSetting;
import dev.trotterbench.jobs.findings.Sample;
import dev.trotterbench.jobs.findings.Samples;
import dev.trotterbench.jobs.findings.Variant;
import dev.trotterbench.workbench.grid.Axes;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Picks out the rows that were compiled as the paper's were, under one method. Throws where there
 * are none.
 */
record PaperRows(Experiment experiment, PaperMethod method) {
  static final List<Double> RATES = List.of(0.001, 0.005, 0.01, 0.02);
  static final int HAMILTONIANS = 156;
  private static final Pattern PAPER_NAME =
      Pattern.compile("[^/]+_sto-3g_(JW|BK)_NIST(_[a-z]+)?_AS[23]");

  static PaperRows of(Findings findings, String experiment, PaperMethod method) {
    return new PaperRows(findings.experiment(experiment).on(null), method);
  }

  PaperRows where(Predicate<Group> wanted) {
    return new PaperRows(experiment.where(wanted), method);
  }

  /** The combined benchmark: one first-order step to t = 1. */
  PaperRows oneStep() {
    return where(group -> group.time() == 1 && group.variant().has(Axes.STEPS, 1));
  }

  /** Those of the orderings that have rows here. */
  Stream<Variant> variants(Predicate<String> orderings) {
    return experiment.groups().stream()
        .map(Group::variant)
        .filter(variant -> orderings.test(variant.ordering()))
        .distinct()
        .filter(PaperRows::isCompiledAsInThePaper)
        .filter(method::made);
  }

  static boolean isCompiledAsInThePaper(Variant variant) {
    return variant.synthesis().equals(Variant.PAPER_SYNTHESIS)
        && variant.has(Axes.TROTTER_ORDER, 1)
        && variant.has(Axes.DROP_BUDGET, 0.0);
  }

  static Sample one(Samples samples, String hamiltonian) {
    return samples.named(hamiltonian).orElseThrow(MissingRowsException::new);
  }

  private Variant variant(String ordering) {
    return variants(ordering::equals).findFirst().orElseThrow(MissingRowsException::new);
  }

  Samples circuits(String ordering) {
    return circuitsOverTime(ordering).all();
  }

  Experiment circuitsOverTime(String ordering) {
    return experiment.of(variant(ordering)).byCircuit();
  }

  Samples cells(String ordering, String state, double rate) {
    return experiment
        .find(variant(ordering), state, new NoiseSetting(null, rate))
        .orElseThrow(MissingRowsException::new)
        .all();
  }

  /** A claim about the 156 is judged on all of them or not at all. */
  static Samples wholeSuite(Samples samples) {
    Samples suite = samples.where(sample -> PAPER_NAME.matcher(sample.hamiltonian()).matches());
    if (suite.list().size() != HAMILTONIANS) {
      throw new MissingRowsException();
    }
    return suite;
  }

  Curve fidelity(String ordering, Predicate<Sample> chosen) {
    Curve curve =
        circuitsOverTime(ordering).curve(variant(ordering), chosen, Sample::processFidelity);
    if (curve.points().size() < 2) {
      throw new MissingRowsException();
    }
    return curve;
  }
}
