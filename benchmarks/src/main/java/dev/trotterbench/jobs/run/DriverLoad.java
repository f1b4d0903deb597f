package dev.trotterbench.jobs.run;

import dev.trotterbench.jobs.results.ResultsFolder;
import dev.trotterbench.workbench.Workbench;
import dev.trotterbench.workbench.files.Location;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.Key;
import dev.trotterbench.workbench.grid.Setting;
import dev.trotterbench.workbench.grid.Settings;
import dev.trotterbench.workbench.plan.CircuitTask;
import dev.trotterbench.workbench.plan.Planner;
import dev.trotterbench.workbench.rows.Column;
import dev.trotterbench.workbench.rows.Outcome;
import dev.trotterbench.workbench.rows.ResultRow;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.jspecify.annotations.NullMarked;

/**
 * All that the driver does for a row, with no Spark and no simulation beside it: it plans the cell,
 * ships it, decodes the row and commits it. It is in this package to reach those very classes.
 */
@NullMarked
public final class DriverLoad {
  private static final int SLOTS = 1_000;

  private DriverLoad() {}

  /** Stores the paper's grid at so many times into the folder, and gives the rows a second. */
  public static double rowsPerSecond(int times, String folder) throws IOException {
    Workbench workbench = new Workbench(1);
    List<ResultRow> real =
        planner(1).tasks().flatMap(task -> workbench.rows(task, null).rows().stream()).toList();
    Backlog backlog = new Backlog(planner(times).costliestFirst(), 1e9, SLOTS, Long.MAX_VALUE);
    Committer committer =
        new Committer(new ResultsFolder(Location.of(folder)), Run.DEFAULT_COMMIT_SECONDS);
    SplittableRandom random = new SplittableRandom(1);
    long rows = 0;
    long start = System.nanoTime();
    for (List<Work> next = backlog.take(1, 1); !next.isEmpty(); next = backlog.take(1, 1)) {
      Bytes.of(next.get(0));
      long pause = System.nanoTime();
      byte[] result = Bytes.of(standIn(next.get(0), real, random));
      start += System.nanoTime() - pause;
      Outcome outcome = Bytes.read(result, Outcome.class);
      rows += outcome.cellCount();
      committer.add(outcome);
      committer.commitIfDue();
    }
    committer.commit();
    return rows / ((System.nanoTime() - start) / 1e9);
  }

  /**
   * The work's own ids and axes over real scores, made distinct so that they compress no better.
   */
  private static Outcome standIn(Work work, List<ResultRow> real, SplittableRandom random) {
    List<ResultRow> rows = new ArrayList<>();
    for (CircuitTask task : work.tasks()) {
      for (ResultRow blank : task.failed("").failures()) {
        ResultRow row =
            real.get(random.nextInt(real.size())).copy().setAll(blank).set(Column.NOTES, null);
        for (Column score : Column.SCORES) {
          if (row.get(score) instanceof Double value) {
            row.set(score, value * random.nextDouble());
          }
        }
        rows.add(row);
      }
    }
    return new Outcome(rows, List.of());
  }

  private static Planner planner(int times) {
    Map<Key, Setting> flags = Map.of(Axes.TIME.key(), new Setting("time", List.of("1:" + times)));
    return new Planner(new Settings(null, flags, warning -> {}).grid());
  }
}
