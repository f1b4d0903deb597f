package dev.trotterbench.common;

import java.util.function.Supplier;

/** Adds up the time of some pieces of work, leaving out what lies between them. */
public final class Stopwatch {
  private long nanos;

  public <T> T time(Supplier<T> work) {
    long start = System.nanoTime();
    T result = work.get();
    nanos += System.nanoTime() - start;
    return result;
  }

  public double seconds() {
    return nanos / 1e9;
  }
}
