package dev.trotterbench.benchmarks;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.function.Supplier;

/** A result, and the CPU time that the calling thread took for it. */
record Timed<T>(T result, double seconds) {
  static <T> Timed<T> of(Supplier<T> work) {
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    long start = clock.getCurrentThreadCpuTime();
    T result = work.get();
    return new Timed<>(result, (clock.getCurrentThreadCpuTime() - start) / 1e9);
  }
}
