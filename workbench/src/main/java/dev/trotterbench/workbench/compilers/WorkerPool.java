package dev.trotterbench.workbench.compilers;

import dev.trotterbench.workbench.grid.CircuitSource;
import dev.trotterbench.workbench.grid.CompilerCommand;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/**
 * This JVM's workers that wait for a job. A thread that finds none starts one, so a compiler has at
 * most one for each thread. Spark's tasks know nothing of each other, which is why this is static.
 */
final class WorkerPool {
  /** An executor or a notebook lives on after a run, and hears nothing of its end. */
  private static final long IDLE_SECONDS = 120;

  private static final List<Idle> IDLE = new ArrayList<>();

  private record Idle(CompilerCommand command, Worker worker, long since) {}

  private WorkerPool() {}

  static CircuitSource.Answer answer(CompilerCommand command, String job) throws IOException {
    Worker worker = take(command);
    CircuitSource.Answer answer;
    try {
      answer = worker.answer(job);
    } catch (IOException | RuntimeException e) {
      worker.close();
      throw e;
    }
    Idle idle = new Idle(command, worker, System.nanoTime());
    synchronized (IDLE) {
      IDLE.add(idle);
    }
    CompletableFuture.delayedExecutor(IDLE_SECONDS, TimeUnit.SECONDS, Runnable::run)
        .execute(() -> remove(idle::equals).ifPresent(Worker::close));
    return answer;
  }

  /** A worker that died while it waited must not fail the next cell. */
  private static Worker take(CompilerCommand command) throws IOException {
    while (true) {
      Worker worker = remove(idle -> idle.command().equals(command)).orElse(null);
      if (worker == null) {
        return Worker.start(command);
      }
      if (worker.isAlive()) {
        return worker;
      }
      worker.close();
    }
  }

  private static Optional<Worker> remove(Predicate<Idle> wanted) {
    synchronized (IDLE) {
      Optional<Idle> found = IDLE.stream().filter(wanted).findFirst();
      found.ifPresent(IDLE::remove);
      return found.map(Idle::worker);
    }
  }
}
