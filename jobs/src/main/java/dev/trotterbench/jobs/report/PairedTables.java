package dev.trotterbench.jobs.report;

import dev.trotterbench.jobs.findings.Answer;
import dev.trotterbench.jobs.findings.Experiment;
import dev.trotterbench.jobs.findings.Group;
import dev.trotterbench.jobs.findings.Listing;
import dev.trotterbench.jobs.findings.Measure;
import dev.trotterbench.jobs.findings.NoiseSetting;
import dev.trotterbench.jobs.findings.PairedComparison;
import dev.trotterbench.jobs.findings.Samples;
import dev.trotterbench.jobs.findings.Variant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Methods set against each other in pairs, at one time on one device. */
final class PairedTables {
  /** With more methods than this, the best is compared with the others, and no more. */
  private static final int MAX_ALL_PAIRS = 4;

  private record Row(Variant rival, Measure measure, String cells, PairedComparison result) {}

  private final Page page;
  private final Experiment atOneTime;
  private final Experiment circuits;

  PairedTables(Page page, Experiment atOneTime) {
    this.page = page;
    this.atOneTime = atOneTime;
    circuits = atOneTime.byCircuit();
  }

  void write(List<Variant> bestFirst) {
    List<Variant> variants = Variant.inOrderOf(bestFirst, atOneTime.variants());
    if (variants.size() < 2) {
      return;
    }
    page.heading("Paired comparisons" + atOneTime.whereAndWhen());
    page.paragraph(
        "Hamiltonian by Hamiltonian. A win, like a positive lead, favours the first method. Each line is over the Hamiltonians that both have. Exact values are used where both have them. Otherwise ± is a 95% interval for the sampling error, and a lead within it counts as a tie. "
            + Answer.SUITE_INTERVAL);
    if (variants.size() <= MAX_ALL_PAIRS) {
      for (int first = 0; first < variants.size(); first++) {
        for (Variant rival : variants.subList(first + 1, variants.size())) {
          table(variants.get(first), List.of(rival));
        }
      }
    } else {
      table(variants.get(0), variants.subList(1, 2));
      table(variants.get(0), variants.subList(2, variants.size()));
    }
  }

  private void table(Variant first, List<Variant> rivals) {
    Map<Variant, String> labels = atOneTime.labels();
    Listing.Columns<Row> columns =
        Listing.over(rivals.stream().flatMap(rival -> compare(first, rival).stream()).toList());
    page.foldedTable(
        columns
            .addOptional(
                "Against",
                row -> Optional.ofNullable(labels.get(row.rival)).filter(any -> rivals.size() > 1))
            .add("Measure", row -> row.measure.words())
            .add("Cells", Row::cells)
            .add("Wins", row -> row.result.wins())
            .add("Losses", row -> row.result.losses())
            .add("Ties", row -> row.result.ties())
            .add("Mean lead", row -> row.result.describe(row.measure))
            .titled(
                labels.get(first)
                    + " against "
                    + (rivals.size() > 1 ? "the other " + rivals.size() : labels.get(rivals.get(0)))
                    + ","
                    + atOneTime.onDevice()));
  }

  private List<Row> compare(Variant first, Variant second) {
    List<Row> rows = new ArrayList<>();
    for (Measure measure :
        List.of(Measure.STATE_FIDELITY, Measure.LOCAL_FIDELITY, Measure.HELLINGER_INFIDELITY)) {
      for (Group ours : atOneTime.of(first).groups()) {
        String cells = ours.state() + ", " + ours.noise().label();
        Optional.ofNullable(ours.state())
            .flatMap(state -> atOneTime.find(second, state, ours.noise()))
            .flatMap(theirs -> row(second, measure, cells, ours.all(), theirs.all()))
            .ifPresent(rows::add);
      }
    }
    Map<List<Variant>, String> pairs = new LinkedHashMap<>();
    for (NoiseSetting noise : atOneTime.noiseSettings()) {
      List<Variant> pair = List.of(first.compiledFor(noise), second.compiledFor(noise));
      pairs.put(pair, pair.equals(List.of(first, second)) ? "all" : noise.label());
    }
    for (Measure measure : List.of(Measure.PROCESS_FIDELITY, Measure.CNOTS)) {
      pairs.forEach(
          (pair, cells) ->
              row(
                      second,
                      measure,
                      cells,
                      circuits.of(pair.get(0)).all(),
                      circuits.of(pair.get(1)).all())
                  .ifPresent(rows::add));
    }
    return rows;
  }

  private static Optional<Row> row(
      Variant rival, Measure measure, String cells, Samples ours, Samples theirs) {
    return PairedComparison.of(ours, theirs, measure)
        .map(result -> new Row(rival, measure, cells, result));
  }
}
