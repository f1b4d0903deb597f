package dev.trotterbench.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkersTest {
  @ParameterizedTest
  @CsvSource({"1, 1", "1, 4096", "1, 4097", "3, 8192", "3, 200001"})
  void rangesHoldEachItemOnce(int threads, int items) {
    int[] visits = new int[items];
    try (Workers workers = new Workers(threads)) {
      workers.forRanges(
          items, (first, end) -> IntStream.range(first, end).forEach(i -> visits[i]++));
    }
    assertThat(visits).containsOnly(1);
  }

  /** The helper's item never ends by itself, and the caller has finished its own. */
  @Test
  void anInterruptOfTheWaitingCallerStopsItAndItsHelper() {
    Thread caller = Thread.currentThread();
    Semaphore helperStarted = new Semaphore(0);
    Semaphore helperStopped = new Semaphore(0);
    Semaphore callerDone = new Semaphore(0);
    Workers.ItemTask task =
        (thread, item) -> {
          if (thread == 0) {
            helperStarted.acquireUninterruptibly();
            callerDone.release();
            return;
          }
          helperStarted.release();
          callerDone.acquireUninterruptibly();
          caller.interrupt();
          while (!Thread.currentThread().isInterrupted()) {
            Thread.onSpinWait();
          }
          helperStopped.release();
        };

    try (Workers workers = new Workers(2)) {
      assertThatThrownBy(() -> workers.forEach(2, task)).isInstanceOf(CancellationException.class);
    }

    assertThat(Thread.interrupted()).isTrue();
    helperStopped.acquireUninterruptibly();
  }

  @Test
  void aHelpersFailureReachesTheCallerAsItIs() {
    var failure = new BadInputException("too large");
    Semaphore helperStarted = new Semaphore(0);
    Workers.ItemTask task =
        (thread, item) -> {
          if (thread > 0) {
            helperStarted.release();
            throw failure;
          }
          helperStarted.acquireUninterruptibly();
        };

    try (Workers workers = new Workers(2)) {
      assertThatThrownBy(() -> workers.forEach(2, task)).isSameAs(failure);
    }
  }
}
