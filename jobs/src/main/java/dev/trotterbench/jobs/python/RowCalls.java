package dev.trotterbench.jobs.python;

import dev.trotterbench.common.Amounts;
import dev.trotterbench.common.BadInputException;
import dev.trotterbench.common.Failures;
import dev.trotterbench.jobs.findings.Findings;
import dev.trotterbench.jobs.report.Report;
import dev.trotterbench.jobs.report.ReportStamp;
import dev.trotterbench.jobs.results.CellIdSet;
import dev.trotterbench.jobs.results.ResultsFolder;
import dev.trotterbench.jobs.results.Selection;
import dev.trotterbench.jobs.run.Cluster;
import dev.trotterbench.jobs.run.Run;
import dev.trotterbench.jobs.run.Tally;
import dev.trotterbench.jobs.run.VectorAdvice;
import dev.trotterbench.workbench.Attempt;
import dev.trotterbench.workbench.Workbench;
import dev.trotterbench.workbench.files.Location;
import dev.trotterbench.workbench.grid.Grid;
import dev.trotterbench.workbench.grid.Key;
import dev.trotterbench.workbench.plan.Forecast;
import dev.trotterbench.workbench.plan.MemoryGate;
import dev.trotterbench.workbench.plan.Planner;
import dev.trotterbench.workbench.rows.Column;
import dev.trotterbench.workbench.rows.Outcome;
import dev.trotterbench.workbench.rows.ResultRow;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The calls that answer with rows. */
final class RowCalls {
  /**
   * A JVM has one Spark, so runs take turns. Their thread is never interrupted, which could leave
   * Spark half started or half stopped.
   */
  private static final ExecutorService SPARK = Executors.newSingleThreadExecutor();

  private RowCalls() {}

  static List<?> simulate(PythonCall call) throws IOException {
    Caller caller = call.caller();
    Planner planner = new Planner(call.settings(Key.all()).grid());
    planner.check();
    Forecast forecast = Forecast.of(planner, MemoryGate.capacity());
    forecast.refuseIfPastMemory();
    new VectorAdvice(forecast, caller::warn).checkThisJvm();
    Workbench workbench = new Workbench(Runtime.getRuntime().availableProcessors());
    Tally tally = new Tally();
    Consumer<Outcome> counter = counter(tally, forecast, caller);
    List<ResultRow> rows = new ArrayList<>();
    planner
        .tasks()
        .forEach(
            task -> {
              Attempt<Workbench.Scored> attempt = workbench.answer(task);
              if (attempt instanceof Attempt.Failed<?> failed
                  && failed.thrown() instanceof ExceptionInInitializerError lasting) {
                throw lasting;
              }
              Outcome outcome =
                  Workbench.failures(task, attempt).orElseGet(() -> attempt.orThrow().outcome());
              rows.addAll(outcome.rows());
              counter.accept(outcome);
            });
    tell(tally, rows, caller);
    return columns(rows);
  }

  /** Stores the rows and the report as the command does, and gives the rows of this grid. */
  static List<?> run(PythonCall call) throws IOException, InterruptedException {
    Caller caller = call.caller();
    Grid grid = call.settings(Key.all()).grid();
    ResultsFolder folder = new ResultsFolder(Location.of(call.get("out").asText()));
    Tally tally = new Tally();
    AtomicBoolean cancelled = new AtomicBoolean();
    Future<Selection> computing =
        SPARK.submit(
            () -> {
              Run run = new Run(grid, folder, new Cluster(call.text("master")));
              run.stopWhen(cancelled::get);
              folder.repeatWarning().ifPresent(caller::warn);
              run.record();
              if (run.forecast().cells() > 0) {
                run.compute(
                    Run.DEFAULT_COMMIT_SECONDS, counter(tally, run.forecast(), caller), () -> {});
              }
              return run.selection();
            });
    Selection selection;
    try {
      selection = computing.get();
    } catch (ExecutionException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      throw cause instanceof BadInputException refusal
          ? refusal
          : new IllegalStateException(Failures.firstLine(cause), cause);
    } finally {
      computing.cancel(false);
      cancelled.set(true);
    }
    ReportStamp stamp = new ReportStamp(folder);
    if (call.get("report").asBoolean() && !stamp.isCurrent()) {
      Report.write(Findings.read(folder, selection), folder.location());
      stamp.write(true);
    }
    CellIdSet ids = new CellIdSet();
    new Planner(grid).cellIds().forEach(ids::add);
    List<ResultRow> rows = selected(folder, selection, ids::contains);
    tell(tally, rows, caller);
    return columns(rows);
  }

  /** The view {@code latest}. */
  static List<?> read(PythonCall call) throws IOException {
    ResultsFolder folder = ResultsFolder.existing(call.get("results").asText());
    folder.repeatWarning().ifPresent(call.caller()::warn);
    Selection selection = new Selection(folder.runs(), null);
    selection
        .exclusions()
        .forEach(exclusion -> call.caller().warn(exclusion + ": those rows are left out"));
    return columns(selected(folder, selection, id -> true));
  }

  private static List<ResultRow> selected(
      ResultsFolder folder, Selection selection, Predicate<String> isWanted) throws IOException {
    List<ResultRow> rows = new ArrayList<>();
    folder
        .rows()
        .forEach(
            row ->
                selection
                    .select(row)
                    .filter(kept -> isWanted.test(kept.text(Column.CELL_ID)))
                    .ifPresent(rows::add));
    return rows;
  }

  private static Consumer<Outcome> counter(Tally tally, Forecast forecast, Caller caller) {
    caller.progress(0, forecast.cells(), "cell");
    return outcome -> {
      tally.add(outcome);
      caller.progress(tally.rows() + tally.failures(), forecast.cells(), "cell");
    };
  }

  /** With no row at all, the request itself was at fault. */
  private static void tell(Tally tally, List<ResultRow> rows, Caller caller) {
    List<String> causes = new ArrayList<>();
    tally.tell(caller::warn, causes::add);
    if (causes.isEmpty()) {
      return;
    }
    if (rows.isEmpty()) {
      throw new BadInputException(String.join("\n", causes));
    }
    caller.warn(Amounts.count(tally.failures(), "cell") + " failed: " + String.join("\n", causes));
  }

  /** Each column as its name, its type and its values. */
  static List<?> columns(List<ResultRow> rows) {
    return Column.ALL.stream()
        .map(
            column ->
                List.of(
                    column.sqlName(),
                    column.type().name(),
                    rows.stream().map(row -> row.get(column)).toList()))
        .toList();
  }
}
