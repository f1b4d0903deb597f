package dev.trotterbench.common;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The threads of one call, the caller's among them. */
public final class Workers implements AutoCloseable {
  /** Several for each thread, so that a slow thread or a run of easy items holds up nothing. */
  private static final int RANGES_PER_THREAD = 8;

  /** Work on the items from {@code first} up to {@code end}, by the thread of that number. */
  public interface RangeTask {
    void run(int thread, int first, int end);
  }

  private final int threads;
  private final @Nullable ForkJoinPool helpers;

  public Workers(int threads) {
    this.threads = threads;
    helpers = threads > 1 ? new ForkJoinPool(threads - 1) : null;
  }

  public int threads() {
    return threads;
  }

  /** Returns when the task has run on every item. An interrupt, as from a killed job, ends it. */
  public void forEach(int items, RangeTask task) {
    Cancellation.check();
    if (helpers == null || items == 1) {
      task.run(0, 0, items);
      return;
    }
    AtomicInteger nextRange = new AtomicInteger();
    List<ForkJoinTask<?>> started = new ArrayList<>();
    for (int i = 1; i < threads; i++) {
      int thread = i;
      started.add(helpers.submit(() -> takeRanges(thread, items, nextRange, task)));
    }
    takeRanges(0, items, nextRange, task);
    started.forEach(ForkJoinTask::join);
  }

  /** The function's values for the items from 0 up to {@code items}, in that order. */
  public <T> List<T> map(int items, IntFunction<T> function) {
    AtomicReferenceArray<T> values = new AtomicReferenceArray<>(items);
    forEach(
        items,
        (thread, first, end) -> {
          for (int item = first; item < end; item++) {
            values.set(item, function.apply(item));
          }
        });
    return IntStream.range(0, items).mapToObj(values::get).toList();
  }

  private void takeRanges(int thread, long items, AtomicInteger nextRange, RangeTask task) {
    long ranges = Math.min(items, (long) RANGES_PER_THREAD * threads);
    for (int i = nextRange.getAndIncrement(); i < ranges; i = nextRange.getAndIncrement()) {
      task.run(thread, (int) (items * i / ranges), (int) (items * (i + 1) / ranges));
    }
  }

  @Override
  public void close() {
    if (helpers != null) {
      helpers.shutdownNow();
    }
  }
}
