package dev.trotterbench.common;

/** Counts operations rather than seconds, so that a bounded search ends alike on every machine. */
public final class WorkBudget {
  private long left;

  public WorkBudget(long operations) {
    left = operations;
  }

  public void spend(long operations) {
    left -= operations;
  }

  /** A search asks this all the time, so it is also where the search is cancelled. */
  public boolean isSpent() {
    Cancellation.check();
    return left < 0;
  }
}
