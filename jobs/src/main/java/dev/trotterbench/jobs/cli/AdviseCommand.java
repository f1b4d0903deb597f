package dev.trotterbench.jobs.cli;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.qasm.QasmWriter;
import dev.trotterbench.workbench.Workbench;
import dev.trotterbench.workbench.advice.Advice;
import dev.trotterbench.workbench.advice.Advisor;
import dev.trotterbench.workbench.grid.Grid;
import dev.trotterbench.workbench.plan.SoleCircuit;
import dev.trotterbench.workbench.rows.Column;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "advise",
    description = "Find the best circuit for one Hamiltonian, one device and one time.",
    customSynopsis = "trotterbench advise [OPTIONS] FILE",
    modelTransformer = GridFlags.Advise.class)
final class AdviseCommand extends Subcommand {
  /** How long Ctrl-C waits for the best circuit so far to be written. */
  private static final int SHUTDOWN_SECONDS = 20;

  enum Format {
    TABLE,
    JSON
  }

  @Parameters(paramLabel = "FILE", description = "A file, or a suite of one Hamiltonian.")
  String file = "";

  @Option(
      names = "--to",
      paramLabel = "FILE",
      description = "Write the best circuit there, as OpenQASM 3.")
  @Nullable String to;

  @Option(names = "--native", description = "Write it in the machine's own gates.")
  boolean isNative;

  @Option(
      names = "--format",
      paramLabel = "table|json",
      description = "The short answer, or every scored row (table).")
  Format format = Format.TABLE;

  @Option(names = "--threads", paramLabel = "N", description = "Threads to search with (all).")
  int threads = Runtime.getRuntime().availableProcessors();

  @Override
  public Integer call() throws IOException {
    if (threads < 1) {
      throw new BadInputException("--threads: " + threads + " is not 1 or more");
    }
    Grid grid = settings(null, List.of(file)).grid();
    SoleCircuit.only(file, grid.hamiltonians());
    QasmWriter writer = new QasmWriter(QasmWriter.Format.QASM3, isNative);
    writer.check(grid.device(grid.circuits().get(0)));
    @Nullable Path target = to == null ? null : writable(to);
    Thread searching = Thread.currentThread();
    CountDownLatch answered = new CountDownLatch(1);
    Thread hook = new Thread(() -> stop(searching, answered));
    Runtime.getRuntime().addShutdownHook(hook);
    try {
      Advice advice = new Advisor(new Workbench(threads)).advise(grid, messages()::info);
      print(advice);
      if (target != null) {
        write(advice, writer, target);
      }
    } catch (CancellationException e) {
      messages().error("interrupted before any circuit was scored");
      return Main.FAILURE;
    } finally {
      out().flush();
      answered.countDown();
      removeHook(hook);
    }
    return 0;
  }

  /** Checked first, so that a wrong path does not cost the search. */
  private static Path writable(String name) {
    Path path = Path.of(name).toAbsolutePath();
    Path folder = path.getParent();
    if (folder == null
        || Files.isDirectory(path)
        || !Files.isDirectory(folder)
        || !Files.isWritable(Files.exists(path) ? path : folder)) {
      throw new BadInputException("--to: cannot write the file " + name);
    }
    return path;
  }

  private void print(Advice advice) throws IOException {
    if (format == Format.TABLE) {
      String command = advice.rows().get(0).command();
      out()
          .print(
              command == null ? advice.text() : advice.text().replace(command, withFlags(command)));
      return;
    }
    List<String> columns =
        Stream.concat(Column.ALL.stream().map(Column::sqlName), Stream.of("command")).toList();
    Stream<List<@Nullable Object>> rows =
        advice.rows().stream()
            .map(
                row -> {
                  List<@Nullable Object> values = new ArrayList<>(row.columns().values());
                  values.add(row.command() == null ? null : withFlags(row.command()));
                  return values;
                });
    new Table(columns, rows.iterator()).print(Table.Format.JSON, out());
    // Rows cannot say that the best of them is not worth running.
    advice.text().lines().forEach(messages()::info);
  }

  private String withFlags(String command) {
    return isNative ? command + " --native" : command;
  }

  private void write(Advice advice, QasmWriter writer, Path target) throws IOException {
    StringWriter qasm = new StringWriter();
    CompileCommand.write(advice.circuit(), advice.problem(), writer, new PrintWriter(qasm));
    Files.writeString(target, qasm.toString());
    advice.circuit().notes().forEach(messages()::warning);
  }

  private static void stop(Thread searching, CountDownLatch answered) {
    searching.interrupt();
    try {
      if (!answered.await(SHUTDOWN_SECONDS, TimeUnit.SECONDS)) {
        System.err.println("trotterbench: the search did not stop in time");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static void removeHook(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, and ends the process.
    }
  }
}
