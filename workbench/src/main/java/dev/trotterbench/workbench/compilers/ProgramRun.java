package dev.trotterbench.workbench.compilers;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.common.Digest;
import dev.trotterbench.compiler.Target;
import dev.trotterbench.qasm.QasmCircuit;
import dev.trotterbench.qasm.QasmLimits;
import dev.trotterbench.qasm.QasmReader;
import dev.trotterbench.workbench.grid.CompilerCommand;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;

/**
 * One run of a user's program, with no shell. Its three streams are files, so that neither side can
 * block the other, whatever the program reads or leaves open.
 */
final class ProgramRun implements AutoCloseable {
  private static final int ERROR_TAIL_BYTES = 600;
  private static final long MAX_POLL_MILLIS = 100;

  private final CompilerCommand command;
  private final Path folder = Files.createTempDirectory("trotterbench-compiler");
  private final Path input = folder.resolve("input");
  private final Path output = folder.resolve("output");
  private final Path errors = folder.resolve("errors");

  private final ProcessFamily family = new ProcessFamily();
  private final Thread onShutdown = new Thread(this::abandon);
  private volatile boolean abandoned;

  /** A circuit, and the hash that its text would have as a file. */
  record Printed(QasmCircuit circuit, String hash) {}

  ProgramRun(CompilerCommand command) throws IOException {
    this.command = command;
  }

  /** Runs the program to a successful end, and gives the seconds that it took. */
  double finish(byte[] request) throws IOException {
    Files.write(input, request);
    long start = System.nanoTime();
    Process process = start();
    try {
      for (long wait = 5;
          !process.waitFor(wait, TimeUnit.MILLISECONDS);
          wait = Math.min(MAX_POLL_MILLIS, 2 * wait)) {
        family.noteDescendants();
        if ((System.nanoTime() - start) / 1e9 > command.timeoutSeconds()) {
          throw failure(
              "it was ended at the time limit of "
                  + command.timeoutSeconds()
                  + " s (--compiler-timeout)");
        }
        if (Math.max(output.toFile().length(), errors.toFile().length()) > QasmLimits.BYTES) {
          throw failure("it was ended, since it printed too much: " + QasmLimits.tooManyBytes());
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw cancellation();
    }
    if (abandoned) {
      // The program is not at fault, so its cells must not be stored as failures.
      throw cancellation();
    }
    if (process.exitValue() != 0) {
      throw failure("it ended with the exit code " + process.exitValue());
    }
    return (System.nanoTime() - start) / 1e9;
  }

  Printed printed(int dataQubits, Target target) throws IOException {
    try (InputStream in = Files.newInputStream(output)) {
      String text = QasmReader.text("its output", in);
      return new Printed(
          QasmReader.parse("its output", text, dataQubits, target), new Digest().add(text).id());
    } catch (BadInputException e) {
      throw failure(String.valueOf(e.getMessage()));
    }
  }

  /** Ends whatever still runs. */
  @Override
  public void close() throws IOException {
    cleanUp();
    try {
      Runtime.getRuntime().removeShutdownHook(onShutdown);
    } catch (IllegalStateException shuttingDown) {
      // The hook finds nothing left to do.
    }
  }

  private void abandon() {
    abandoned = true;
    try {
      cleanUp();
    } catch (IOException e) {
      // The JVM is ending, and only temporary files are left.
    }
  }

  private synchronized void cleanUp() throws IOException {
    family.end();
    for (Path file : List.of(input, output, errors, folder)) {
      Files.deleteIfExists(file);
    }
  }

  private CancellationException cancellation() {
    return new CancellationException("interrupted while the compiler " + command.label() + " ran");
  }

  private synchronized Process start() throws IOException {
    try {
      Runtime.getRuntime().addShutdownHook(onShutdown);
    } catch (IllegalStateException shuttingDown) {
      throw cancellation();
    }
    ProcessBuilder builder =
        new ProcessBuilder(command.words())
            .redirectInput(input.toFile())
            .redirectOutput(output.toFile())
            .redirectError(errors.toFile());
    try {
      return family.start(builder);
    } catch (IOException e) {
      throw new IOException(
          "cannot start '"
              + command.words().get(0)
              + "'; it must be a program on the PATH, or an executable file",
          e);
    }
  }

  private BadInputException failure(String cause) throws IOException {
    try (InputStream in = Files.newInputStream(errors)) {
      in.skipNBytes(Math.max(0, Files.size(errors) - ERROR_TAIL_BYTES));
      String tail =
          new String(in.readNBytes(ERROR_TAIL_BYTES), StandardCharsets.UTF_8)
              .strip()
              .replaceAll("\\s+", " ");
      return new BadInputException(
          "the compiler "
              + command.label()
              + ": "
              + cause
              + (tail.isEmpty() ? "" : "; its standard error ends: " + tail));
    }
  }
}
