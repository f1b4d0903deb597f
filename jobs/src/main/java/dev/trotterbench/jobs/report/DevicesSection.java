package dev.trotterbench.jobs.report;

import dev.trotterbench.device.CouplingGraph;
import dev.trotterbench.device.Topology;
import dev.trotterbench.jobs.figures.BoxFigures;
import dev.trotterbench.jobs.figures.PlacementFigure;
import dev.trotterbench.jobs.findings.Cohort;
import dev.trotterbench.jobs.findings.Experiment;
import dev.trotterbench.jobs.findings.Group;
import dev.trotterbench.jobs.findings.Listing;
import dev.trotterbench.jobs.findings.Measure;
import dev.trotterbench.jobs.findings.NoiseSetting;
import dev.trotterbench.jobs.findings.Numbers;
import dev.trotterbench.jobs.findings.Sample;
import dev.trotterbench.jobs.findings.Variant;
import dev.trotterbench.jobs.results.Selection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** An experiment's devices side by side, and where a circuit sits on each. */
final class DevicesSection {
  private static final int MAX_PLACEMENTS = 6;

  /** A wider circuit's numbers would not be legible. */
  private static final int MOST_QUBITS_SHOWN = 30;

  private DevicesSection() {}

  /** At the experiment's first time. A method that lacks some cells is in a table of its own. */
  static void compare(Page page, Experiment whole, List<Variant> bestFirst, String figurePrefix) {
    Experiment atOneTime = whole.at(whole.times().get(0)).acrossDevices();
    List<Cohort> cohorts =
        Cohort.of(atOneTime, Sample::cnots, Sample::stateFidelity).stream()
            .filter(cohort -> cohort.members().byDevice().size() > 1)
            .toList();
    if (cohorts.isEmpty()) {
      return;
    }
    page.heading("The devices side by side at t = " + Numbers.plain(whole.times().get(0)));
    for (Cohort cohort : cohorts) {
      List<String> states = cohort.members().states();
      page.paragraph(
          "Means over %s%s. A method has a line for each device on which it has them all."
              .formatted(
                  cohort.shareOf(atOneTime),
                  states.isEmpty() ? "" : ", from " + String.join(", ", states)));
      table(page, cohort, atOneTime.labels());
    }
    Cohort widest = cohorts.get(0);
    List<Variant> all =
        Variant.inOrderOf(
            bestFirst.stream().map(Variant::withoutRevision).toList(), widest.members().variants());
    List<Variant> best = all.stream().limit(SingleTimeSection.MAX_DRAWN).toList();
    Experiment drawn =
        widest.members().withFixedNames().where(group -> best.contains(group.variant()));
    page.figure(
        figurePrefix + "devices",
        "The two-qubit gates and their depth on each device, over %s%s."
            .formatted(
                widest.shareOf(atOneTime),
                best.size() < all.size() ? ", for the best " + best.size() + " methods" : ""),
        () -> BoxFigures.devices(drawn));
  }

  private static void table(Page page, Cohort cohort, Map<Variant, String> labels) {
    Experiment compared = cohort.members();
    List<Experiment> parts =
        compared.variants().stream().flatMap(one -> compared.of(one).byDevice().stream()).toList();
    Listing.Columns<Experiment> columns =
        Listing.over(parts)
            .add("Method", part -> Objects.requireNonNull(labels.get(part.variants().get(0))))
            .add("Device", Experiment::deviceName)
            .add("CNOTs", 1, part -> part.byCircuit().all().meanOfAll(Sample::cnots))
            .add(
                "Two-qubit depth",
                1,
                part -> part.byCircuit().all().meanOfAll(Sample::twoQubitDepth));
    addScore(columns, cohort, Measure.STATE_FIDELITY, Sample::stateFidelity);
    addScore(columns, cohort, Measure.LOCAL_FIDELITY, Sample::localFidelity);
    page.tableOrFold(columns.titled("Each method on each device"));
  }

  private static void addScore(
      Listing.Columns<Experiment> columns,
      Cohort cohort,
      Measure measure,
      ToDoubleFunction<Sample> score) {
    Experiment scored =
        cohort.members().keeping(sample -> Double.isFinite(score.applyAsDouble(sample)));
    for (String noise :
        scored.noiseSettings().stream().map(NoiseSetting::label).distinct().toList()) {
      Predicate<Group> isUnder = group -> group.noise().label().equals(noise);
      columns.add(
          measure.heading() + ", " + noise, 4, part -> cohort.mean(part.where(isUnder), score));
    }
  }

  /** For an experiment of one device and one time: one Hamiltonian under the best few methods. */
  static void placements(
      Page page,
      Experiment onOneDevice,
      List<Variant> bestFirst,
      Selection selection,
      String figurePrefix) {
    Experiment circuits =
        onOneDevice.byCircuit().keeping(sample -> !sample.initialLayout().isEmpty());
    Optional<Sample> shown =
        circuits
            .samples()
            .max(
                Comparator.comparingInt(
                    sample ->
                        sample.qubits() <= MOST_QUBITS_SHOWN ? sample.qubits() : -sample.qubits()));
    if (shown.isEmpty() || onOneDevice.device().isEmpty()) {
      return;
    }
    String device = onOneDevice.device().get();
    List<Variant> variants = Variant.inOrderOf(bestFirst, circuits.variants());
    List<PlacementFigure.Placement> placements = new ArrayList<>();
    for (Variant variant : variants.subList(0, Math.min(MAX_PLACEMENTS, variants.size()))) {
      Sample sample = circuits.of(variant).all().named(shown.get().hamiltonian()).orElse(null);
      if (sample != null) {
        List<Integer> layout = sample.initialLayout();
        String title = circuits.label(variant);
        graph(device, layout, selection)
            .map(graph -> new PlacementFigure.Placement(title, graph, layout, sample.qubits()))
            .ifPresent(placements::add);
      }
    }
    if (!placements.isEmpty()) {
      page.heading("Where a circuit sits on " + device);
      page.figure(
          figurePrefix + "placement",
          "The qubits on which the circuits for %s start. A number is the Hamiltonian's qubit. Every row has its own in initial_layout and final_layout."
              .formatted(shown.get().hamiltonian()),
          () -> PlacementFigure.of(placements));
    }
  }

  private static Optional<CouplingGraph> graph(
      String device, List<Integer> layout, Selection selection) {
    int qubits = Collections.max(layout) + 1;
    return Topology.named(device)
        .map(topology -> topology.graph(qubits))
        .or(
            () ->
                selection.runs().values().stream()
                    .map(run -> run.deviceEdges().get(device))
                    .filter(Objects::nonNull)
                    .reduce((earlier, later) -> later)
                    .map(pairs -> graph(pairs, qubits)));
  }

  private static CouplingGraph graph(List<List<Integer>> pairs, int leastQubits) {
    List<CouplingGraph.Edge> edges =
        pairs.stream().map(pair -> CouplingGraph.Edge.of(pair.get(0), pair.get(1))).toList();
    return new CouplingGraph(
        edges.stream().mapToInt(edge -> edge.high() + 1).reduce(leastQubits, Math::max), edges);
  }
}
