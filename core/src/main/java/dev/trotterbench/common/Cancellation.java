package dev.trotterbench.common;

import java.util.concurrent.CancellationException;

/**
 * Lets long work be stopped. To cancel it, interrupt its thread, as Spark does when it kills a
 * task. Every loop that can run for a second calls {@link #check}.
 */
public final class Cancellation {
  private Cancellation() {}

  /** Throws a {@link CancellationException} if this thread has been interrupted. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the work was cancelled");
    }
  }

  /** What to throw when a wait was interrupted. The thread stays marked as interrupted. */
  public static CancellationException after(InterruptedException interrupt) {
    Thread.currentThread().interrupt();
    CancellationException cancelled = new CancellationException("the work was cancelled");
    cancelled.initCause(interrupt);
    return cancelled;
  }
}
