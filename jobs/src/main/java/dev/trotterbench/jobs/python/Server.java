package dev.trotterbench.jobs.python;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.trotterbench.common.Amounts;
import dev.trotterbench.common.BadInputException;
import dev.trotterbench.common.Failures;
import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;

/** Reads Python's messages, and gives each call a thread. It ends when Python does. */
public final class Server {
  private static final int SECONDS_TO_END = 10;

  /** An operator is one text, which may be far longer than Jackson's usual limit. */
  private static final ObjectMapper JSON =
      new ObjectMapper(
          JsonFactory.builder()
              .streamReadConstraints(
                  StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
              .disable(JsonWriteFeature.WRITE_NAN_AS_STRINGS)
              .build());

  private final OutputStream out = new FileOutputStream(FileDescriptor.out);
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Map<Long, FutureTask<?>> running = new ConcurrentHashMap<>();

  private Server() {}

  @SuppressWarnings("FutureReturnValueIgnored") // Nothing follows the end.
  public static void main(String[] args) throws IOException {
    BufferedReader in =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8), 1 << 16);
    // The pipes are for messages alone, whatever a plugin prints or a source named - reads.
    System.setIn(InputStream.nullInputStream());
    System.setOut(System.err);
    System.setProperty("java.awt.headless", "true");
    // A process that Python has forked may hold the pipe open after Python's end.
    ProcessHandle.current().parent().ifPresent(python -> python.onExit().thenRun(Server::end));
    try {
      Server server = new Server();
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        server.accept(JSON.readTree(line));
      }
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      System.err.println(e);
    } finally {
      end();
    }
  }

  /** Shutdown hooks commit a run's rows and stop other compilers, but must not keep us for ever. */
  private static void end() {
    CompletableFuture.delayedExecutor(SECONDS_TO_END, TimeUnit.SECONDS, Runnable::run)
        .execute(() -> Runtime.getRuntime().halt(1));
    System.exit(0);
  }

  private void accept(JsonNode message) {
    long id = message.path("id").asLong();
    if (message.has("circuit")) {
      PythonFunction.answered(message.get("circuit"));
    } else if (message.has("cancel")) {
      Optional.ofNullable(running.remove(id)).ifPresent(task -> task.cancel(true));
    } else {
      Caller caller = (kind, value) -> send(Map.of("id", id, "kind", kind, "value", value));
      caller.send("began", true);
      FutureTask<?> task = new FutureTask<>(() -> serve(id, new PythonCall(message, caller)), id);
      running.put(id, task);
      threads.execute(task);
    }
  }

  private void serve(long id, PythonCall call) {
    Caller caller = call.caller();
    try (call) {
      caller.send("answer", answer(call));
    } catch (BadInputException e) {
      caller.send("refusal", String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      caller.send(
          "failure",
          "out of memory with a heap of %s; set a larger -Xmx in TROTTERBENCH_OPTS"
              .formatted(Amounts.bytes((double) Runtime.getRuntime().maxMemory())));
    } catch (IOException | InterruptedException | RuntimeException | Error e) {
      if (System.getenv("TROTTERBENCH_LOG") != null) {
        e.printStackTrace(System.err);
      }
      // A class whose set-up was cancelled stays unusable, so Python must start another JVM.
      if (e instanceof LinkageError) {
        caller.send("spent", true);
      }
      caller.send("failure", e instanceof Error ? e.toString() : Failures.firstLine(e));
    } finally {
      running.remove(id);
    }
  }

  private static Object answer(PythonCall call) throws IOException, InterruptedException {
    return switch (call.name()) {
      case "advise" -> CircuitCalls.advise(call);
      case "compile" -> CircuitCalls.compile(call);
      case "synthesize" -> CircuitCalls.synthesize(call);
      case "simulate" -> RowCalls.simulate(call);
      case "run" -> RowCalls.run(call);
      case "read" -> RowCalls.read(call);
      default -> throw new IllegalArgumentException("no call " + call.name());
    };
  }

  private void send(Map<String, Object> message) {
    try {
      byte[] line = JSON.writeValueAsBytes(message);
      synchronized (out) {
        out.write(line);
        out.write('\n');
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
