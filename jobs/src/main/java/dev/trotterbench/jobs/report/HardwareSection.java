package dev.trotterbench.jobs.report;

import dev.trotterbench.common.Amounts;
import dev.trotterbench.device.Topology;
import dev.trotterbench.jobs.claims.SixMolecules;
import dev.trotterbench.jobs.findings.Estimate;
import dev.trotterbench.jobs.findings.Findings;
import dev.trotterbench.jobs.findings.HardwareRun;
import dev.trotterbench.jobs.findings.Listing;
import dev.trotterbench.jobs.findings.Numbers;
import dev.trotterbench.jobs.findings.Sample;
import dev.trotterbench.jobs.findings.Variant;
import dev.trotterbench.jobs.results.Selection;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** Each imported run beside the simulations of its circuit. */
final class HardwareSection {
  private static final int MAX_OPEN_ROWS = 24;

  /** A run, and its circuit's simulated infidelity by the label of the noise. */
  private record Row(HardwareRun run, Map<String, Double> simulated) {
    static Row of(HardwareRun run, Findings findings) {
      Map<String, Double> byLabel = new LinkedHashMap<>();
      run.simulatedIn(findings.experiment(run.experiment()))
          .forEach((noise, value) -> byLabel.put(noise.label(), value));
      return new Row(run, byLabel);
    }
  }

  private HardwareSection() {}

  static void write(Page page, Findings findings) {
    if (findings.hardware().isEmpty()) {
      return;
    }
    page.section("Hardware");
    List<HardwareRun> scored =
        findings.hardware().stream()
            .filter(run -> run.observed().isEmpty() || !Double.isNaN(run.infidelity()))
            .toList();
    if (!scored.isEmpty()) {
      infidelities(page, scored, findings);
    }
    List<HardwareRun> observing =
        findings.hardware().stream().filter(run -> !run.observed().isEmpty()).toList();
    if (!observing.isEmpty()) {
      page.paragraph(
          "The observables that real machines read. Those whose circuits were simulated are also markers in the figures of observables.");
      Function<HardwareRun, Sample.Observed> read = run -> run.observed().get(0);
      page.cards(
          circuits(observing, run -> run)
              .add("Observable", run -> read.apply(run).observable())
              .add("Measured", run -> read.apply(run).noisy().describe())
              .addOptional(
                  "Exact",
                  run ->
                      Optional.of(read.apply(run).exact())
                          .filter(exact -> !exact.isMissing())
                          .map(Estimate::describe))
              .titled("The " + Amounts.count(observing.size(), "reading")),
          observing.size() > MAX_OPEN_ROWS);
    }
  }

  private static void infidelities(Page page, List<HardwareRun> imported, Findings findings) {
    page.paragraph(
        "The Hellinger infidelity that real machines gave, beside that of the same circuit simulated under each noise. Lower is better. Those that were simulated are also markers over the box plots. None of them enters a statistic.");
    List<HardwareRun> runs = new ArrayList<>(imported);
    SixMolecules.quotedIn(findings.experiment(Selection.MAIN))
        .ifPresent(quoted -> runs.addAll(quoted.runs()));
    List<Row> rows = runs.stream().map(run -> Row.of(run, findings)).toList();
    Listing.Columns<Row> columns =
        circuits(rows, Row::run).add("Measured", 4, row -> row.run.infidelity());
    for (String noise :
        rows.stream().flatMap(row -> row.simulated.keySet().stream()).distinct().toList()) {
      columns.add("Simulated, " + noise, 4, row -> row.simulated.getOrDefault(noise, Double.NaN));
    }
    page.cards(columns.untitled(), false);
    if (rows.stream().anyMatch(row -> row.simulated.isEmpty())) {
      page.notice(
          "Some of these circuits are not simulated in this folder. Give 'trotterbench run' the settings that 'export' had.");
    }
  }

  /** The columns that say what was run. */
  private static <T> Listing.Columns<T> circuits(List<T> rows, Function<T, HardwareRun> run) {
    List<Variant> variants =
        rows.stream().map(row -> run.apply(row).variant().withoutRevision()).distinct().toList();
    return Listing.over(rows)
        .add("Machine", row -> run.apply(row).backend())
        .add("Hamiltonian", row -> run.apply(row).hamiltonian())
        .add("Method", row -> method(run.apply(row), variants))
        .add("Initial state", row -> run.apply(row).state())
        .add("Time", row -> Numbers.plain(run.apply(row).time()));
  }

  private static String method(HardwareRun run, List<Variant> variants) {
    return run.variant().withoutRevision().compiledFor(run.noise()).labelAmong(variants)
        + " on "
        + Objects.requireNonNullElse(run.noise().device(), Topology.ALL_TO_ALL.label());
  }
}
