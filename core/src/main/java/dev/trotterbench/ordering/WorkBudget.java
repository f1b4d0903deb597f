package dev.trotterbench.ordering;

/** Counts operations rather than seconds, so that a bounded search ends alike on every machine. */
final class WorkBudget {
  private long left;

  WorkBudget(long operations) {
    left = operations;
  }

  void spend(long operations) {
    left -= operations;
  }

  boolean isSpent() {
    return left < 0;
  }
}
