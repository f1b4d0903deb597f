package dev.trotterbench.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.trotterbench.jobs.Stored;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The built product, and what it gives in local mode, which other ways to run it must equal. */
final class Product {
  static final Path HOME = Path.of(System.getProperty("trotterbench.home")).normalize();
  static final Path JAR = HOME.resolve("jobs/target/trotterbench.jar");
  static final Path PLUGIN = HOME.resolve("examples/plugin/target/example-plugin.jar");

  /** 22,464 cells, committed often enough to be interrupted between commits. */
  static final List<String> LONG_GRID = List.of("--time=1:4", "--commit-seconds=0", "--no-report");

  private static final Map<List<?>, List<String>> LOCAL_ROWS = new HashMap<>();
  private static Path launcher;

  private Product() {}

  /** The launcher of the distribution archive, unpacked once, away from the checkout. */
  static Path launcher() throws Exception {
    if (launcher == null) {
      String name = "trotterbench-" + System.getProperty("trotterbench.version");
      Path folder = scratch("unpacked here");
      Path jarTool = Path.of(System.getProperty("java.home"), "bin", "jar");
      Child.start(folder, jarTool, "xf", HOME.resolve("distribution/target/" + name + ".zip"))
          .succeeds();
      launcher = folder.resolve(name).resolve("trotterbench");
      // Unlike unzip, the JDK's tool drops file modes.
      assertThat(launcher.toFile().setExecutable(true)).isTrue();
    }
    return launcher;
  }

  static Child run(Path directory, Object... arguments) throws Exception {
    return new Child(
        directory,
        // The optimizing compiler would only slow these short runs, of which two may share the
        // cores.
        Map.of(
            "TROTTERBENCH_PLUGINS",
            PLUGIN.toString(),
            "TROTTERBENCH_OPTS",
            "-XX:TieredStopAtLevel=1"),
        Child.words(launcher(), Child.words(arguments)));
  }

  static List<String> localRows(List<?> flags) throws Exception {
    if (!LOCAL_ROWS.containsKey(flags)) {
      Path folder = scratch("local");
      run(folder, "run", flags, "--no-report").succeeds();
      LOCAL_ROWS.put(flags, Stored.rows(folder.resolve("results")));
    }
    assertThat(LOCAL_ROWS.get(flags)).isNotEmpty();
    return LOCAL_ROWS.get(flags);
  }

  static boolean hasCommitted(Path results, int files) {
    return Files.exists(results.resolve("rows/part-%06d.parquet".formatted(files)));
  }

  private static Path scratch(String name) throws IOException {
    return Files.createTempDirectory(Path.of("target").toAbsolutePath(), name);
  }
}
