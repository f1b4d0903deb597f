package dev.trotterbench.jobs.report;

import dev.trotterbench.jobs.claims.SixMolecules;
import dev.trotterbench.jobs.findings.Findings;
import dev.trotterbench.jobs.findings.HardwareRun;
import dev.trotterbench.jobs.findings.Listing;
import dev.trotterbench.jobs.findings.Numbers;
import dev.trotterbench.jobs.findings.Variant;
import dev.trotterbench.jobs.results.Selection;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Each imported run beside the simulations of its circuit. */
final class HardwareSection {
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
    page.paragraph(
        "The Hellinger infidelity that real machines gave, beside that of the same circuit simulated under each noise. Lower is better. Those that were simulated are also markers over the box plots. None of them enters a statistic.");
    List<HardwareRun> runs = new ArrayList<>(findings.hardware());
    SixMolecules.quotedIn(findings.experiment(Selection.MAIN))
        .ifPresent(quoted -> runs.addAll(quoted.runs()));
    List<Row> rows = runs.stream().map(run -> Row.of(run, findings)).toList();
    List<Variant> variants =
        runs.stream().map(run -> run.variant().withoutRevision()).distinct().toList();
    Listing.Columns<Row> columns =
        Listing.over(rows)
            .add("Machine", row -> row.run.backend())
            .add("Hamiltonian", row -> row.run.hamiltonian())
            .add("Method", row -> method(row.run, variants))
            .add("Initial state", row -> row.run.state())
            .add("Time", row -> Numbers.plain(row.run.time()))
            .add("Measured", 4, row -> row.run.infidelity());
    for (String noise :
        rows.stream().flatMap(row -> row.simulated.keySet().stream()).distinct().toList()) {
      columns.add("Simulated, " + noise, 4, row -> row.simulated.getOrDefault(noise, Double.NaN));
    }
    page.table(columns.untitled());
    if (rows.stream().anyMatch(row -> row.simulated.isEmpty())) {
      page.notice(
          "Some of these circuits are not simulated in this folder. Give 'trotterbench run' the settings that 'export' had.");
    }
  }

  private static String method(HardwareRun run, List<Variant> variants) {
    return run.variant().withoutRevision().compiledFor(run.noise()).labelAmong(variants)
        + Optional.ofNullable(run.noise().device()).map(device -> " on " + device).orElse("");
  }
}
