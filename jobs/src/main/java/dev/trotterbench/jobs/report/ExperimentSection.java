package dev.trotterbench.jobs.report;

import dev.trotterbench.common.Amounts;
import dev.trotterbench.jobs.figures.TrendFigures;
import dev.trotterbench.jobs.findings.Answer;
import dev.trotterbench.jobs.findings.Experiment;
import dev.trotterbench.jobs.findings.Findings;
import dev.trotterbench.jobs.findings.Group;
import dev.trotterbench.jobs.findings.Listing;
import dev.trotterbench.jobs.findings.Numbers;
import dev.trotterbench.jobs.findings.Sample;
import dev.trotterbench.jobs.findings.Variant;
import dev.trotterbench.jobs.results.Manifest;
import dev.trotterbench.jobs.results.Selection;
import dev.trotterbench.workbench.files.Location;
import dev.trotterbench.workbench.grid.Axes;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One experiment's part of the page. Its rows, and not its name, decide what is shown. */
final class ExperimentSection {
  private static final int MAX_PANELS = 4;
  private static final int MAX_NOTES = 200;
  private static final int MAX_NAMED = 3;

  private final Page page;
  private final Experiment experiment;
  private final Commands commands;
  private final Experiment circuits;
  private final List<Variant> variants;
  private final List<Double> times;
  private final List<String> hamiltonians;
  private final Map<Double, Answer> answers = new TreeMap<>();

  /** The experiment is the part of one on a single device. */
  private ExperimentSection(Page page, Experiment experiment, Commands commands) {
    this.page = page;
    this.commands = commands;
    this.experiment = experiment;
    circuits = experiment.byCircuit();
    variants = circuits.variants();
    times = experiment.times();
    hamiltonians = experiment.hamiltonians();
  }

  static void write(Page page, Experiment whole, Findings findings, Location folder) {
    page.section(whole.name().equals(Selection.MAIN) ? "Benchmark" : whole.name());
    Commands commands = new Commands(findings.selection(), whole.name());
    List<ExperimentSection> devices =
        whole.byDevice().stream()
            .map(part -> new ExperimentSection(page, part.withFixedNames(), commands))
            .toList();
    devices.forEach(ExperimentSection::answer);
    OlderRowsNotice.write(page, whole, findings.selection(), folder);
    DevicesSection.compare(
        page,
        whole,
        Variant.takingTurns(devices.stream().map(ExperimentSection::bestFirst).toList()),
        figurePrefix(whole));
    devices.forEach(device -> device.details(findings));
  }

  private void answer() {
    for (double time : experiment.isRanked() ? experiment.shownTimes() : List.<Double>of()) {
      Experiment atOneTime = experiment.at(time);
      Answer answer = new Answer(atOneTime);
      answers.put(time, answer);
      AnswerSection.write(page, atOneTime, answer, commands);
    }
    page.define(Glossary.of(experiment));
  }

  private void details(Findings findings) {
    introduce(findings.selection());
    List<Variant> bestFirst = bestFirst();
    new ObservablesSection(page, experiment, bestFirst, findings.hardware(), figureName(""))
        .write(commands);
    answers.forEach(
        (time, answer) ->
            new SingleTimeSection(
                    page,
                    experiment.at(time),
                    answer,
                    figureName(times.size() > 1 ? "t" + Numbers.plain(time) + "-" : ""))
                .write(findings.hardware()));
    DevicesSection.placements(
        page, experiment.at(times.get(0)), bestFirst, findings.selection(), figureName(""));
    if (times.size() > 1 && (searchesSteps() || experiment.has(Sample::processFidelity))) {
      overTime();
    }
    List<Double> shown = experiment.shownTimes();
    ScoresTable.write(page, experiment.where(group -> shown.contains(group.time())));
    listNotes();
  }

  /** Every method, by its place at the last time. */
  private List<Variant> bestFirst() {
    Answer last = answers.get(times.get(times.size() - 1));
    return Stream.concat(
            last == null ? Stream.empty() : last.bestFirst().stream(),
            experiment.variants().stream())
        .distinct()
        .toList();
  }

  private void introduce(Selection selection) {
    page.heading("What was run" + experiment.onDevice());
    Manifest run = selection.latestRun(experiment.name()).orElse(null);
    page.paragraph(
        "%s: %s%s under %s%s%s."
            .formatted(
                Amounts.count(experiment.samples().count(), "cell"),
                Amounts.count(hamiltonians.size(), "Hamiltonian"),
                hamiltonians.size() <= MAX_NAMED
                    ? " (" + String.join(", ", hamiltonians) + ")"
                    : "",
                Amounts.count(experiment.variants().size(), "method"),
                experiment.onDevice(),
                run == null ? "" : ", with " + Selection.sampling(run)));
    if (experiment.groups().stream()
        .anyMatch(group -> group.samples().size() < hamiltonians.size())) {
      page.notice(
          "Not every method, state and rate has every Hamiltonian, so some tables and figures come in parts. Within a part, the methods of one state and rate are compared on the same Hamiltonians.");
    }
    if (times.size() > experiment.shownTimes().size()) {
      page.paragraph(
          "What is shown for a single time is for the first, the middle and the last of the %s. 'trotterbench sql' reads them all."
              .formatted(Amounts.count(times.size(), "time")));
    }
  }

  private boolean searchesSteps() {
    return variants.stream().anyMatch(variant -> variant.place().has(Axes.DIAMOND_TARGET));
  }

  private void overTime() {
    Map<String, Predicate<Sample>> panels = new LinkedHashMap<>();
    if (hamiltonians.size() <= MAX_PANELS) {
      hamiltonians.forEach(name -> panels.put(name, sample -> sample.hamiltonian().equals(name)));
    } else {
      Set<Set<String>> sets = new HashSet<>(Set.of(Set.copyOf(hamiltonians)));
      panels.put("Mean of " + hamiltonians.size() + " Hamiltonians", sample -> true);
      for (Variant variant : variants) {
        Set<String> own = new HashSet<>(hamiltonians);
        circuits.of(variant).groups().forEach(group -> own.retainAll(namesIn(group)));
        if (!own.isEmpty() && panels.size() < MAX_PANELS && sets.add(own)) {
          panels.put(
              "Mean of the %d that %s has".formatted(own.size(), circuits.label(variant)),
              sample -> own.contains(sample.hamiltonian()));
        }
      }
    }
    page.heading("As time grows" + experiment.onDevice());
    if (searchesSteps()) {
      page.figure(
          figureName("cnots-over-time"),
          "CNOTs of the circuit with the fewest steps that reaches the diamond distance asked for.",
          () -> TrendFigures.cnotsOverTime(circuits, panels));
      cnotTable();
    } else {
      page.figure(
          figureName("fidelity-over-time"),
          "Process fidelity, |Tr(U†V)|²/d², with the number of steps held fixed.",
          () -> TrendFigures.fidelityOverTime(circuits, panels));
      integralTable(panels);
    }
  }

  private static Set<String> namesIn(Group group) {
    return group.samples().stream().map(Sample::hamiltonian).collect(Collectors.toSet());
  }

  private void cnotTable() {
    Listing.Columns<Double> columns = Listing.over(times).add("Time", Numbers::plain);
    circuits
        .labels()
        .forEach(
            (variant, label) -> {
              Map<Double, Double> means =
                  circuits.curve(variant, sample -> true, Sample::cnots).points();
              columns.add(label, 1, time -> means.getOrDefault(time, Double.NaN));
            });
    page.foldedTable(
        columns.titled(
            "Mean CNOTs"
                + experiment.onDevice()
                + " at each time, where a method has every Hamiltonian"));
  }

  private void integralTable(Map<String, Predicate<Sample>> panels) {
    Listing.Columns<Variant> columns = Listing.over(variants).add("Method", circuits::label);
    panels.forEach(
        (title, chosen) -> columns.add(title, 4, one -> circuits.normalisedFidelity(one, chosen)));
    String meaning = "Normalised fidelity: its integral over time, divided by the span of time";
    if (variants.size() > MAX_PANELS) {
      page.figure(
          figureName("normalised-fidelity"),
          meaning + ".",
          () -> TrendFigures.normalisedFidelity(circuits));
      page.foldedTable(
          columns.titled("Normalised fidelity" + experiment.onDevice() + ", as a table"));
    } else {
      page.table(columns.titled(meaning + "," + experiment.onDevice()));
    }
  }

  private void listNotes() {
    List<List<Object>> notes =
        experiment
            .samples()
            .filter(sample -> sample.notes() != null)
            .map(sample -> List.<Object>of(sample.hamiltonian(), String.valueOf(sample.notes())))
            .distinct()
            .limit(MAX_NOTES)
            .toList();
    if (!notes.isEmpty()) {
      page.notice(
          "Some rows carry a note, such as too few shots or a cell that was not simulated.");
      String title = notes.size() < MAX_NOTES ? "The notes" : "The first notes";
      page.foldedTable(
          new Listing(title + experiment.onDevice(), List.of("Hamiltonian", "Note"), notes));
    }
  }

  private String figureName(String kind) {
    return figurePrefix(experiment)
        + experiment.device().map(device -> device + "-").orElse("")
        + kind;
  }

  private static String figurePrefix(Experiment experiment) {
    return experiment.name().equals(Selection.MAIN) ? "" : experiment.name() + "-";
  }
}
