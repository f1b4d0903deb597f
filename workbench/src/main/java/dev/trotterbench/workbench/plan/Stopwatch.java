package dev.trotterbench.workbench.plan;

import java.util.function.Supplier;

/** Adds up the time of some pieces of work, leaving out what lies between them. */
final class Stopwatch {
  private long nanos;

  <T> T time(Supplier<T> work) {
    long start = System.nanoTime();
    T result = work.get();
    nanos += System.nanoTime() - start;
    return result;
  }

  double seconds() {
    return nanos / 1e9;
  }
}
