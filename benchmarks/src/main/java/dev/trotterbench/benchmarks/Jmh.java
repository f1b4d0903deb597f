package dev.trotterbench.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** One run of a JMH benchmark in a JVM of its own, whose heap is 2 GB at most. */
final class Jmh {
  private static final String VECTOR_MODULE = "--add-modules=jdk.incubator.vector";

  /**
   * @param peakBytes the JVM's peak resident memory, or NaN where the system does not tell
   */
  record Timing(double seconds, double peakBytes) {}

  private final ChainedOptionsBuilder options = new OptionsBuilder();
  private final List<String> jvmArguments = new ArrayList<>();
  private final StringBuilder label;

  Jmh(Class<?> benchmark, BenchmarkInputs inputs) {
    label = new StringBuilder(benchmark.getSimpleName());
    options.include(Pattern.quote(benchmark.getName() + "."));
    jvmArguments.addAll(List.of("-Xmx2g", "-XX:+UseParallelGC", VECTOR_MODULE));
    // The launcher's, without which a short run mostly measures the page faults of a fresh heap.
    jvmArguments.addAll(
        List.of(
            "-XX:MaxNewSize=256m",
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:+UseTransparentHugePages"));
    jvmArguments.add("-D" + BenchmarkInputs.PROPERTY + "=" + inputs.data());
  }

  /** Sets one of the benchmark's parameters. */
  Jmh with(String parameter, Object value) {
    label.append(", ").append(parameter).append(' ').append(value);
    options.param(parameter, value.toString());
    return this;
  }

  Jmh withoutVectorApi() {
    label.append(", scalar");
    jvmArguments.remove(VECTOR_MODULE);
    return this;
  }

  /** The median of five one-second iterations. Six before them let small work reach the vectors. */
  Timing warm() {
    options.mode(Mode.AverageTime).warmupIterations(6).measurementIterations(5);
    options.warmupTime(TimeValue.seconds(1)).measurementTime(TimeValue.seconds(1));
    return run();
  }

  /** The first call in a fresh JVM, the JIT's warming included. */
  Timing cold() {
    options.mode(Mode.SingleShotTime).warmupIterations(0).measurementIterations(1);
    return run();
  }

  private Timing run() {
    System.err.println("  " + label);
    options.forks(1).jvmArgs(jvmArguments.toArray(String[]::new));
    options.timeUnit(TimeUnit.SECONDS).addProfiler(PeakMemoryProfiler.class);
    options.verbosity(VerboseMode.SILENT).shouldFailOnError(true);
    try {
      RunResult result = new Runner(options.build()).runSingle();
      Result<?> peak = result.getSecondaryResults().get(PeakMemoryProfiler.LABEL);
      return new Timing(
          result.getPrimaryResult().getStatistics().getPercentile(50),
          peak == null ? Double.NaN : peak.getScore());
    } catch (RunnerException e) {
      throw new IllegalStateException(label + " failed", e);
    }
  }
}
