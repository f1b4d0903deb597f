package dev.trotterbench.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs whole commands as a user would, each in a new process and an empty folder. */
final class Launcher {
  static final Path HOME = Path.of(System.getProperty("trotterbench.home", "."));
  private static final long POLL_MILLIS = 20;

  /** A finished command. Its folder lasts until the next build is cleaned. */
  record Usage(double seconds, double peakBytes, Path folder) {}

  private Launcher() {}

  /** Builds the product, so that no measurement includes that. */
  static void warmUp() {
    run("list");
  }

  static Usage run(String... arguments) {
    List<String> command =
        Stream.concat(Stream.of(HOME.resolve("trotterbench").toString()), Stream.of(arguments))
            .toList();
    System.err.println("  " + String.join(" ", command));
    try {
      Path folder = Files.createTempDirectory(HOME.resolve("benchmarks/target"), "run");
      Path log = folder.resolve("log");
      ProcessBuilder builder =
          new ProcessBuilder(command)
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .redirectOutput(log.toFile());
      builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
      long start = System.nanoTime();
      Process process = builder.start();
      double peakBytes = 0;
      while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        peakBytes =
            Math.max(
                peakBytes, PeakMemoryProfiler.peakBytes(Long.toString(process.pid())).orElse(0));
      }
      double seconds = (System.nanoTime() - start) / 1e9;
      if (process.exitValue() != 0) {
        throw new IllegalStateException(command + " failed:\n" + Files.readString(log));
      }
      return new Usage(seconds, peakBytes > 0 ? peakBytes : Double.NaN, folder);
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
