package dev.trotterbench.jobs.cli;

import dev.trotterbench.common.Amounts;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.jobs.findings.Answer;
import dev.trotterbench.jobs.findings.Cohort;
import dev.trotterbench.jobs.findings.Experiment;
import dev.trotterbench.jobs.findings.Findings;
import dev.trotterbench.jobs.findings.Listing;
import dev.trotterbench.jobs.findings.MeansRow;
import dev.trotterbench.jobs.findings.NoiseSetting;
import dev.trotterbench.jobs.findings.Numbers;
import dev.trotterbench.jobs.findings.Observation;
import dev.trotterbench.jobs.findings.Sample;
import dev.trotterbench.jobs.findings.Variant;
import dev.trotterbench.jobs.results.Selection;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.Grid;
import dev.trotterbench.workbench.grid.Point;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What {@code run} prints: the means and the ranking of the run's own cells. Where the folder holds
 * more, it adds the answer for them all.
 */
final class MeansTable {
  /** A longer sweep of times is summed up by its mean. */
  private static final int MAX_TIMES = 8;

  /** The report answers for each of more Hamiltonians than this. */
  private static final int MAX_HAMILTONIANS = 10;

  private static final int MAX_OBSERVATIONS = 24;

  private final Experiment experiment;
  private final PrintWriter out;

  /** The experiment is the part of one on a single device. */
  private MeansTable(Experiment experiment, PrintWriter out) {
    this.experiment = experiment;
    this.out = out;
  }

  static void print(Findings findings, Grid grid, PrintWriter out) {
    Set<String> names =
        grid.hamiltonians().stream().map(NamedHamiltonian::name).collect(Collectors.toSet());
    Set<Point> methods = grid.circuits().stream().map(Variant::placeOf).collect(Collectors.toSet());
    Set<@Nullable Double> times = new HashSet<>(grid.values(Axes.TIME));
    Set<@Nullable String> states = new HashSet<>(grid.values(Axes.STATE));
    Set<NoiseSetting> noises =
        grid.circuits().stream()
            .map(circuit -> circuit.with(Axes.TIME, null))
            .distinct()
            .flatMap(circuit -> grid.cells(circuit).stream())
            .map(NoiseSetting::of)
            .collect(Collectors.toSet());
    Experiment folder =
        findings.experiment(grid.circuits().get(0).find(Axes.EXPERIMENT).orElse(Selection.MAIN));
    Experiment own =
        folder
            .where(
                group -> methods.contains(group.variant().place()) && times.contains(group.time()))
            .where(group -> noises.contains(group.noise()))
            .where(group -> group.state() == null || states.contains(group.state()))
            .keeping(sample -> names.contains(sample.hamiltonian()));
    String gap = "";
    for (Experiment onDevice : own.byDevice()) {
      out.print(gap);
      gap = System.lineSeparator();
      MeansTable table = new MeansTable(onDevice, out);
      table.printInfidelities();
      table.printCircuits();
      table.printObservables();
      if (onDevice.isRanked()) {
        table.printRankings(folder.on(onDevice.device().orElse(null)));
      }
    }
    out.flush();
  }

  private static List<Experiment> atPrintedTimes(Experiment experiment) {
    List<Double> times = experiment.times();
    return times.stream()
        .skip(times.size() > MAX_TIMES ? times.size() - 1 : 0)
        .map(experiment::at)
        .toList();
  }

  private void printInfidelities() {
    Map<Variant, String> labels = experiment.labels();
    for (Experiment atOneTime : atPrintedTimes(experiment.simulated())) {
      List<MeansRow> means = MeansRow.of(atOneTime, Sample::infidelity);
      Listing.Columns<MeansRow> columns =
          Listing.over(means)
              .add("initial_state", MeansRow::state)
              .add("error_rate", row -> row.noise().rateOrLabel());
      if (MeansRow.differInHamiltonians(means, experiment)) {
        columns.add("hamiltonians", row -> row.cohort().hamiltonians());
      }
      labels.forEach(
          (one, label) ->
              columns.add(label, row -> fixed(row.cohort().mean(one, Sample::infidelity), 4)));
      columns.add("control", row -> fixed(row.control(Sample::controlInfidelity), 4));
      println(
          "Mean Hellinger infidelity"
              + whereAndWhen(atOneTime)
              + " (control: prepare the state%s, do nothing)"
                  .formatted(
                      experiment.device().isPresent()
                          ? " in the best of the methods' layouts"
                          : ""));
      print(columns.untitled());
      out.println();
    }
  }

  private void printCircuits() {
    Experiment circuits = experiment.byCircuit();
    Map<Variant, String> labels = circuits.labels();
    List<Cohort> cohorts = Cohort.of(circuits, Sample::cnots, Sample::processFidelity);
    experiment.device().ifPresent(device -> println("Circuits on " + device));
    for (Cohort cohort : cohorts) {
      print(
          Listing.over(cohort.members().variants())
              .add("method", one -> Objects.requireNonNull(labels.get(one)))
              .add(
                  "mean process fidelity",
                  one -> fixed(cohort.mean(one, Sample::processFidelity), 4))
              .add("mean CNOTs", one -> fixed(cohort.mean(one, Sample::cnots), 1))
              .titled(cohorts.size() > 1 ? "Over " + cohort.shareOf(circuits) : ""));
    }
  }

  /** The folder is all that the report ranks on this device. */
  private void printRankings(Experiment folder) {
    for (Experiment atOneTime : atPrintedTimes(experiment)) {
      Answer answer = new Answer(atOneTime);
      out.println();
      println("Which method should I use" + whereAndWhen(atOneTime) + "?");
      answer.tables().forEach(this::print);
      answer.sentences().forEach(this::println);
      answer.caveats().forEach(this::println);
      answer.intervals().forEach(this::println);
      for (Listing table : answer.byHamiltonian(MAX_HAMILTONIANS).stream().toList()) {
        out.println();
        print(table);
      }
      printFoldersAnswer(atOneTime, folder);
    }
  }

  private void printFoldersAnswer(Experiment atOneTime, Experiment folder) {
    double time = atOneTime.times().get(0);
    Experiment all = folder.at(time);
    long others = all.samples().count() - atOneTime.samples().count();
    if (others > 0) {
      out.println();
      println(
          "That ranks this run alone. With the %s of other runs in the folder, %s:"
              .formatted(
                  Amounts.count(others, "cell"),
                  folder.isRanked() && folder.shownTimes().contains(time)
                      ? "the report says"
                      : "the answer is"));
      new Answer(all).sentences().forEach(this::println);
    }
  }

  /** The terminal names a device only if one was asked for. */
  private static String whereAndWhen(Experiment atOneTime) {
    return atOneTime.device().map(device -> " on " + device).orElse("")
        + " at t = "
        + Numbers.plain(atOneTime.times().get(0));
  }

  /** The report has them all. */
  private void printObservables() {
    List<Observation> all = Observation.allIn(experiment);
    if (!all.isEmpty()) {
      out.println();
      Listing table = Observation.table(all.stream().limit(MAX_OBSERVATIONS).toList(), experiment);
      print(
          table.titled(
              all.size() > MAX_OBSERVATIONS
                  ? "The first " + MAX_OBSERVATIONS + " of " + all.size() + " values of observables"
                  : "Observables"));
    }
  }

  private void print(Listing table) {
    if (!table.title().isEmpty()) {
      println(table.title() + ":");
    }
    new Table(table.header(), table.rows().iterator()).printAligned(out);
  }

  private void println(String text) {
    out.println(Messages.printable(text));
  }

  private static Object fixed(double mean, int decimals) {
    String text = Numbers.fixed(mean, decimals);
    return Double.isNaN(mean) ? text : new BigDecimal(text);
  }
}
