package dev.trotterbench.jobs.run;

import dev.trotterbench.jobs.cells.CircuitTask;
import dev.trotterbench.jobs.cells.Forecast;
import dev.trotterbench.jobs.cells.Outcome;
import dev.trotterbench.jobs.cells.Planner;
import dev.trotterbench.jobs.results.ResultsFolder;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;

/**
 * Computes a grid's missing cells on Spark and commits them. The driver only plans and stores: it
 * keeps a few packs in flight for each core, and makes the next when one comes back.
 */
public final class Sweep {
  private static final int PACKS_IN_FLIGHT_PER_CORE = 2;

  /** Enough packs for the cores to end together, each long enough to hide Spark's overhead. */
  private static final int PACKS_PER_CORE = 8;

  private static final double MIN_PACK_SECONDS = 0.25;
  private static final double MAX_PACK_SECONDS = 10;

  /** All rows in flight could reach the driver at once, at about a kilobyte each. */
  private static final int MAX_CELLS_IN_FLIGHT = 200_000;

  private static final int MAX_PACK_CELLS = 4_000;
  private static final long POLL_MILLIS = 200;

  private final Cluster cluster;
  private final Planner planner;
  private final Forecast forecast;
  private final Committer committer;

  public Sweep(
      Cluster cluster,
      Planner planner,
      Forecast forecast,
      ResultsFolder folder,
      double commitSeconds) {
    this.cluster = cluster;
    this.planner = planner;
    this.forecast = forecast;
    this.committer = new Committer(folder, commitSeconds);
  }

  /** Runs to the end, telling the listener of each outcome as it arrives. */
  public void run(SparkSession session, Consumer<Outcome> listener)
      throws IOException, InterruptedException {
    JavaSparkContext spark = JavaSparkContext.fromSparkContext(session.sparkContext());
    ExecutorService waiters = Executors.newCachedThreadPool(Sweep::daemon);
    try {
      drive(spark, new ExecutorCompletionService<>(waiters), listener);
    } catch (ExecutionException e) {
      throw new IllegalStateException(Objects.requireNonNullElse(e.getCause(), e).getMessage(), e);
    } finally {
      waiters.shutdownNow();
      committer.commit();
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The completion service hands each one back.
  private void drive(
      JavaSparkContext spark, CompletionService<Outcome> running, Consumer<Outcome> listener)
      throws IOException, InterruptedException, ExecutionException {
    SparkJobs jobs = new SparkJobs(spark, cluster.taskBytes());
    Supplier<Optional<CircuitTask>> tasks = planner.costliestFirst();
    int threads = threadsPerTask(spark);
    int inFlight = 0;
    while (true) {
      // Asked each time, since executors come and go.
      int cores = spark.defaultParallelism();
      while (inFlight < PACKS_IN_FLIGHT_PER_CORE * cores) {
        Pack pack = Pack.take(tasks, packSeconds(cores), packCells(cores), threads);
        if (pack.tasks().isEmpty()) {
          break;
        }
        running.submit(() -> jobs.compute(pack));
        inFlight++;
      }
      if (inFlight == 0) {
        return;
      }
      committer.commitIfDue();
      Future<Outcome> done = running.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
      if (done != null) {
        inFlight--;
        committer.add(done.get());
        listener.accept(done.get());
      }
    }
  }

  private double packSeconds(int cores) {
    double share = forecast.seconds() / cores / PACKS_PER_CORE;
    return Math.max(MIN_PACK_SECONDS, Math.min(MAX_PACK_SECONDS, share));
  }

  private static int packCells(int cores) {
    return Math.min(MAX_PACK_CELLS, 1 + MAX_CELLS_IN_FLIGHT / PACKS_IN_FLIGHT_PER_CORE / cores);
  }

  /** A task has the cores that Spark gives it; in local mode, also those that no task will use. */
  private int threadsPerTask(JavaSparkContext spark) {
    int given = spark.getConf().getInt("spark.task.cpus", 1);
    return cluster.isLocal() ? (int) Math.max(given, cluster.cores() / forecast.tasks()) : given;
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "trotterbench-job");
    thread.setDaemon(true);
    return thread;
  }
}
