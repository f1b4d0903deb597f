package dev.trotterbench.jobs.run;

import dev.trotterbench.common.Amounts;
import dev.trotterbench.common.Failures;
import dev.trotterbench.common.VectorApi;
import dev.trotterbench.workbench.Workbench;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import scala.reflect.ClassTag$;
import scala.runtime.AbstractFunction1;
import scala.runtime.AbstractFunction2;
import scala.runtime.BoxedUnit;

/**
 * Runs lists of work as Spark jobs, and reports each result as soon as its task ends. Work and
 * results travel as bytes, so that any {@code spark.serializer} can carry them.
 */
final class SparkJobs implements AutoCloseable {
  /** A job holds a thread until its last task ends; further jobs wait here. */
  private static final int MAX_JOBS = 16;

  /** Spark names the task for which it gave up a job only in its message. */
  private static final Pattern BLAMED_TASK = Pattern.compile("Task (\\d+) in stage \\S+ failed");

  private final SparkContext spark;
  private final int threadsPerTask;
  private final String tag = "trotterbench-" + UUID.randomUUID();
  private final ExecutorService waiters = Executors.newFixedThreadPool(MAX_JOBS, SparkJobs::daemon);
  private final BlockingQueue<Event> events = new LinkedBlockingQueue<>();

  /** Not an event, since a thread that is out of memory may be unable to make one. */
  private volatile @Nullable Error fatal;

  private boolean vectorApiWasMissing;

  /** What an executor sends back. */
  private record Reply(Serializable result, boolean vectorApiIsMissing) implements Serializable {}

  /** What became of some work. */
  sealed interface Event {}

  record Finished(Work work, Supplier<Serializable> result) implements Event {}

  /**
   * Spark gave up a job.
   *
   * @param blamed the one of the unfinished that failed, if it ran alone or Spark says which
   */
  record Aborted(List<Work> unfinished, @Nullable Work blamed, Exception cause) implements Event {}

  SparkJobs(SparkContext spark, int threadsPerTask) {
    this.spark = spark;
    this.threadsPerTask = threadsPerTask;
  }

  void submit(List<Work> work) {
    List<byte[]> shipped = work.stream().map(Bytes::of).toList();
    String label =
        "trotterbench: " + Amounts.count(work.stream().mapToLong(Work::cellCount).sum(), "cell");
    Map<Integer, Work> unfinished = new ConcurrentSkipListMap<>();
    work.forEach(one -> unfinished.put(unfinished.size(), one));
    waiters.execute(() -> guarded(() -> runJob(shipped, label, unfinished)));
  }

  /** Throws the error that ended a job's thread, once the results before it are taken. */
  Optional<Event> next(long millis) throws InterruptedException {
    Event event = events.poll(millis, TimeUnit.MILLISECONDS);
    Error error = fatal;
    if (error != null && event == null) {
      throw error;
    }
    return Optional.ofNullable(event);
  }

  /** Whether any of the results that were read came from a JVM without the Vector API. */
  boolean vectorApiWasMissing() {
    return vectorApiWasMissing;
  }

  private Serializable decode(byte[] bytes) {
    Reply reply = Bytes.read(bytes, Reply.class);
    vectorApiWasMissing |= reply.vectorApiIsMissing();
    return reply.result();
  }

  private void guarded(Runnable work) {
    try {
      work.run();
    } catch (Error e) {
      fatal = e;
    }
  }

  private void runJob(List<byte[]> shipped, String label, Map<Integer, Work> unfinished) {
    try {
      spark.addJobTag(tag);
      spark.setInterruptOnCancel(true);
      spark.setJobDescription(label);
      spark.<byte[], byte[]>runJob(
          JavaSparkContext.fromSparkContext(spark).parallelize(shipped, shipped.size()).rdd(),
          new OnExecutor(threadsPerTask),
          new AbstractFunction2<Object, byte[], BoxedUnit>() {
            @Override
            public BoxedUnit apply(Object partition, byte[] result) {
              // This is the scheduler's own thread, so the bytes are decoded later.
              guarded(
                  () -> {
                    Work done = Objects.requireNonNull(unfinished.remove((Integer) partition));
                    events.add(new Finished(done, () -> decode(result)));
                  });
              return BoxedUnit.UNIT;
            }
          },
          ClassTag$.MODULE$.apply(byte[].class));
    } catch (Exception e) {
      // Not RuntimeException: Spark throws its checked exception undeclared.
      Matcher blame = BLAMED_TASK.matcher(Failures.firstLine(e));
      Work blamed = blame.find() ? unfinished.get(Integer.valueOf(blame.group(1))) : null;
      events.add(
          new Aborted(
              List.copyOf(unfinished.values()),
              shipped.size() == 1 ? unfinished.get(0) : blamed,
              e));
    }
  }

  /** Whether the job was ended from outside, so that trying it again would be wrong. */
  boolean wasCancelled(Aborted job) {
    return spark.isStopped()
        || Failures.firstLine(job.cause).matches("(\\[\\w+] )?Job \\d+ cancelled.*");
  }

  /** Leaves no job behind in a Spark that goes on running. */
  @Override
  public void close() {
    waiters.shutdownNow();
    if (!spark.isStopped()) {
      spark.cancelJobsWithTag(tag);
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "trotterbench-job");
    thread.setDaemon(true);
    return thread;
  }

  private static final class OnExecutor
      extends AbstractFunction1<scala.collection.Iterator<byte[]>, byte[]> implements Serializable {
    private static final long serialVersionUID = 1L;

    private final int threads;

    OnExecutor(int threads) {
      this.threads = threads;
    }

    @Override
    public byte[] apply(scala.collection.Iterator<byte[]> partition) {
      Serializable result = Bytes.read(partition.next(), Work.class).run(new Workbench(threads));
      return Bytes.of(new Reply(result, VectorApi.isMissing()));
    }
  }
}
