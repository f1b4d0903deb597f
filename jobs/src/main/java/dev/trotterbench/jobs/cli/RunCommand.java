package dev.trotterbench.jobs.cli;

import dev.trotterbench.common.Amounts;
import dev.trotterbench.common.BadInputException;
import dev.trotterbench.jobs.findings.Findings;
import dev.trotterbench.jobs.report.ReportStamp;
import dev.trotterbench.jobs.results.ResultsFolder;
import dev.trotterbench.jobs.results.Selection;
import dev.trotterbench.jobs.run.Cluster;
import dev.trotterbench.jobs.run.Run;
import dev.trotterbench.jobs.run.Tally;
import dev.trotterbench.workbench.files.Location;
import dev.trotterbench.workbench.grid.Grid;
import dev.trotterbench.workbench.plan.Forecast;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "run",
    description = {
      "Compute a grid on Spark, store it as Parquet and write the report.",
      "Cells that the folder already holds are not computed again. Flags override the config file, which overrides the paper's grid (in parentheses)."
    },
    customSynopsis = "trotterbench run [OPTIONS] [FILE...]",
    modelTransformer = GridFlags.All.class)
final class RunCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "The same as --hamiltonians; - is standard input.")
  List<String> sources = new ArrayList<>();

  @Option(names = "--config", paramLabel = "FILE", description = "A JSON file of settings.")
  @Nullable String config;

  @Option(names = "--out", paramLabel = "DIR", description = "The results folder or URI (results).")
  String outFolder = "results";

  @Option(names = "--master", paramLabel = "URL", description = "The Spark master (local[*]).")
  @Nullable String master;

  @Option(names = "--dry-run", description = "Print the cells, time and memory, and stop.")
  boolean dryRun;

  @Option(names = "--no-report", description = "Store the rows only: no means, no report.")
  boolean noReport;

  @Option(
      names = "--commit-seconds",
      paramLabel = "S",
      description = "The least time between two commits (5).")
  double commitSeconds = Run.DEFAULT_COMMIT_SECONDS;

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (!(commitSeconds >= 0)) {
      throw new BadInputException("--commit-seconds: " + commitSeconds + " is not 0 or more");
    }
    Cluster cluster = new Cluster(master);
    Grid grid = settings(config, sources).grid();
    ResultsFolder folder = new ResultsFolder(Location.of(outFolder));
    Run run = new Run(grid, folder, cluster);
    folder.repeatWarning().ifPresent(messages()::warning);
    if (dryRun) {
      printForecast(run, cluster);
      return 0;
    }
    run.record();
    Tally tally = new Tally();
    if (run.forecast().cells() > 0) {
      compute(run, tally);
    }
    tally.tell(messages()::warning, messages()::error);
    messages()
        .info(
            "%s computed and %s already stored in %s"
                .formatted(
                    Amounts.count(tally.rows(), "cell"),
                    Amounts.count(run.cellCount() - tally.rows() - tally.failures(), "cell"),
                    folder.location()));
    if (!noReport) {
      report(grid, folder, run.selection());
    }
    if (tally.failures() > 0) {
      messages()
          .error(
              Amounts.count(tally.failures(), "cell")
                  + " failed; the failures view has the causes");
      return Main.FAILURE;
    }
    return 0;
  }

  private void report(Grid grid, ResultsFolder folder, Selection selection) throws IOException {
    ReportStamp stamp = new ReportStamp(folder);
    Findings findings = Findings.read(folder, selection);
    MeansTable.print(findings, grid, out());
    if (stamp.isCurrent()) {
      messages().info("report: " + folder.location().child("report.html"));
    } else {
      ReportCommand.write(findings, folder, messages());
      stamp.write(true);
    }
  }

  private void compute(Run run, Tally tally) throws IOException, InterruptedException {
    try (Progress progress = new Progress(messages().err(), run.forecast().cells())) {
      run.compute(
          commitSeconds,
          outcome -> {
            tally.add(outcome);
            progress.advance(outcome.cellCount());
          },
          () -> {
            messages().err().println();
            messages()
                .error(
                    "stopped with %s stored in %s; give the same command to resume"
                        .formatted(Amounts.count(tally.rows(), "new cell"), outFolder));
          });
    }
  }

  private void printForecast(Run run, Cluster cluster) {
    Forecast forecast = run.forecast();
    PrintWriter out = out();
    out.println("cells           " + run.cellCount());
    out.println("already stored  " + (run.cellCount() - forecast.cells()));
    out.println(
        "to compute      " + forecast.cells() + " in " + Amounts.count(forecast.tasks(), "task"));
    forecast
        .cellsByEngine()
        .forEach((engine, cells) -> out.println("  engine " + engine + ": " + cells));
    out.println(
        "estimated time  %s on %s, besides Spark's start and the report"
            .formatted(
                Amounts.seconds(forecast.seconds(cluster.cores())),
                Amounts.count(cluster.cores(), "core")));
    out.println(
        "peak memory     %s for one task, of %s available"
            .formatted(
                Amounts.bytes(forecast.peakBytes()), Amounts.bytes((double) cluster.taskBytes())));
    if (forecast.refusedCells() > 0) {
      out.println(
          "past the memory "
              + Amounts.count(forecast.refusedCells(), "cell")
              + ", which would fail");
    }
  }
}
