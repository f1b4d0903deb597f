package dev.trotterbench.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.AggregationPolicy;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.ScalarResult;

/** Reports a forked JVM's peak resident memory, on Linux. */
public final class PeakMemoryProfiler implements InternalProfiler {
  static final String LABEL = "peak.resident";

  @Override
  public String getDescription() {
    return "peak resident memory";
  }

  @Override
  public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {}

  @Override
  public List<ScalarResult> afterIteration(
      BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
    try {
      return Files.readAllLines(Path.of("/proc/self/status")).stream()
          .filter(line -> line.startsWith("VmHWM:"))
          .map(line -> 1024 * Double.parseDouble(line.replaceAll("\\D", "")))
          .map(bytes -> new ScalarResult(LABEL, bytes, "B", AggregationPolicy.MAX))
          .toList();
    } catch (IOException notLinux) {
      return List.of();
    }
  }
}
