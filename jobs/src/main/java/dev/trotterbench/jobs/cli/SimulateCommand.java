package dev.trotterbench.jobs.cli;

import dev.trotterbench.common.Amounts;
import dev.trotterbench.common.BadInputException;
import dev.trotterbench.jobs.run.Tally;
import dev.trotterbench.jobs.run.VectorAdvice;
import dev.trotterbench.workbench.Workbench;
import dev.trotterbench.workbench.plan.Forecast;
import dev.trotterbench.workbench.plan.MemoryGate;
import dev.trotterbench.workbench.plan.Planner;
import dev.trotterbench.workbench.rows.Column;
import dev.trotterbench.workbench.rows.Outcome;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "simulate",
    description = "Compute a grid without Spark, and print the rows that 'run' would store.",
    customSynopsis = "trotterbench simulate [OPTIONS] FILE...",
    modelTransformer = GridFlags.All.class)
final class SimulateCommand extends Subcommand {
  /** Shorter work gets neither an estimate nor a progress bar. */
  private static final double QUIET_SECONDS = 3;

  @Parameters(
      paramLabel = "FILE",
      description = "Files, folders, globs or suites; - is standard input.")
  List<String> sources = new ArrayList<>();

  @Option(names = "--config", paramLabel = "FILE", description = "A JSON file of settings.")
  @Nullable String config;

  @Option(names = "--format", paramLabel = "table|csv|json", description = "The output (table).")
  Table.Format format = Table.Format.TABLE;

  @Option(names = "--threads", paramLabel = "N", description = "Threads for large circuits (all).")
  int threads = Runtime.getRuntime().availableProcessors();

  @Override
  public Integer call() throws IOException {
    if (threads < 1) {
      throw new BadInputException("--threads: " + threads + " is not 1 or more");
    }
    Planner planner = new Planner(settingsWithInput(config, sources).grid());
    planner.check();
    Forecast forecast = Forecast.of(planner, MemoryGate.capacity());
    forecast.refuseIfPastMemory();
    new VectorAdvice(forecast, messages()::warning).checkThisJvm();
    Outcome outcome = compute(planner, forecast);
    if (format == Table.Format.TABLE && !outcome.rows().isEmpty()) {
      RowsTable.print(outcome.rows(), out());
    } else if (!outcome.rows().isEmpty()) {
      RowsTable.of(outcome.rows(), Column.ALL).print(format, out());
    }
    Tally tally = new Tally();
    tally.add(outcome);
    tally.tell(messages()::warning, messages()::error);
    if (outcome.failures().isEmpty()) {
      return 0;
    }
    // With no row at all, the request itself was at fault.
    return outcome.rows().isEmpty() ? Main.BAD_INPUT : Main.FAILURE;
  }

  private Outcome compute(Planner planner, Forecast forecast) {
    boolean isLong = forecast.seconds() > QUIET_SECONDS;
    if (isLong) {
      messages()
          .info(
              "%s, estimated at %s on one core"
                  .formatted(
                      Amounts.count(forecast.cells(), "cell"),
                      Amounts.seconds(forecast.seconds())));
    }
    Workbench workbench = new Workbench(threads);
    List<Outcome> outcomes = new ArrayList<>();

    try (Progress progress = isLong ? new Progress(messages().err(), forecast.cells()) : null) {
      planner
          .tasks()
          .forEach(
              task -> {
                outcomes.add(workbench.rows(task, null));
                if (progress != null) {
                  progress.advance(task.cellCount());
                }
              });
    }
    return Outcome.of(outcomes);
  }
}
