package dev.trotterbench.jobs.findings;

import dev.trotterbench.common.Revision;
import dev.trotterbench.jobs.results.ResultsFolder;
import dev.trotterbench.jobs.results.Selection;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.Point;
import dev.trotterbench.workbench.rows.Column;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The selected rows of a results folder, sorted into experiments and groups for the report and the
 * terminal.
 */
public record Findings(
    Selection selection, SortedMap<String, Experiment> experiments, List<HardwareRun> hardware) {
  private static final Comparator<Group> STABLE_ORDER =
      Comparator.comparing(Group::variant, Variant.DISPLAY_ORDER)
          .thenComparingDouble(Group::time)
          .thenComparing(group -> Objects.requireNonNullElse(group.state(), ""))
          .thenComparing(Group::noise, NoiseSetting.DISPLAY_ORDER);

  private record GroupKey(Point place, String revision) {
    String experiment() {
      return place.find(Axes.EXPERIMENT).orElse(Selection.MAIN);
    }

    Group group(Collection<Sample> samples) {
      return new Group(
          new Variant(Variant.placeOf(place), revision),
          place.get(Axes.TIME),
          place.find(Axes.STATE).orElse(null),
          NoiseSetting.of(place),
          Sample.onePerHamiltonian(samples));
    }
  }

  /** Reads the rows here and not through Spark, whose first query alone takes seconds. */
  public static Findings read(ResultsFolder folder, Selection selection) throws IOException {

    Map<GroupKey, SortedMap<String, Sample>> samples = new HashMap<>();
    List<HardwareRun> hardware = new ArrayList<>();
    SuiteMembers suites = new SuiteMembers(selection);
    folder
        .rows()
        .forEach(
            row -> {
              if (selection.select(row).isPresent()) {
                Point cell =
                    Point.of(row)
                        .with(Axes.OBSERVABLE, null)
                        .with(Axes.SCORES, null)
                        .with(Axes.CUTOFF, null);
                samples
                    .computeIfAbsent(
                        new GroupKey(cell, Revision.named(row.text(Column.REVISION))),
                        unseen -> new TreeMap<>())
                    .put(row.text(Column.CELL_ID), new Sample(row, suites.has(row)));
              } else if (Selection.isHardware(row) && selection.hasCurrentHamiltonian(row)) {
                hardware.add(HardwareRun.of(row));
              }
            });
    Map<String, List<Group>> groups = new HashMap<>();
    samples.forEach(
        (key, byId) ->
            groups
                .computeIfAbsent(key.experiment(), unseen -> new ArrayList<>())
                .add(key.group(byId.values())));
    SortedMap<String, Experiment> experiments = new TreeMap<>();
    groups.values().forEach(list -> list.sort(STABLE_ORDER));
    groups.forEach(
        (name, list) -> experiments.put(name, new Experiment(name, Baselines.addTo(list))));
    return new Findings(selection, experiments, hardware);
  }

  /** The experiment of that name, with no groups if it was never run. */
  public Experiment experiment(String name) {
    return experiments.getOrDefault(name, new Experiment(name, List.of()));
  }
}
