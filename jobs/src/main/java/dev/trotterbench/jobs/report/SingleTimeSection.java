package dev.trotterbench.jobs.report;

import dev.trotterbench.jobs.claims.SixMolecules;
import dev.trotterbench.jobs.figures.BoxFigures;
import dev.trotterbench.jobs.figures.Figure;
import dev.trotterbench.jobs.figures.TradeOffFigures;
import dev.trotterbench.jobs.figures.TrendFigures;
import dev.trotterbench.jobs.findings.Cohort;
import dev.trotterbench.jobs.findings.Experiment;
import dev.trotterbench.jobs.findings.HardwareRun;
import dev.trotterbench.jobs.findings.Listing;
import dev.trotterbench.jobs.findings.MachineRuns;
import dev.trotterbench.jobs.findings.MeansRow;
import dev.trotterbench.jobs.findings.Measure;
import dev.trotterbench.jobs.findings.Numbers;
import dev.trotterbench.jobs.findings.ParetoFront;
import dev.trotterbench.jobs.findings.Ranking;
import dev.trotterbench.jobs.findings.Sample;
import dev.trotterbench.jobs.findings.Samples;
import dev.trotterbench.jobs.findings.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** The figures and means of an experiment at one time on one device. */
final class SingleTimeSection {
  /** As many as there are colours. */
  private static final int MAX_DRAWN = 24;

  /** Fewer sizes of Hamiltonian than this show no trend. */
  private static final int MIN_SIZES = 4;

  /** A figure is drawn again for methods that lack some Hamiltonians, but not without end. */
  private static final int MAX_PARTS = 3;

  private final Page page;
  private final Experiment atOneTime;
  private final String figurePrefix;
  private final List<Variant> variants;
  private final String at;

  SingleTimeSection(Page page, Experiment atOneTime, String figurePrefix) {
    this.page = page;
    this.atOneTime = atOneTime;
    this.figurePrefix = figurePrefix;
    variants = atOneTime.variants();
    at = atOneTime.whereAndWhen();
  }

  void write(List<Ranking> rankings, List<HardwareRun> hardware) {
    Experiment drawn = fitting(atOneTime);
    Experiment circuits = atOneTime.byCircuit();
    if (circuits.variants().size() > MAX_DRAWN) {
      page.notice(
          "The figures have room for the first " + MAX_DRAWN + " methods; the tables have all.");
    }
    if (drawn.has(Sample::infidelity)) {
      infidelity(drawn, hardware);
    }
    if (drawn.has(Sample::stateFidelity)) {
      stateFidelity(drawn, rankings);
    }
    circuitFigures(fitting(circuits));
    for (Cohort cohort : Cohort.of(circuits, Sample::cnots, Sample::processFidelity)) {
      circuitTable(circuits, cohort);
    }
    new PairedTables(page, atOneTime).write();
  }

  private static Experiment fitting(Experiment experiment) {
    List<Variant> first = experiment.variants().stream().limit(MAX_DRAWN).toList();
    return experiment.where(group -> first.contains(group.variant()));
  }

  private void infidelity(Experiment drawn, List<HardwareRun> hardware) {
    List<MachineRuns> machines = new ArrayList<>();
    SixMolecules.quotedIn(drawn).ifPresent(machines::add);
    List<MachineRuns> imported = MachineRuns.in(drawn, hardware);
    machines.addAll(imported);
    page.heading("Hellinger infidelity" + at);
    boxesByState(
        drawn,
        Sample::infidelity,
        "hellinger-infidelity",
        "Lower is better; each panel has its own scale. Boxes span the quartiles over the Hamiltonians, in the legend's order; whiskers reach the last value within 1.5 interquartile ranges, and circles are the rest. Fewer than five values are drawn as points."
            + (imported.size() < machines.size()
                ? " Diamonds are the paper's own ion-trap results, quoted from its Table II."
                : "")
            + (imported.isEmpty()
                ? ""
                : " Each imported machine's runs stand over the rate that fits them best."),
        part -> BoxFigures.infidelity(part, machines));
    page.paragraph(
        "This is the paper's measure. It compares measured outcomes and cannot see phases, so doing nothing often scores better than a real circuit. Do not choose a method by it alone."
            + (atOneTime.device().isPresent()
                ? " Doing nothing has the best of the methods' layouts."
                : ""));
    meansTable(Measure.HELLINGER_INFIDELITY, Sample::infidelity, Sample::controlInfidelity);
  }

  private void stateFidelity(Experiment drawn, List<Ranking> rankings) {
    page.heading("State fidelity" + at);
    boxesByState(
        drawn,
        Sample::stateFidelity,
        "state-fidelity",
        "The overlap of the noisy state with the exact one. Higher is better. The boxes are drawn as above.",
        BoxFigures::stateFidelity);
    meansTable(Measure.STATE_FIDELITY, Sample::stateFidelity, Sample::controlStateFidelity);
    List<Ranking> byFidelity =
        rankings.stream().filter(ranking -> ranking.measure() == Measure.STATE_FIDELITY).toList();
    if (!byFidelity.isEmpty()) {
      page.heading("Where the fidelity is lost" + at);
      page.figure(
          figurePrefix + "loss",
          "One minus the mean state fidelity, over the cells of the ranking. The solid part is lost even with no noise: that is the Trotter error, with any dropped terms. Noise adds the pale part; a pale part below zero means that noise helped. A method that is not ranked has no bar.",
          () -> TradeOffFigures.loss(drawn, byFidelity));
    }
  }

  private void boxesByState(
      Experiment drawn,
      ToDoubleFunction<Sample> figure,
      String name,
      String caption,
      Function<Experiment, Figure> drawing) {
    Map<Integer, List<Cohort>> parts =
        MeansRow.of(drawn, figure).stream()
            .collect(
                Collectors.groupingBy(
                    MeansRow::depth,
                    TreeMap::new,
                    Collectors.mapping(MeansRow::cohort, Collectors.toList())));
    inParts(drawn, List.copyOf(parts.values()), name, caption, drawing);
  }

  /** A figure for each part, in which only the members of its cohorts are drawn. */
  private void inParts(
      Experiment drawn,
      List<List<Cohort>> parts,
      String name,
      String caption,
      Function<Experiment, Figure> drawing) {
    for (int i = 0; i < Math.min(MAX_PARTS, parts.size()); i++) {
      List<Cohort> cohorts = parts.get(i);
      Experiment part =
          drawn.showingOnly(
              cohorts.stream().flatMap(cohort -> cohort.members().groups().stream()).toList());
      String over =
          cohorts.stream()
              .map(cohort -> cohort.shareOf(drawn))
              .distinct()
              .collect(Collectors.joining(" or "));
      page.figure(
          figurePrefix + name + (i == 0 ? "" : "-part-" + (i + 1)),
          caption
              + (parts.size() > 1
                  ? " This is over " + over + ". A method that lacks any of them is not drawn."
                  : ""),
          () -> drawing.apply(part));
    }
  }

  private void circuitFigures(Experiment circuits) {
    page.heading("Circuits" + at);
    // A calibration has one noise setting, whose chance of no error depends on the state too.
    boolean isCalibrated = atOneTime.noiseSettings().stream().allMatch(n -> n.errorRate() == null);
    ParetoFront.of(isCalibrated ? fitting(atOneTime) : circuits).stream()
        .findFirst()
        .filter(front -> front.points().stream().filter(ParetoFront.Mean::hasError).count() > 1)
        .ifPresent(
            front ->
                page.figure(
                    figurePrefix + "pareto",
                    "Noise against Trotter error, as means over %s. The line is the Pareto front: no other method has less of both than one on it. A method is left out if it lacks any of these Hamiltonians, falls short, or has an unknown error."
                        .formatted(front.cohort().shareOf(circuits)),
                    () -> TradeOffFigures.pareto(circuits.variants(), front)));
    List<List<Cohort>> parts =
        Cohort.of(circuits, Sample::cnots, Sample::processFidelity).stream().map(List::of).toList();
    inParts(
        circuits,
        parts,
        "circuits",
        "Process fidelity, with no noise, and two-qubit gates of the evolution.",
        BoxFigures::circuits);
    if (!atOneTime.has(Sample::infidelity)
        && circuits.samples().map(Sample::terms).distinct().count() >= MIN_SIZES) {
      inParts(
          circuits,
          Cohort.of(circuits, Sample::cnots).stream().map(List::of).toList(),
          "by-terms",
          "CNOTs saved against star + ancilla with no cancellation. A mark is the mean over the Hamiltonians of one size.",
          TrendFigures::gateReduction);
    }
  }

  private void meansTable(
      Measure measure, ToDoubleFunction<Sample> figure, ToDoubleFunction<Sample> control) {
    List<String> header = new ArrayList<>(List.of("Initial state", "Error rate", "Hamiltonians"));
    header.addAll(atOneTime.labels().values());
    header.add("doing nothing");
    List<List<Object>> rows = new ArrayList<>();
    for (MeansRow means : MeansRow.of(atOneTime, figure)) {
      Cohort cohort = means.cohort();
      Optional<Ranking> ranking =
          Ranking.by(measure, cohort.members()).filter(r -> r.winner().isPresent());
      List<Object> row =
          new ArrayList<>(List.of(means.state(), means.noise().label(), cohort.hamiltonians()));
      for (Variant variant : variants) {
        boolean isBest =
            ranking.flatMap(r -> r.find(variant).filter(own -> r.place(own) == 1)).isPresent();
        row.add(
            new Page.Marked(
                Numbers.fixed(cohort.mean(variant, figure), 4), isBest ? "best" : "number"));
      }
      row.add(Numbers.fixed(means.control(control), 4));
      rows.add(row);
    }
    String title = "Mean %s, in bold where a method is the best beyond shot noise";
    page.foldedTable(new Listing(title.formatted(measure.words()), header, rows));
  }

  private void circuitTable(Experiment circuits, Cohort cohort) {
    Map<Variant, String> labels = circuits.labels();
    Function<Variant, Samples> of = variant -> cohort.members().of(variant).all();
    page.table(
        Listing.over(cohort.members().variants())
            .add("Method", one -> Objects.requireNonNull(labels.get(one)))
            .add(
                "Mean process fidelity", 4, one -> of.apply(one).meanOfAll(Sample::processFidelity))
            .add("Mean CNOTs", 1, one -> of.apply(one).mean(Sample::cnots))
            .add("Total CNOTs", 0, one -> of.apply(one).statistics(Sample::cnots).getSum())
            .add("Mean saving (%)", 1, one -> of.apply(one).meanOfAll(Sample::gateReduction))
            .titled("Over " + cohort.shareOf(circuits)));
  }
}
