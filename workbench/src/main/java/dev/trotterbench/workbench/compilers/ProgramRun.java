package dev.trotterbench.workbench.compilers;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.common.Failures;
import dev.trotterbench.qasm.QasmLimits;
import dev.trotterbench.qasm.QasmReader;
import dev.trotterbench.workbench.grid.CircuitSource.Answer;
import dev.trotterbench.workbench.grid.CompilerCommand;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;

/**
 * One process of another compiler, started with no shell. It is held to the limits on time and
 * output, and is ended with all its children when this is closed or the JVM ends.
 */
final class ProgramRun implements AutoCloseable {
  private static final int ERROR_TAIL_BYTES = 600;
  private static final long POLL_MILLIS = 100;
  private static final int POLLS_PER_SEARCH = 10;

  private final CompilerCommand command;
  private final Path folder = Files.createTempDirectory("trotterbench-compiler");
  private final Path output = folder.resolve("output");
  private final Path errors = Files.createFile(folder.resolve("errors"));

  private final ProcessFamily family = new ProcessFamily();
  private final Thread onShutdown = new Thread(this::abandon);
  private volatile boolean abandoned;

  ProgramRun(CompilerCommand command) throws IOException {
    this.command = command;
  }

  /** For files that are to last as long as the process. */
  Path folder() {
    return folder;
  }

  /**
   * Runs a program to its end on one job. Its streams are files, so that neither side can block the
   * other, whatever the program reads or leaves open.
   */
  Answer once(List<String> words, String job) throws IOException {
    Path input = Files.writeString(folder.resolve("input"), job);
    long start = System.nanoTime();
    Process process =
        start(
            new ProcessBuilder(words)
                .redirectInput(input.toFile())
                .redirectOutput(output.toFile()));
    if (await(process.onExit(), command.timeoutSeconds()).exitValue() != 0) {
      throw failure("it ended with the exit code " + process.exitValue());
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    try (InputStream in = Files.newInputStream(output)) {
      return new Answer(QasmReader.text("its output", in), seconds, errorTail());
    } catch (BadInputException e) {
      throw failure(String.valueOf(e.getMessage()));
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Closing ends the family in any case.
  synchronized Process start(ProcessBuilder builder) throws IOException {
    try {
      Runtime.getRuntime().addShutdownHook(onShutdown);
    } catch (IllegalStateException shuttingDown) {
      throw cancellation();
    }
    try {
      builder.redirectError(ProcessBuilder.Redirect.appendTo(errors.toFile()));
      Process process = family.start(builder, folder);
      // A child that kept the program's pipes open would hide its end.
      process.onExit().thenRun(family::end);
      return process;
    } catch (IOException e) {
      throw new IOException(
          "cannot start '"
              + builder.command().get(0)
              + "'; it must be a program on the PATH, or an executable file",
          e);
    }
  }

  /** Waits for something of the program's doing, while the program keeps within its limits. */
  <T> T await(Future<T> result, double limitSeconds) throws IOException {
    long start = System.nanoTime();
    for (long wait = 5, polls = 1; ; wait = Math.min(POLL_MILLIS, 2 * wait), polls++) {
      try {
        T value = result.get(wait, TimeUnit.MILLISECONDS);
        checkNotAbandoned();
        return value;
      } catch (TimeoutException stillAtWork) {
        // It reads every process of the computer, which would take a good part of a core.
        if (wait < POLL_MILLIS || polls % POLLS_PER_SEARCH == 0) {
          family.noteDescendants();
        }
      } catch (ExecutionException e) {
        throw failure(Failures.firstLine(Objects.requireNonNullElse(e.getCause(), e)));
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw cancellation();
      }
      if ((System.nanoTime() - start) / 1e9 > limitSeconds) {
        throw failure(
            "it was ended at the time limit of " + limitSeconds + " s (--compiler-timeout)");
      }
      if (Math.max(output.toFile().length(), errors.toFile().length()) > QasmLimits.BYTES) {
        throw failure(printedTooMuch());
      }
    }
  }

  static String printedTooMuch() {
    return "it was ended, since it printed too much: " + QasmLimits.tooManyBytes();
  }

  /** So that what was said of one job is not quoted for the next. */
  synchronized void forgetErrors() throws IOException {
    checkNotAbandoned();
    Files.write(errors, new byte[0]);
  }

  synchronized String errorTail() throws IOException {
    checkNotAbandoned();
    try (InputStream in = Files.newInputStream(errors)) {
      in.skipNBytes(Math.max(0, Files.size(errors) - ERROR_TAIL_BYTES));
      return new String(in.readNBytes(ERROR_TAIL_BYTES), StandardCharsets.UTF_8)
          .strip()
          .replaceAll("\\s+", " ");
    }
  }

  static IOException failure(String cause, String errorTail) {
    return new IOException(
        cause + (errorTail.isEmpty() ? "" : "; its standard error ends: " + errorTail));
  }

  private IOException failure(String cause) throws IOException {
    return failure(cause, errorTail());
  }

  /** Ends whatever still runs. */
  @Override
  public void close() {
    cleanUp();
    try {
      Runtime.getRuntime().removeShutdownHook(onShutdown);
    } catch (IllegalStateException shuttingDown) {
      // The hook finds nothing left to do.
    }
  }

  private void abandon() {
    abandoned = true;
    cleanUp();
  }

  private synchronized void cleanUp() {
    family.end();
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    } catch (IOException | UncheckedIOException e) {
      // Only temporary files are left.
    }
  }

  /** The program is not at fault then, so its cells must not be stored as failures. */
  private void checkNotAbandoned() {
    if (abandoned) {
      throw cancellation();
    }
  }

  private CancellationException cancellation() {
    return new CancellationException("interrupted while the compiler " + command.label() + " ran");
  }
}
