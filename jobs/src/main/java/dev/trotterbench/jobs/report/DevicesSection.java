package dev.trotterbench.jobs.report;

import dev.trotterbench.device.CouplingGraph;
import dev.trotterbench.device.Topology;
import dev.trotterbench.jobs.figures.BoxFigures;
import dev.trotterbench.jobs.figures.PlacementFigure;
import dev.trotterbench.jobs.findings.Cohort;
import dev.trotterbench.jobs.findings.Experiment;
import dev.trotterbench.jobs.findings.NoiseSetting;
import dev.trotterbench.jobs.findings.Numbers;
import dev.trotterbench.jobs.findings.Sample;
import dev.trotterbench.jobs.findings.Samples;
import dev.trotterbench.jobs.findings.Variant;
import dev.trotterbench.jobs.results.Selection;
import dev.trotterbench.workbench.rows.Column;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** An experiment's devices side by side, and where a circuit sits on each. */
final class DevicesSection {
  private static final int MAX_PLACEMENTS = 6;

  /** A wider circuit's numbers would not be legible. */
  private static final int MOST_QUBITS_SHOWN = 30;

  private DevicesSection() {}

  /** At the experiment's first time. A method that lacks some cells is in a table of its own. */
  static void compare(Page page, Experiment whole, String figurePrefix) {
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
    page.figure(
        figurePrefix + "devices",
        "The two-qubit gates and their depth on each device, over %s."
            .formatted(widest.shareOf(atOneTime)),
        () -> BoxFigures.devices(widest.members()));
  }

  private static void table(Page page, Cohort cohort, Map<Variant, String> labels) {
    Experiment compared = cohort.members();
    List<String> noises =
        compared.keeping(sample -> Double.isFinite(sample.stateFidelity())).noiseSettings().stream()
            .map(NoiseSetting::label)
            .distinct()
            .toList();
    List<String> header = new ArrayList<>(List.of("Method", "Device", "CNOTs", "Two-qubit depth"));
    noises.forEach(noise -> header.add("State fidelity, " + noise));
    List<List<String>> rows = new ArrayList<>();
    for (Variant variant : compared.variants()) {
      for (Experiment part : compared.of(variant).byDevice()) {
        Samples circuits = part.byCircuit().all();
        List<String> row =
            new ArrayList<>(
                List.of(
                    Objects.requireNonNull(labels.get(variant)),
                    part.device().orElse("all-to-all"),
                    Numbers.fixed(circuits.meanOfAll(Sample::cnots), 1),
                    Numbers.fixed(circuits.meanOfAll(s -> s.get(Column.TWO_QUBIT_DEPTH)), 1)));
        for (String noise : noises) {
          Experiment cells = part.where(group -> group.noise().label().equals(noise));
          row.add(Numbers.fixed(cohort.mean(cells, Sample::stateFidelity), 4));
        }
        rows.add(row);
      }
    }
    page.table(header, rows);
  }

  /** For an experiment of one device and one time: one Hamiltonian under the first few methods. */
  static void placements(
      Page page, Experiment onOneDevice, Selection selection, String figurePrefix) {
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
    List<Variant> variants = circuits.variants();
    List<PlacementFigure.Placement> placements = new ArrayList<>();
    for (Variant variant : variants.subList(0, Math.min(MAX_PLACEMENTS, variants.size()))) {
      circuits
          .of(variant)
          .all()
          .named(shown.get().hamiltonian())
          .ifPresent(
              sample ->
                  graph(device, sample.initialLayout(), selection)
                      .ifPresent(
                          graph ->
                              placements.add(
                                  new PlacementFigure.Placement(
                                      variant.labelAmong(variants),
                                      graph,
                                      sample.initialLayout(),
                                      sample.qubits()))));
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
