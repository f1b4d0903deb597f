package dev.trotterbench.benchmarks;

import java.util.Map;
import java.util.stream.Stream;

/** What a second worker gains. */
final class WorkersTable implements Table {
  private static final String[] GRID = {"--hamiltonians=paper-8", "--steps=1:4"};
  private static final String[] NEARLY_NOTHING = {"--hamiltonians=paper:H2_*"};

  @Override
  public String name() {
    return "workers";
  }

  @Override
  public String caption() {
    return "`paper-8` at 1 to 4 steps (11,088 cells) on standalone workers of one core each, with executors as processes of their own (`local-cluster`). The start is the time of a 72-cell run. Efficiency is the speed-up for each worker.";
  }

  @Override
  public Markdown measure(Inputs inputs) {
    Launcher.warmUp();
    Markdown table =
        new Markdown("Workers", "Wall time", "Of it, the start", "Efficiency", "Without the start");
    double[] wall = {seconds(1, GRID), seconds(2, GRID)};
    double[] start = {seconds(1, NEARLY_NOTHING), seconds(2, NEARLY_NOTHING)};
    for (int i = 0; i < wall.length; i++) {
      int workers = i + 1;
      table.row(
          Markdown.count(workers),
          Markdown.seconds(wall[i]),
          Markdown.seconds(start[i]),
          Markdown.digits(100 * wall[0] / wall[i] / workers) + "%",
          Markdown.digits(100 * (wall[0] - start[0]) / (wall[i] - start[i]) / workers) + "%");
    }
    return table;
  }

  private static double seconds(int workers, String... grid) {
    Map<String, String> environment =
        Map.of(
            "SPARK_HOME", Launcher.HOME.resolve("distribution/target/spark").toString(),
            "SPARK_SCALA_VERSION", "2.13",
            "JAVA_TOOL_OPTIONS", "--add-modules=jdk.incubator.vector",
            "TROTTERBENCH_OPTS",
                "-Dspark.ui.enabled=false -Dspark.executor.extraJavaOptions=-XX:+UseSerialGC");
    String master = "--master=local-cluster[" + workers + ",1,1024]";
    return Launcher.run(
            environment,
            Stream.concat(Stream.of("run", "--no-report", master), Stream.of(grid))
                .toArray(String[]::new))
        .seconds();
  }
}
