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
  /** With more methods than this, each is compared with one reference and not with every other. */
  private static final int MAX_ALL_PAIRS = 4;

  private record Row(Measure measure, String cells, PairedComparison result) {}

  private final Page page;
  private final Experiment atOneTime;
  private final Experiment circuits;
  private final List<Variant> variants;

  PairedTables(Page page, Experiment atOneTime) {
    this.page = page;
    this.atOneTime = atOneTime;
    circuits = atOneTime.byCircuit();
    variants = atOneTime.variants();
  }

  void write() {
    if (variants.size() < 2) {
      return;
    }
    page.heading("Paired comparisons" + atOneTime.whereAndWhen());
    page.paragraph(
        "Hamiltonian by Hamiltonian. A win, like a positive lead, favours the first method. Each line is over the Hamiltonians that both have. Exact values are used where both have them. Otherwise ± is a 95% interval for the sampling error, and a lead within it counts as a tie. "
            + Answer.SUITE_INTERVAL);
    Variant reference =
        variants.stream()
            .filter(variant -> variant.ordering().equals("mctsp"))
            .findFirst()
            .orElse(variants.get(0));
    for (int later = variants.size() - 1; later >= 0; later--) {
      if (variants.size() <= MAX_ALL_PAIRS) {
        for (Variant rival : variants.subList(0, later)) {
          compare(variants.get(later), rival);
        }
      } else if (!variants.get(later).equals(reference)) {
        compare(variants.get(later), reference);
      }
    }
  }

  private void compare(Variant first, Variant second) {
    List<Row> rows = new ArrayList<>();
    for (Measure measure : List.of(Measure.STATE_FIDELITY, Measure.HELLINGER_INFIDELITY)) {
      for (Group ours : atOneTime.of(first).groups()) {
        String cells = ours.state() + ", " + ours.noise().label();
        Optional.ofNullable(ours.state())
            .flatMap(state -> atOneTime.find(second, state, ours.noise()))
            .flatMap(theirs -> row(measure, cells, ours.all(), theirs.all()))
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
              row(measure, cells, circuits.of(pair.get(0)).all(), circuits.of(pair.get(1)).all())
                  .ifPresent(rows::add));
    }
    page.foldedTable(
        Listing.over(rows)
            .add("Measure", row -> row.measure.words())
            .add("Cells", Row::cells)
            .add("Wins", row -> row.result.wins())
            .add("Losses", row -> row.result.losses())
            .add("Ties", row -> row.result.ties())
            .add("Mean lead", row -> row.result.describe(row.measure))
            .titled(atOneTime.label(first) + " against " + atOneTime.label(second)));
  }

  private static Optional<Row> row(Measure measure, String cells, Samples ours, Samples theirs) {
    return PairedComparison.of(ours, theirs, measure)
        .map(result -> new Row(measure, cells, result));
  }
}
