package dev.trotterbench.jobs.cli;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.jobs.cells.Evaluator;
import dev.trotterbench.jobs.cells.Forecast;
import dev.trotterbench.jobs.cells.MemoryGate;
import dev.trotterbench.jobs.cells.Outcome;
import dev.trotterbench.jobs.cells.Planner;
import dev.trotterbench.jobs.results.Column;
import dev.trotterbench.jobs.results.ResultRow;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "simulate",
    description = "Compute a grid without Spark, and print the rows that 'run' would store.",
    customSynopsis = "trotterbench simulate [OPTIONS] FILE...",
    modelTransformer = GridFlags.Simulate.class)
final class SimulateCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", arity = "1..*", description = "Files, folders, globs or suites.")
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
    Planner planner = new Planner(settings(config, sources).grid(), id -> false);
    planner.checkStates();
    new Forecast(planner, MemoryGate.capacity()).refuseIfPastMemory();
    Evaluator evaluator = new Evaluator(threads);
    List<Outcome> outcomes = new ArrayList<>();
    planner.forEachInGridOrder(task -> outcomes.add(evaluator.evaluate(task)));
    Outcome outcome = Outcome.of(outcomes);
    if (!outcome.rows().isEmpty()) {
      print(outcome.rows());
    }
    Tally tally = new Tally();
    tally.add(outcome);
    tally.tell(messages());
    if (outcome.failures().isEmpty()) {
      return 0;
    }
    // With no row at all, the request itself was at fault.
    return outcome.rows().isEmpty() ? Main.BAD_INPUT : Main.FAILURE;
  }

  private void print(List<ResultRow> rows) throws IOException {
    List<Column> columns = new ArrayList<>(Column.ALL);
    if (format == Table.Format.TABLE) {
      // Forty columns fit no screen, so those that every row shares stand above the table.
      for (Column column : Column.ALL) {
        Object first = rows.get(0).get(column);
        if (rows.stream().allMatch(row -> Objects.equals(row.get(column), first))) {
          out().printf("%-30s%s%n", column.sqlName(), Table.readable(first));
          columns.remove(column);
        }
      }
      if (columns.isEmpty()) {
        return;
      }
      out().println();
      // The id, which nobody reads, goes last.
      Collections.rotate(columns, -1);
    }
    new Table(
            columns.stream().map(Column::sqlName).toList(),
            rows.stream()
                .map(row -> columns.stream().<@Nullable Object>map(row::get).toList())
                .iterator())
        .print(format, out());
  }
}
