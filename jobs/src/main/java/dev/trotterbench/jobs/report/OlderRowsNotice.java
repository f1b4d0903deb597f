package dev.trotterbench.jobs.report;

import dev.trotterbench.common.Amounts;
import dev.trotterbench.jobs.findings.Experiment;
import dev.trotterbench.jobs.findings.Numbers;
import dev.trotterbench.jobs.findings.Sample;
import dev.trotterbench.jobs.findings.Variant;
import dev.trotterbench.jobs.results.Selection;
import dev.trotterbench.workbench.files.Location;
import dev.trotterbench.workbench.grid.CompileLine;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** Says which rows an earlier version stored without the newer scores, and how to get those. */
final class OlderRowsNotice {
  /** The last layout of a folder whose rows had no state fidelity. */
  private static final int OLDER_FORMAT = 1;

  private static final int MAX_NAMED = 8;

  private OlderRowsNotice() {}

  static void write(Page page, Experiment experiment, Selection selection, Location folder) {
    Experiment older = experiment.keeping(Sample::lacksNewerScores);
    if (older.groups().isEmpty()) {
      return;
    }
    List<Variant> variants = experiment.variants();
    List<String> methods = older.variants().stream().map(one -> one.labelAmong(variants)).toList();
    page.notice(
        "An earlier version stored %s here without state fidelity, two-qubit depth, success probability or commutator norm. Their methods: %s. Their Hamiltonians: %s. Stored cells are never computed again, so run the same grid into a new folder, from the directory where it first ran:"
            .formatted(
                Amounts.count(older.samples().count(), "row"),
                Numbers.firstOf(methods, MAX_NAMED),
                Numbers.firstOf(older.hamiltonians(), MAX_NAMED)));
    StringJoiner commands = new StringJoiner("\n");
    selection
        .runs()
        .forEach(
            (number, run) -> {
              if (run.formatVersion() <= OLDER_FORMAT
                  && Selection.experiment(run).equals(experiment.name())) {
                Location manifest =
                    folder.child(String.format(Locale.ROOT, "manifest-%06d.json", number));
                commands.add(
                    "trotterbench run --config %s --out %s"
                        .formatted(
                            CompileLine.quoted(manifest.toString()),
                            CompileLine.quoted(
                                folder.toString().replaceFirst("/*\\.?$", "") + "-new")));
              }
            });
    page.command(commands.toString());
  }
}
