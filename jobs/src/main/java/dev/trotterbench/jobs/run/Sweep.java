package dev.trotterbench.jobs.run;

import dev.trotterbench.common.Failures;
import dev.trotterbench.workbench.Portion;
import dev.trotterbench.workbench.plan.CircuitTask;
import dev.trotterbench.workbench.rows.Outcome;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Feeds a grid's work to Spark, as much at once as the driver's memory allows, and hands on each
 * outcome as it arrives. When Spark gives up a job, the rest of the job is tried again without the
 * task at fault, so that a circuit which kills its executors fails alone.
 */
final class Sweep {
  private static final Logger LOG = LoggerFactory.getLogger(Sweep.class);

  /** A cell in flight is held as an object and as bytes, and its row may be waiting too. */
  private static final int HEAP_BYTES_PER_CELL = 4_000;

  private static final long MAX_CELLS_IN_FLIGHT =
      Math.min(1_000_000, Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_CELL);

  /** The work in flight is cut into about so many jobs, and topped up a job at a time. */
  private static final int JOBS_IN_FLIGHT = 3;

  private static final int WORK_PER_SLOT_AND_JOB = 2;
  private static final long POLL_MILLIS = 200;

  private final SparkJobs jobs;
  private final Backlog backlog;
  private final int workPerJob;
  private final Consumer<Outcome> listener;
  private final IdentityHashMap<CircuitTask, List<Serializable>> shares = new IdentityHashMap<>();
  private int workInFlight;
  private long cellsInFlight;

  Sweep(SparkJobs jobs, Backlog backlog, int slots, Consumer<Outcome> listener) {
    this.jobs = jobs;
    this.backlog = backlog;
    this.workPerJob = WORK_PER_SLOT_AND_JOB * slots;
    this.listener = listener;
  }

  /** Submits what there is room for and waits a moment for news; false once all is done. */
  boolean advance() throws InterruptedException {
    long cellsPerJob = MAX_CELLS_IN_FLIGHT / JOBS_IN_FLIGHT;
    while (workInFlight <= (JOBS_IN_FLIGHT - 1) * workPerJob
        && cellsInFlight <= (JOBS_IN_FLIGHT - 1) * cellsPerJob) {
      if (!submit(backlog.take(workPerJob, cellsPerJob))) {
        break;
      }
    }
    if (workInFlight == 0) {
      return false;
    }
    SparkJobs.Event event = jobs.next(POLL_MILLIS).orElse(null);
    if (event instanceof SparkJobs.Finished finished) {
      accept(finished);
    } else if (event instanceof SparkJobs.Aborted aborted) {
      recover(aborted);
    }
    return true;
  }

  /** Hands on what has already come back, and starts nothing. */
  void drain() throws InterruptedException {
    for (var event = jobs.next(0); event.isPresent(); event = jobs.next(0)) {
      if (event.get() instanceof SparkJobs.Finished finished
          && !(finished.work() instanceof Work.Share)) {
        accept(finished);
      }
    }
  }

  private boolean submit(List<Work> work) {
    if (!work.isEmpty()) {
      work.forEach(one -> count(one, 1));
      jobs.submit(work);
    }
    return !work.isEmpty();
  }

  private void count(Work work, int sign) {
    workInFlight += sign;
    cellsInFlight += (long) sign * work.cellCount();
  }

  private void accept(SparkJobs.Finished finished) {
    count(finished.work(), -1);
    complete(finished.work(), finished.result().get());
  }

  private void complete(Work work, Serializable result) {
    if (!(work instanceof Work.Share share)) {
      listener.accept((Outcome) result);
      return;
    }
    List<Serializable> parts = shares.computeIfAbsent(share.task(), first -> new ArrayList<>());
    parts.add(result);
    if (parts.size() == share.shares()) {
      shares.remove(share.task());
      for (Serializable part : parts) {
        if (part instanceof Outcome failure) {
          listener.accept(failure);
          return;
        }
      }
      Portion all = parts.stream().map(Portion.class::cast).reduce(Portion::plus).orElseThrow();
      submit(List.of(new Work.Scoring(share.task(), all)));
    }
  }

  private void recover(SparkJobs.Aborted job) {
    String cause = Failures.firstLine(job.cause());
    if (jobs.wasCancelled(job)) {
      throw new IllegalStateException("Spark stopped: " + cause, job.cause());
    }
    LOG.info("Spark gave up a job, whose other work is tried again: {}", cause);
    List<Work> others = new ArrayList<>(job.unfinished());
    others.forEach(work -> count(work, -1));
    Work blamed = job.blamed();
    if (blamed == null) {
      submit(others.subList(0, others.size() / 2));
      submit(others.subList(others.size() / 2, others.size()));
      return;
    }
    others.remove(blamed);
    submit(others);
    if (blamed.tasks().size() == 1) {
      complete(blamed, blamed.tasks().get(0).failed(cause));
    } else {
      submit(blamed.tasks().stream().<Work>map(task -> new Work.Pack(List.of(task))).toList());
    }
  }
}
