package dev.trotterbench.benchmarks;

import dev.trotterbench.jobs.run.DriverLoad;
import java.io.IOException;
import java.io.UncheckedIOException;

/**
 * How many cells a second Spark's driver can plan and store, which bounds the size of a useful
 * cluster.
 */
final class DriverTable implements Measurement {
  private static final int PAPER_CELLS = 5_616;
  private static final int TIMES_PLANNED = 1_781;
  private static final int TIMES_STORED = 200;

  @Override
  public String name() {
    return "driver";
  }

  @Override
  public String caption() {
    return "The paper's grid at many times. Planning is a whole `run --dry-run`. Storing is one thread that plans and ships the cells, decodes their rows and commits them, with no task beside it.";
  }

  @Override
  public Markdown measure(BenchmarkInputs inputs) {
    Launcher.warmUp();
    Launcher.Usage planning = Launcher.run("run", "--dry-run", "--time=1:" + TIMES_PLANNED);
    Markdown table = new Markdown("Work", "Cells", "Wall time", "Cells a second");
    row(table, "Planning", TIMES_PLANNED, planning.seconds());
    try {
      double rate =
          DriverLoad.rowsPerSecond(TIMES_STORED, planning.folder().resolve("stored").toString());
      row(table, "Storing", TIMES_STORED, TIMES_STORED * PAPER_CELLS / rate);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return table;
  }

  private static void row(Markdown table, String work, int times, double seconds) {
    long cells = (long) times * PAPER_CELLS;
    table.row(
        work, Markdown.count(cells), Markdown.seconds(seconds), Markdown.digits(cells / seconds));
  }
}
