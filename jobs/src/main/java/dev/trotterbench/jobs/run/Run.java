package dev.trotterbench.jobs.run;

import dev.trotterbench.jobs.results.Manifest;
import dev.trotterbench.jobs.results.ResultsFolder;
import dev.trotterbench.jobs.results.Selection;
import dev.trotterbench.workbench.grid.CompilerCommand;
import dev.trotterbench.workbench.grid.Grid;
import dev.trotterbench.workbench.plan.Forecast;
import dev.trotterbench.workbench.plan.Planner;
import dev.trotterbench.workbench.rows.Outcome;
import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.apache.hadoop.util.ShutdownHookManager;

/** One run of a grid into a results folder: planned when it is made, and then computed. */
public final class Run {
  /** Ahead of Spark's own hook (40), and of the one that closes the file systems (10). */
  private static final int SHUTDOWN_PRIORITY = 50;

  private static final int SHUTDOWN_SECONDS = 60;

  public static final double DEFAULT_COMMIT_SECONDS = 5;

  private final Grid grid;
  private final Cluster cluster;
  private final ResultsFolder folder;
  private final Planner planner;
  private final Forecast forecast;
  private final Manifest manifest;
  private final VectorAdvice vectorAdvice;
  private volatile boolean signalled;
  private BooleanSupplier isCancelled = () -> false;

  public Run(Grid grid, ResultsFolder folder, Cluster cluster) {
    this.grid = grid;
    this.cluster = cluster;
    this.folder = folder;
    folder.readStoredCells();
    planner = new Planner(grid, folder.rows()::contains, folder.rows()::isUnscored);
    planner.check();
    forecast = withCallersPlugins(() -> Forecast.of(planner, cluster.taskBytes()));
    manifest = Manifest.of(grid, planner);
    vectorAdvice = new VectorAdvice(forecast, grid::warn);
  }

  /**
   * Runs parallel streams on threads that have the caller's class loader. The common pool's threads
   * have the system's, which lacks the plugins that came by {@code --jars} or from a notebook.
   */
  private static <T> T withCallersPlugins(Callable<T> work) {
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    ForkJoinPool pool =
        new ForkJoinPool(
            Runtime.getRuntime().availableProcessors(),
            owner -> {
              ForkJoinWorkerThread thread =
                  ForkJoinPool.defaultForkJoinWorkerThreadFactory.newThread(owner);
              thread.setContextClassLoader(loader);
              return thread;
            },
            null,
            false);
    try {
      return pool.submit(work).join();
    } finally {
      pool.shutdown();
    }
  }

  public long cellCount() {
    return planner.cellCount();
  }

  /** Of the cells that the folder lacks. */
  public Forecast forecast() {
    return forecast;
  }

  /** The folder's rows as they stand with this run as the latest. */
  public Selection selection() {
    return new Selection(folder.runs(), manifest);
  }

  /** Refuses a grid of which no cell fits the memory, and otherwise writes the manifest. */
  public void record() {
    if (forecast.refusedCells() == planner.cellCount()) {
      forecast.refuseIfPastMemory();
    }
    if (forecast.cells() > 0) {
      cluster.checkHeap();
    }
    if (cluster.isLocal()) {
      vectorAdvice.checkThisJvm();
    }
    warnOfUnversionedPrograms();
    // Even with nothing to compute, a run can bring back an earlier file or seed.
    if (forecast.cells() > 0 || !new Selection(folder.runs(), null).agreesWith(manifest)) {
      folder.addRun(manifest);
    }
  }

  private void warnOfUnversionedPrograms() {
    if (forecast.cells() < cellCount()) {
      grid.circuits().stream()
          .flatMap(circuit -> grid.command(circuit).stream())
          .filter(CompilerCommand::isUnversioned)
          .distinct()
          .forEach(
              command ->
                  grid.warn(
                      "the compiler %s: its command names no file here, so its stored rows are kept even if it has changed; --compiler-version computes them again"
                          .formatted(command.label())));
    }
  }

  /**
   * Computes and commits the missing cells. If the JVM is told to end, as by Ctrl-C, the finished
   * rows are committed, {@code onSignal} is run, and the call never returns.
   *
   * @param listener hears of each outcome as it arrives
   */
  public void compute(double commitSeconds, Consumer<Outcome> listener, Runnable onSignal)
      throws IOException, InterruptedException {
    Committer committer = new Committer(folder, commitSeconds);
    CountDownLatch committed = new CountDownLatch(1);
    Runnable hook = () -> holdShutdownUntil(committed);
    try (SparkLease spark = cluster.start()) {
      ShutdownHookManager.get()
          .addShutdownHook(hook, SHUTDOWN_PRIORITY, SHUTDOWN_SECONDS, TimeUnit.SECONDS);
      try {
        sweep(spark, committer, listener.andThen(committer::add));
        if (signalled) {
          onSignal.run();
        }
      } finally {
        committed.countDown();
        if (!ShutdownHookManager.get().isShutdownInProgress()) {
          ShutdownHookManager.get().removeShutdownHook(hook);
        }
      }
      if (signalled) {
        // The JVM is ending, with the signal's exit code.
        Thread.currentThread().join();
      }
    }
  }

  /** Makes {@link #compute} commit the finished rows and return, once this is true. */
  public void stopWhen(BooleanSupplier cancelled) {
    isCancelled = cancelled;
  }

  private void sweep(SparkLease spark, Committer committer, Consumer<Outcome> listener)
      throws IOException, InterruptedException {
    int threads = threadsPerTask(spark);
    int slots = cluster.slots(threads);
    Backlog backlog =
        new Backlog(planner.costliestFirst(), forecast.seconds(), slots, cluster.taskBytes());
    try (SparkJobs jobs = new SparkJobs(spark.context(), threads)) {
      Sweep sweep = new Sweep(jobs, backlog, slots, listener);
      while (!signalled && !isCancelled.getAsBoolean() && sweep.advance()) {
        committer.commitIfDue();
        if (jobs.vectorApiWasMissing()) {
          vectorAdvice.executorLacksIt();
        }
      }
      sweep.drain();
    } finally {
      committer.commit();
    }
  }

  /** A task has the cores that Spark gives it; in local mode, also those that no task will use. */
  private int threadsPerTask(SparkLease spark) {
    int given = spark.context().getConf().getInt("spark.task.cpus", 1);
    return cluster.isLocal() ? (int) Math.max(given, cluster.cores() / forecast.tasks()) : given;
  }

  private void holdShutdownUntil(CountDownLatch committed) {
    signalled = true;
    try {
      committed.await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
