package dev.trotterbench.benchmarks;

import dev.trotterbench.benchmarks.Launcher.Usage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The paper's grid from the command to the report, beside a Spark job that only writes rows. */
final class WholeRunTable implements Table {
  private static final int ROUNDS = 5;

  @Override
  public String name() {
    return "whole-run";
  }

  @Override
  public String caption() {
    return "`./trotterbench run` on the bundled suite, once built, beside a Spark job that only writes as many rows and columns with the same JVM options. Medians of five rounds in turn.";
  }

  @Override
  public Markdown measure(Inputs inputs) {
    Launcher.warmUp();
    Path scratch = Launcher.measure(Map.of(), bareJob("-XX:DumpLoadedClassList=classes")).folder();
    String archive = "-XX:SharedArchiveFile=" + scratch.resolve("bare.jsa");
    Launcher.measure(
        Map.of(),
        java(
            List.of(
                "-Xshare:dump", "-XX:SharedClassListFile=" + scratch.resolve("classes"), archive)));
    Map<String, Supplier<Usage>> commands = new LinkedHashMap<>();
    commands.put(
        "The bare job, with a class-data archive of its own",
        () -> Launcher.measure(Map.of(), bareJob(archive)));
    commands.put(
        "The bare job, with none", () -> Launcher.measure(Map.of(), bareJob("-Xshare:auto")));
    commands.put("The paper's grid, report included", () -> Launcher.run(Map.of(), "run"));
    commands.put(
        "The paper's grid, `--no-report`", () -> Launcher.run(Map.of(), "run", "--no-report"));
    Map<String, List<Usage>> usages = new LinkedHashMap<>();
    for (int round = 0; round < ROUNDS; round++) {
      commands.forEach(
          (name, command) ->
              usages.computeIfAbsent(name, first -> new ArrayList<>()).add(command.get()));
    }
    double bare = Launcher.median(usages.values().iterator().next()).seconds();
    Markdown table = new Markdown("Job", "Wall time", "Against the first", "Peak memory");
    usages.forEach(
        (name, rounds) -> {
          Usage usage = Launcher.median(rounds);
          table.row(
              name,
              Markdown.seconds(usage.seconds()),
              Markdown.ratio(usage.seconds() / bare),
              Markdown.bytes(usage.peakBytes()));
        });
    return table;
  }

  private static List<String> bareJob(String option) {
    List<String> command =
        java(
            List.of(
                "@" + Launcher.HOME.resolve("conf/jvm.options"),
                "-Dlog4j2.configurationFile=" + Launcher.HOME.resolve("conf/log4j2.properties"),
                option));
    command.add(BareSparkJob.class.getName());
    return command;
  }

  private static List<String> java(List<String> options) {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(options);
    command.add("-cp");
    command.add(
        Launcher.HOME
            + "/benchmarks/target/benchmarks.jar:"
            + Launcher.HOME
            + "/distribution/target/spark/jars/*");
    return command;
  }
}
