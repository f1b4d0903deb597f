package dev.trotterbench.benchmarks;

import dev.trotterbench.benchmarks.Launcher.Usage;
import java.util.Map;
import java.util.Objects;

/** How time, memory and files grow with the number of cells. */
final class ScalingTable implements Table {
  private static final int PAPER_CELLS = 5_616;

  @Override
  public String name() {
    return "scaling";
  }

  @Override
  public String caption() {
    return "The paper's grid at 1, 10 and 100 evolution times, report included, in local mode with one heap of 1 GB for the driver and its tasks.";
  }

  @Override
  public Markdown measure(Inputs inputs) {
    Launcher.warmUp();
    Markdown table =
        new Markdown("Cells", "Wall time", "Cells a second", "Peak memory", "Parquet files");
    for (int times : new int[] {1, 10, 100}) {
      String step = Double.toString(1.0 / times);
      Usage usage =
          Launcher.run(
              Map.of("TROTTERBENCH_OPTS", "-Xmx1g"), "run", "--time=" + step + ":1:" + step);
      table.row(
          Markdown.count((long) times * PAPER_CELLS),
          Markdown.seconds(usage.seconds()),
          Markdown.digits(times * PAPER_CELLS / usage.seconds()),
          Markdown.bytes(usage.peakBytes()),
          Markdown.count(
              Objects.requireNonNull(usage.folder().resolve("results/rows").toFile().list())
                  .length));
    }
    return table;
  }
}
