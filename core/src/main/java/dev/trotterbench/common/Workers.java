package dev.trotterbench.common;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Shares a loop among the calling thread and some helpers, and lets it be cancelled. An interrupt
 * of the caller ends the loop as {@link Cancellation} says, and closing then interrupts the
 * helpers.
 */
public final class Workers implements AutoCloseable {
  /** The calling thread with no helpers, for a long loop that only has to be cancellable. */
  public static final Workers ALONE = new Workers(1);

  /** Several for each thread, so that a slow thread or a run of easy items holds up nothing. */
  private static final int SHARES_PER_THREAD = 8;

  /** Long enough that a call and a check for each range cost nothing. */
  private static final int RANGE = 1 << 12;

  /** Work on one item, by the thread of that number. */
  public interface ItemTask {
    void run(int thread, int item);
  }

  /** Work on the items from {@code first} up to {@code end}. */
  public interface RangeTask {
    void run(int first, int end);
  }

  private final int threads;
  private final @Nullable ExecutorService helpers;

  public Workers(int threads) {
    this.threads = threads;
    helpers = threads > 1 ? Executors.newFixedThreadPool(threads - 1) : null;
  }

  public int threads() {
    return threads;
  }

  /** Returns when the task has run on every item. One thread takes them in ascending order. */
  public void forEach(int items, ItemTask task) {
    if (helpers == null || items == 1) {
      run(0, 0, items, task);
      return;
    }
    AtomicInteger nextShare = new AtomicInteger();
    List<Future<?>> started = new ArrayList<>();
    for (int i = 1; i < threads; i++) {
      int thread = i;
      started.add(helpers.submit(() -> takeShares(thread, items, nextShare, task)));
    }
    takeShares(0, items, nextShare, task);
    started.forEach(Workers::await);
  }

  /** The same for items that take only nanoseconds, such as the entries of an array. */
  public void forRanges(int items, RangeTask task) {
    if (items <= RANGE) {
      Cancellation.check();
      task.run(0, items);
      return;
    }
    forEach(
        (items - 1) / RANGE + 1,
        (thread, range) -> task.run(range * RANGE, (int) Math.min(items, (range + 1L) * RANGE)));
  }

  private void takeShares(int thread, long items, AtomicInteger nextShare, ItemTask task) {
    long shares = Math.min(items, (long) SHARES_PER_THREAD * threads);
    for (int i = nextShare.getAndIncrement(); i < shares; i = nextShare.getAndIncrement()) {
      run(thread, (int) (items * i / shares), (int) (items * (i + 1) / shares), task);
    }
  }

  private static void run(int thread, int first, int end, ItemTask task) {
    for (int item = first; item < end; item++) {
      Cancellation.check();
      task.run(thread, item);
    }
  }

  private static void await(Future<?> helper) {
    try {
      helper.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      Cancellation.check();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException failure) {
        throw failure;
      }
      throw e.getCause() instanceof Error error ? error : new AssertionError(e);
    }
  }

  @Override
  public void close() {
    if (helpers != null) {
      helpers.shutdownNow();
    }
  }
}
