package dev.trotterbench.benchmarks;

import dev.trotterbench.benchmarks.Launcher.Usage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The paper's grid from the command to the report, beside a Spark job that only writes rows. */
final class WholeRunTable implements Table {
  private static final int ROUNDS = 5;
  private static final String GRID = "The paper's grid, report included";
  private static final String STOCK = "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED";
  private static final String TUNED = "@" + Launcher.HOME.resolve("conf/jvm.options");

  @Override
  public String name() {
    return "whole-run";
  }

  @Override
  public String caption() {
    return "`./trotterbench run` on the bundled suite, once built, beside a bare Spark job that only writes as many rows and columns. Medians of five rounds in turn.";
  }

  @Override
  public Markdown measure(Inputs inputs) {
    Launcher.warmUp();
    Path scratch = bareJob(STOCK, "-XX:DumpLoadedClassList=classes").folder();
    String archive = "-XX:SharedArchiveFile=" + scratch.resolve("bare.jsa");
    java("-Xshare:dump", "-XX:SharedClassListFile=" + scratch.resolve("classes"), archive);
    Map<String, Supplier<Usage>> jobs = new LinkedHashMap<>();
    jobs.put(GRID, () -> Launcher.run(Map.of(), "run"));
    jobs.put("The paper's grid, `--no-report`", () -> Launcher.run(Map.of(), "run", "--no-report"));
    jobs.put("Bare job, stock JVM", () -> bareJob(STOCK, "-Xshare:auto"));
    jobs.put("Bare job with a class-data archive", () -> bareJob(STOCK, archive));
    jobs.put("Bare job with that and the launcher's JVM options", () -> bareJob(TUNED, archive));
    Map<String, List<Usage>> usages = new LinkedHashMap<>();
    for (int round = 0; round < ROUNDS; round++) {
      jobs.forEach(
          (name, job) -> usages.computeIfAbsent(name, first -> new ArrayList<>()).add(job.get()));
    }
    double grid = Launcher.median(Objects.requireNonNull(usages.get(GRID))).seconds();
    Markdown table = new Markdown("Job", "Wall time", "The first over this", "Peak memory");
    usages.forEach(
        (name, rounds) -> {
          Usage usage = Launcher.median(rounds);
          table.row(
              name,
              Markdown.seconds(usage.seconds()),
              Markdown.ratio(grid / usage.seconds()),
              Markdown.bytes(usage.peakBytes()));
        });
    return table;
  }

  private static Usage bareJob(String options, String sharing) {
    String logging =
        "-Dlog4j2.configurationFile=" + Launcher.HOME.resolve("conf/log4j2.properties");
    return java(options, sharing, logging, BareSparkJob.class.getName());
  }

  private static Usage java(String... arguments) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String jars =
        Launcher.HOME
            + "/benchmarks/target/benchmarks.jar:"
            + Launcher.HOME
            + "/distribution/target/spark/jars/*";
    return Launcher.measure(
        Map.of(), Stream.concat(Stream.of(java, "-cp", jars), Stream.of(arguments)).toList());
  }
}
