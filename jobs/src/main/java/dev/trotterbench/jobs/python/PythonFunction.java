package dev.trotterbench.jobs.python;

import com.fasterxml.jackson.databind.JsonNode;
import dev.trotterbench.common.Cancellation;
import dev.trotterbench.jobs.findings.Answer;
import dev.trotterbench.workbench.grid.CircuitSource;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/**
 * A compiler that is a function in the calling Python. Spark copies it even into local tasks, so it
 * holds only a number by which its caller is found.
 */
record PythonFunction(long number, String label) implements CircuitSource, AutoCloseable {
  private static final AtomicLong NUMBERS = new AtomicLong();
  private static final Map<Long, Caller> CALLERS = new ConcurrentHashMap<>();
  private static final Map<Long, BlockingQueue<JsonNode>> WAITING = new ConcurrentHashMap<>();

  static PythonFunction of(String label, Caller caller) {
    PythonFunction function = new PythonFunction(NUMBERS.incrementAndGet(), label);
    CALLERS.put(function.number, caller);
    return function;
  }

  static void answered(JsonNode reply) {
    Optional.ofNullable(WAITING.remove(reply.path("ticket").asLong()))
        .ifPresent(box -> box.add(reply));
  }

  @Override
  public Answer answer(String job) throws IOException {
    Caller caller = CALLERS.get(number);
    if (caller == null) {
      throw new IOException(
          "a Python function cannot be called from a cluster; enter it as a program");
    }
    long ticket = NUMBERS.incrementAndGet();
    BlockingQueue<JsonNode> box = new ArrayBlockingQueue<>(1);
    WAITING.put(ticket, box);
    try {
      caller.send("job", Map.of("ticket", ticket, "label", label, "job", job));
      JsonNode reply = box.take();
      if (reply.has("error")) {
        throw new IOException(reply.get("error").asText());
      }
      return new Answer(reply.path("qasm").asText(), reply.path("seconds").asDouble());
    } catch (InterruptedException e) {
      throw Cancellation.after(e);
    } finally {
      WAITING.remove(ticket);
    }
  }

  @Override
  public void close() {
    CALLERS.remove(number);
  }
}
