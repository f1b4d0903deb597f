package dev.trotterbench.jobs.hardware;

import dev.trotterbench.common.Digest;
import dev.trotterbench.metrics.ShotAverage;
import dev.trotterbench.workbench.rows.Column;
import dev.trotterbench.workbench.rows.ResultRow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Gives observables their values from a machine's counts. One may need several circuits, so the
 * files whose names end alike, such as A.monday.json and B.monday.json, make one run of it.
 */
final class MeasuredObservables {
  /**
   * One file of counts.
   *
   * @param ending what follows the circuit's id in its name
   * @param row what is known of its circuit and its machine
   * @param rowId rests on its counts as they were read
   * @param bytesId rests on its bytes
   */
  record CountsFile(String ending, ResultRow row, String rowId, String bytesId) {}

  private record Part(CountsFile file, ShotAverage average) {}

  private record Sum(ExportIndex.Measurement observable, Map<String, List<Part>> byEnding) {}

  private final List<Sum> sums = new ArrayList<>();
  private final Map<String, List<Sum>> byCircuit = new HashMap<>();

  MeasuredObservables(List<ExportIndex.Measurement> observables) {
    for (ExportIndex.Measurement observable : observables) {
      Sum sum = new Sum(observable, new TreeMap<>());
      sums.add(sum);
      observable
          .terms()
          .keySet()
          .forEach(id -> byCircuit.computeIfAbsent(id, first -> new ArrayList<>()).add(sum));
    }
  }

  boolean needs(String circuitId) {
    return byCircuit.containsKey(circuitId);
  }

  void add(String circuitId, CountsFile file, Histogram counts) {
    for (Sum sum : byCircuit.getOrDefault(circuitId, List.of())) {
      ShotAverage average =
          new ShotAverage(
              Objects.requireNonNull(sum.observable.terms().get(circuitId)).sum().terms());
      counts.weights().forEach((outcome, weight) -> average.add(outcome::testBit, weight));
      sum.byEnding
          .computeIfAbsent(file.ending, first -> new ArrayList<>())
          .add(new Part(file, average));
    }
  }

  /** A row for each whole run of each observable, by a hash of the files that it comes from. */
  Map<String, ResultRow> rows(Consumer<String> warnings) {
    Map<String, ResultRow> rows = new LinkedHashMap<>();
    Set<String> incomplete = new LinkedHashSet<>();
    for (Sum sum : sums) {
      ExportIndex.Measurement observable = sum.observable;
      sum.byEnding.forEach(
          (ending, parts) -> {
            if (parts.size() == observable.terms().size()) {
              rows.put(id(observable, parts, CountsFile::bytesId), row(observable, parts));
            } else {
              incomplete.add(
                  "no value yet for %s from the files ID%s: it needs the counts of %s circuits"
                      .formatted(observable.label(), ending, observable.terms().size()));
            }
          });
    }
    incomplete.forEach(warnings);
    return rows;
  }

  private static ResultRow row(ExportIndex.Measurement observable, List<Part> parts) {
    ResultRow row =
        parts
            .get(0)
            .file
            .row
            .copy()
            .set(Column.CELL_ID, id(observable, parts, CountsFile::rowId))
            .set(Column.OBSERVABLE, observable.label())
            .set(Column.OBSERVABLE_HASH, observable.hash())
            .set(
                Column.EXPECTATION,
                observable.constant()
                    + parts.stream().mapToDouble(part -> part.average.mean()).sum());
    double error = 0;
    int fewestShots = Integer.MAX_VALUE;
    for (Part part : parts) {
      if (!(part.file.row.get(Column.SHOTS) instanceof Integer shots)) {
        return row.set(Column.SHOTS, null)
            .addNote(
                "the expectation's error is unknown, since the counts do not give their shots");
      }
      error = Math.hypot(error, part.average.halfWidth(shots));
      fewestShots = Math.min(fewestShots, shots);
    }
    return row.set(Column.SHOTS, fewestShots).set(Column.EXPECTATION_ERROR, error);
  }

  private static String id(
      ExportIndex.Measurement observable, List<Part> parts, Function<CountsFile, String> idOfFile) {
    Digest digest =
        new Digest().add(observable.label()).add(Objects.toString(observable.hash(), ""));
    parts.stream().map(part -> idOfFile.apply(part.file)).sorted().forEach(digest::add);
    return digest.id();
  }
}
