package dev.trotterbench.jobs.report;

import dev.trotterbench.jobs.claims.SixMolecules;
import dev.trotterbench.jobs.figures.BoxFigures;
import dev.trotterbench.jobs.figures.Figure;
import dev.trotterbench.jobs.figures.TradeOffFigures;
import dev.trotterbench.jobs.figures.TrendFigures;
import dev.trotterbench.jobs.findings.Answer;
import dev.trotterbench.jobs.findings.Box;
import dev.trotterbench.jobs.findings.Cohort;
import dev.trotterbench.jobs.findings.Experiment;
import dev.trotterbench.jobs.findings.HardwareRun;
import dev.trotterbench.jobs.findings.Listing;
import dev.trotterbench.jobs.findings.MachineRuns;
import dev.trotterbench.jobs.findings.MeansRow;
import dev.trotterbench.jobs.findings.Measure;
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
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** The figures and means of an experiment at one time on one device. */
final class SingleTimeSection {
  /** As many as there are colours that are easy to tell apart. */
  static final int MAX_DRAWN = 8;

  /** Fewer sizes of Hamiltonian than this show no trend. */
  private static final int MIN_SIZES = 4;

  /** A figure is drawn again for methods that lack some Hamiltonians, but not without end. */
  private static final int MAX_PARTS = 3;

  private final Page page;
  private final Experiment atOneTime;
  private final String figurePrefix;
  private final Answer answer;
  private final String at;

  SingleTimeSection(Page page, Experiment atOneTime, Answer answer, String figurePrefix) {
    this.page = page;
    this.atOneTime = atOneTime;
    this.figurePrefix = figurePrefix;
    this.answer = answer;
    at = atOneTime.whereAndWhen();
  }

  void write(List<HardwareRun> hardware) {
    Experiment drawn = fitting(atOneTime);
    Experiment circuits = atOneTime.byCircuit();
    if (circuits.variants().size() > MAX_DRAWN) {
      page.notice(
          "The figures"
              + at
              + " show the best "
              + MAX_DRAWN
              + " methods, and the tables have all.");
    }
    if (drawn.has(Sample::infidelity)) {
      infidelity(drawn, hardware);
    }
    if (drawn.has(Sample::stateFidelity)) {
      stateFidelity(drawn, answer.rankings());
    }
    if (drawn.has(Sample::localFidelity)) {
      localFidelity(drawn);
    }
    circuitFigures(fitting(circuits));
    for (Cohort cohort : Cohort.of(circuits, Sample::cnots, Sample::processFidelity)) {
      circuitTable(circuits, cohort);
    }
    new PairedTables(page, atOneTime).write(answer.bestFirst());
  }

  /** The best methods, with a star on the winners. */
  private Experiment fitting(Experiment experiment) {
    List<Variant> best =
        Variant.inOrderOf(answer.bestFirst(), experiment.variants()).stream()
            .limit(MAX_DRAWN)
            .toList();
    Set<Variant> winners = answer.winners();
    return experiment
        .where(group -> best.contains(group.variant()))
        .starring(method -> method.isAmong(winners));
  }

  private void localFidelity(Experiment drawn) {
    page.heading("Local fidelity" + at);
    boxesByState(
        drawn,
        Sample::localFidelity,
        "local-fidelity",
        "How well one qubit comes through the evolution, from 0.25 for pure noise to 1. It is the same from every initial state. Values that have not converged are not drawn, and the ranking has the error bars.",
        BoxFigures::localFidelity);
    meansTable(Measure.LOCAL_FIDELITY, Sample::localFidelity, Sample::controlLocalFidelity);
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
              + (answer.winners().isEmpty() ? "" : " ★ marks a winner of the ranking.")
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
    List<ParetoFront> fronts =
        isCalibrated ? ParetoFront.of(atOneTime) : ParetoFront.byCnots(atOneTime.byCircuit());
    fronts.stream()
        .findFirst()
        .filter(front -> front.points().stream().filter(ParetoFront.Mean::hasError).count() > 1)
        .ifPresent(
            front ->
                page.figure(
                    figurePrefix + "pareto",
                    "Noise against Trotter error, as means over %s. The line is the Pareto front: no other method has less of both than one on it. A method is left out if it lacks any of these Hamiltonians, falls short, or has an unknown error."
                        .formatted(front.cohort().shareOf(atOneTime)),
                    () ->
                        TradeOffFigures.pareto(
                            isCalibrated ? fitting(atOneTime) : circuits, front)));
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
    record Row(MeansRow means, Variant method, Box box, boolean isBest) {}
    List<Row> rows = new ArrayList<>();
    for (MeansRow means : MeansRow.of(atOneTime, figure)) {
      Experiment members = means.cohort().members();
      Optional<Ranking> ranking = Ranking.by(measure, members).filter(r -> r.winner().isPresent());
      for (Variant method : Variant.inOrderOf(answer.bestFirst(), members.variants())) {
        Box box = Objects.requireNonNull(members.of(method).groups().get(0).box(figure));
        // A method that has not converged is missing here, and may be the better.
        boolean isBest =
            (measure != Measure.LOCAL_FIDELITY || answer.winners().contains(method))
                && ranking
                    .flatMap(r -> r.find(method).filter(own -> r.place(own) == 1))
                    .isPresent();
        rows.add(new Row(means, method, box, isBest));
      }
    }
    Map<Variant, String> labels = atOneTime.labels();
    page.foldedTable(
        Listing.over(rows)
            .add("Initial state", row -> row.means.state())
            .add("Error rate", row -> row.means.noise().label())
            .add("Method", row -> Objects.requireNonNull(labels.get(row.method)))
            .add(
                "Mean",
                row ->
                    new Page.Marked(measure.format(row.box.mean()), row.isBest ? "best" : "number"))
            .add("Median", 4, row -> row.box.median())
            .add("Lower quartile", 4, row -> row.box.q1())
            .add("Upper quartile", 4, row -> row.box.q3())
            .add("Doing nothing", 4, row -> row.means.control(control))
            .add("Hamiltonians", row -> row.means.cohort().hamiltonians())
            .titled(
                "%s%s in numbers, with a clearly best mean in bold"
                    .formatted(measure.heading(), atOneTime.onDevice())));
  }

  private void circuitTable(Experiment circuits, Cohort cohort) {
    Map<Variant, String> labels = circuits.labels();
    Function<Variant, Samples> of = variant -> cohort.members().of(variant).all();
    page.tableOrFold(
        Listing.over(Variant.inOrderOf(answer.bestFirst(), cohort.members().variants()))
            .add("Method", one -> Objects.requireNonNull(labels.get(one)))
            .add(
                "Mean process fidelity", 4, one -> of.apply(one).meanOfAll(Sample::processFidelity))
            .add("Mean CNOTs", 1, one -> of.apply(one).mean(Sample::cnots))
            .add(
                "Median CNOTs",
                1,
                one ->
                    Objects.requireNonNull(
                            Box.of(of.apply(one).list().stream().mapToDouble(Sample::cnots)))
                        .median())
            .add("Total CNOTs", 0, one -> of.apply(one).statistics(Sample::cnots).getSum())
            .add("Mean saving (%)", 1, one -> of.apply(one).meanOfAll(Sample::gateReduction))
            .titled(
                "Each method's circuits"
                    + atOneTime.onDevice()
                    + ", over "
                    + cohort.shareOf(circuits)));
  }
}
