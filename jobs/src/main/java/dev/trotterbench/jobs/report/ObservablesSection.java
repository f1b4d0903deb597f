package dev.trotterbench.jobs.report;

import dev.trotterbench.jobs.figures.CurveFigure;
import dev.trotterbench.jobs.findings.Estimate;
import dev.trotterbench.jobs.findings.Experiment;
import dev.trotterbench.jobs.findings.HardwareRun;
import dev.trotterbench.jobs.findings.Listing;
import dev.trotterbench.jobs.findings.Numbers;
import dev.trotterbench.jobs.findings.Observation;
import dev.trotterbench.jobs.findings.Variant;
import dev.trotterbench.workbench.grid.Axes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a user will measure on one device: figures along whatever the grid sweeps, and the values.
 */
final class ObservablesSection {
  private static final int MAX_PANELS = 4;
  private static final int MAX_ROWS = 1000;
  private static final int MAX_OPEN_ROWS = 12;

  /** Two qubits or two Hamiltonians make no curve. */
  private static final int LEAST_FOR_A_SHAPE = 3;

  /** What tells one observation from another. */
  private enum Part {
    OBSERVABLE,
    HAMILTONIAN,
    METHOD,
    TIME,
    STATE,
    NOISE
  }

  /**
   * An observation's place on a horizontal axis.
   *
   * @param rest what is left of the part that is swept; empty if nothing is
   */
  private record Position(String across, double x, String rest) {}

  private record Placed(Observation one, Position at) {}

  private final Page page;
  private final Experiment experiment;
  private final List<Variant> bestFirst;
  private final Map<Variant, String> labels;
  private final List<Observation> all;
  private final List<HardwareRun> hardware;
  private final String figurePrefix;

  /** The experiment is on a single device. A figure's few panels go to the best methods. */
  ObservablesSection(
      Page page,
      Experiment experiment,
      List<Variant> bestFirst,
      List<HardwareRun> hardware,
      String figurePrefix) {
    this.page = page;
    this.bestFirst = bestFirst;
    this.experiment = experiment;
    this.figurePrefix = figurePrefix;
    this.hardware =
        hardware.stream().filter(run -> run.experiment().equals(experiment.name())).toList();
    labels = experiment.labels();
    all = Observation.allIn(experiment);
  }

  void write(Commands commands) {
    if (all.isEmpty()) {
      return;
    }
    all.sort(
        Comparator.comparingInt((Observation one) -> bestFirst.indexOf(one.group().variant()))
            .thenComparingDouble(one -> -one.group().time()));
    page.heading("Observables" + experiment.onDevice());
    page.paragraph(
        "Each observable has three values. The exact one is that of the true evolution. With no noise, the circuit misses it by the error of its steps. The noisy value adds the error of the noise, and is what a machine should read once readout errors are undone. An error bar holds the true value 19 times in 20, unless the value has not converged. The two errors are plotted without their signs, so that they cannot cancel.");
    table();
    figure(
        "observables-over-time",
        "Observables against time",
        Part.TIME,
        2,
        one -> Optional.of(new Position("Time", one.group().time(), "")));
    figure(
        "profile",
        "The profile over the qubits",
        Part.OBSERVABLE,
        LEAST_FOR_A_SHAPE,
        one ->
            one.qubit().stream()
                .mapToObj(qubit -> new Position("Qubit", qubit, one.withoutQubit()))
                .findFirst());
    Map<String, SweptNumber> swept =
        SweptNumber.among(experiment.hamiltonians(), commands::spelling);
    figure(
        "observables-by-parameter",
        "Observables against a parameter",
        Part.HAMILTONIAN,
        LEAST_FOR_A_SHAPE,
        one ->
            Optional.ofNullable(swept.get(one.sample().hamiltonian()))
                .map(own -> new Position(own.name(), own.value(), own.family())));
    List<Variant> methods =
        experiment.variants().stream().map(Variant::withoutSteps).distinct().toList();
    Map<Variant, String> names =
        methods.stream()
            .collect(Collectors.toMap(method -> method, method -> method.labelAmong(methods)));
    figure(
        "error-by-steps",
        "The two errors against the steps",
        Part.METHOD,
        2,
        one ->
            one.group()
                .variant()
                .place()
                .find(Axes.STEPS)
                .map(
                    steps ->
                        new Position(
                            "Steps",
                            steps,
                            Objects.requireNonNull(
                                names.get(one.group().variant().withoutSteps())))));
  }

  private void table() {
    Listing table = Observation.table(all.stream().limit(MAX_ROWS).toList(), experiment);
    if (all.size() <= MAX_OPEN_ROWS) {
      page.cards(table.titled("The values" + experiment.onDevice()), false);
    } else {
      page.foldedTable(
          table.titled(
              (all.size() > MAX_ROWS ? "The first " + MAX_ROWS + " of the " : "The ")
                  + all.size()
                  + " values"
                  + experiment.onDevice()));
    }
  }

  /** A panel for each set of observations that differ only in their positions. */
  private void figure(
      String name,
      String title,
      Part swept,
      int leastPoints,
      Function<Observation, Optional<Position>> position) {
    Map<List<String>, List<Placed>> slices = new LinkedHashMap<>();
    // Of a row of qubits, the middle ones say the most.
    for (Observation one :
        all.stream()
            .sorted(
                Comparator.comparingInt(
                        (Observation one) -> bestFirst.indexOf(one.group().variant()))
                    .thenComparingInt(
                        one ->
                            one.qubit().isEmpty()
                                ? -1
                                : Math.abs(one.qubit().getAsInt() - one.sample().qubits() / 2)))
            .toList()) {
      position
          .apply(one)
          .ifPresent(
              at ->
                  slices
                      .computeIfAbsent(
                          Stream.of(Part.values())
                              .map(part -> part == swept ? at.rest : words(part, one))
                              .toList(),
                          unseen -> new ArrayList<>())
                      .add(new Placed(one, at)));
    }
    slices
        .values()
        .removeIf(slice -> slice.stream().map(Placed::at).distinct().count() < leastPoints);
    List<List<String>> shown = slices.keySet().stream().limit(MAX_PANELS).toList();
    if (shown.isEmpty()) {
      return;
    }
    List<String> shared = new ArrayList<>(shown.get(0).subList(1, Part.values().length));
    shown.forEach(shared::retainAll);
    shared.remove("");
    List<CurveFigure.Panel> panels = new ArrayList<>();
    for (List<String> parts : shown) {
      List<Placed> slice = Objects.requireNonNull(slices.get(parts));
      panels.add(
          new CurveFigure.Panel(
              parts.stream().filter(part -> !part.isEmpty() && !shared.contains(part)).toList(),
              slice.get(0).at.across,
              swept == Part.METHOD ? "Size of the error" : "Expectation value",
              swept == Part.METHOD ? errors(slice) : values(slice)));
    }
    page.heading(title + experiment.onDevice());
    page.figure(
        figurePrefix + name,
        title
            + (shared.isEmpty() ? "" : ": " + String.join(", ", shared))
            + "."
            + (slices.size() > shown.size()
                ? " These are %d of %d such plots, the best methods first."
                    .formatted(shown.size(), slices.size())
                : ""),
        () -> CurveFigure.of(panels));
  }

  private String words(Part part, Observation one) {
    return switch (part) {
      case OBSERVABLE -> one.values().observable();
      case HAMILTONIAN -> one.sample().hamiltonian();
      case METHOD -> Objects.requireNonNull(labels.get(one.group().variant()));
      case TIME -> "t = " + Numbers.plain(one.group().time());
      case STATE -> "from " + one.group().state();
      case NOISE -> one.group().noise().label() + " noise";
    };
  }

  private List<CurveFigure.Line> values(List<Placed> slice) {
    List<CurveFigure.Line> lines =
        new ArrayList<>(
            List.of(
                line("exact", slice, one -> one.values().exact()),
                line("no noise", slice, one -> one.values().noiseless()),
                line("noisy", slice, one -> one.values().noisy())));
    Map<String, List<CurveFigure.Dot>> machines = new TreeMap<>();
    for (Placed placed : slice) {
      Observation one = placed.one;
      for (HardwareRun run : hardware) {
        run.observed().stream()
            .filter(
                read ->
                    read.observable().equals(one.values().observable())
                        && run.isSimulatedBy(one.group(), one.sample()))
            .forEach(
                read ->
                    machines
                        .computeIfAbsent(run.backend(), unseen -> new ArrayList<>())
                        .add(new CurveFigure.Dot(placed.at.x, read.noisy())));
      }
    }
    machines.forEach(
        (machine, dots) -> lines.add(new CurveFigure.Line("measured on " + machine, false, dots)));
    return lines;
  }

  private static List<CurveFigure.Line> errors(List<Placed> slice) {
    return List.of(
        line("their sum", slice, one -> one.errorOfSteps().size().plus(one.errorOfNoise().size())),
        line("error of the steps", slice, one -> one.errorOfSteps().size()),
        line("error of the noise", slice, one -> one.errorOfNoise().size()));
  }

  private static CurveFigure.Line line(
      String name, List<Placed> slice, Function<Observation, Estimate> value) {
    return new CurveFigure.Line(
        name,
        true,
        slice.stream()
            .map(placed -> new CurveFigure.Dot(placed.at.x, value.apply(placed.one)))
            .toList());
  }
}
