package dev.trotterbench.workbench.compilers;

import dev.trotterbench.qasm.QasmLimits;
import dev.trotterbench.workbench.grid.CircuitSource.Answer;
import dev.trotterbench.workbench.grid.CompilerCommand;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;

/**
 * A program that stays alive between circuits, since starting it may cost more than compiling. It
 * prints the line {@value #READY}, and then answers each line of JSON with a circuit and the line
 * {@value #END}.
 */
final class Worker implements AutoCloseable {
  private static final String READY = "// ready";
  private static final String END = "// end";

  /** A tight limit on circuits should not stop an adapter while Python loads its tool. */
  private static final double ADAPTER_START_SECONDS = 120;

  private final ProgramRun run;
  private final Process process;
  private final InputStream printed;
  private final double limitSeconds;

  private Worker(ProgramRun run, Process process, double limitSeconds) {
    this.run = run;
    this.process = process;
    this.printed = new BufferedInputStream(process.getInputStream());
    this.limitSeconds = limitSeconds;
  }

  /** Returns when the program is ready for a job. */
  static Worker start(CompilerCommand command) throws IOException {
    ProgramRun run = new ProgramRun(command);
    try {
      double startSeconds = command.timeoutSeconds();
      ProcessBuilder builder;
      if (command.kind() instanceof CompilerCommand.BuiltIn tool) {
        builder = new ProcessBuilder(tool.adapter().unpack(run.folder(), tool.requirements()));
        // Otherwise the order of Python's sets differs from one process to the next.
        builder.environment().put("PYTHONHASHSEED", "0");
        startSeconds = Math.max(startSeconds, ADAPTER_START_SECONDS);
      } else {
        builder = new ProcessBuilder(((CompilerCommand.Typed) command.kind()).words());
      }
      Worker worker = new Worker(run, run.start(builder), command.timeoutSeconds());
      try {
        worker.within(startSeconds, () -> worker.readUntil(READY));
      } catch (IOException e) {
        throw new IOException("before it printed '" + READY + "', " + e.getMessage(), e);
      }
      return worker;
    } catch (IOException | RuntimeException e) {
      run.close();
      throw e;
    }
  }

  boolean isAlive() {
    return process.isAlive();
  }

  /** After a failure the worker is of no more use. */
  Answer answer(String job) throws IOException {
    run.forgetErrors();
    long start = System.nanoTime();
    String qasm =
        within(
            limitSeconds,
            () -> {
              send(job);
              return readUntil(END);
            });
    return new Answer(qasm, (System.nanoTime() - start) / 1e9, run.errorTail());
  }

  /** A pipe has no time limit, so another thread waits on it until the process is ended. */
  private String within(double seconds, Callable<String> exchange) throws IOException {
    FutureTask<String> result = new FutureTask<>(exchange);
    Thread thread = new Thread(result, "compiler-pipe");
    thread.setDaemon(true);
    thread.start();
    return run.await(result, seconds);
  }

  private void send(String job) throws IOException, InterruptedException {
    try {
      process.getOutputStream().write((job + "\n").getBytes(StandardCharsets.UTF_8));
      process.getOutputStream().flush();
    } catch (IOException brokenPipe) {
      throw ended();
    }
  }

  private String readUntil(String lastLine) throws IOException, InterruptedException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (int next = printed.read(); next >= 0; next = printed.read()) {
      line.write(next);
      if (text.size() + line.size() > QasmLimits.BYTES) {
        throw new IOException(ProgramRun.printedTooMuch());
      }
      if (next == '\n') {
        if (line.toString(StandardCharsets.UTF_8).strip().equals(lastLine)) {
          return text.toString(StandardCharsets.UTF_8);
        }
        line.writeTo(text);
        line.reset();
      }
    }
    throw ended();
  }

  private IOException ended() throws InterruptedException {
    return new IOException("it ended with the exit code " + process.waitFor());
  }

  @Override
  public void close() {
    run.close();
  }
}
