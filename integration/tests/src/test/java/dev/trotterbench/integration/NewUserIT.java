package dev.trotterbench.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.trotterbench.jobs.Stored;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NewUserIT {
  @TempDir Path folder;

  @Test
  void unpackedArchiveRunsTheMainJob() throws Exception {
    assertRanThePapersGrid(Child.start(folder, Product.launcher(), "run").succeeds());
  }

  @Test
  void archiveHasTheExamplesAndQueriesWithoutRocksDb() throws Exception {
    Path home = Product.launcher().getParent();
    assertThat(home.resolve("lib/spark/jars")).isDirectoryNotContaining("glob:**rocksdb*");
    assertThat(home.resolve("examples/plugin/target")).doesNotExist();
    Product.run(folder, "run", home.resolve("examples/chain.txt"), "--no-report").succeeds();
    assertThat(Product.run(folder, "sql", "SELECT ordering FROM box_stats").succeeds())
        .contains("mctsp");
  }

  @Test
  void freshCloneBuildsItselfAndRunsTheMainJob() throws Exception {
    assumeTrue(Files.exists(Product.HOME.resolve(".git")), "needs a git checkout");
    Child.start(folder, "git", "clone", "--quiet", Product.HOME.toUri(), "clone").succeeds();
    assertRanThePapersGrid(
        Child.start(folder, folder.resolve("clone/trotterbench"), "run").succeeds());
    assertThat(Child.start(folder.resolve("clone"), "git", "status", "--porcelain").succeeds())
        .isEmpty();
  }

  private void assertRanThePapersGrid(String output) throws Exception {
    assertThat(output).contains("100%", "Mean Hellinger infidelity").doesNotContain("WARN", "INFO");
    assertThat(Stored.rows(folder.resolve("results")))
        .hasSize(5616)
        .isEqualTo(Product.localRows(List.of()));
    assertThat(folder.resolve("results/figures/hellinger-infidelity.png")).isNotEmptyFile();
  }

  @Test
  void launcherIsQuietOnJava25() throws Exception {
    Optional<Path> java25 = findJava25();
    assumeTrue(java25.isPresent(), "needs a Java 25 beside this Java");
    // A copy of its own, since the launcher keeps the class archive of one Java only.
    List<Object> run = Child.words(Product.unpack(), "run", Product.SMALL_GRID, "--no-report");
    String output = new Child(folder, Map.of("JAVA_HOME", java25.get().toString()), run).succeeds();
    assertThat(output.lines().filter(line -> !line.startsWith("cells ")))
        .containsExactly(
            "Archiving classes for a quick start (once)...",
            "144 cells computed and 0 cells already stored in results");
    assertThat(Stored.rows(folder.resolve("results")))
        .isEqualTo(Product.localRows(Product.SMALL_GRID));
  }

  private static Optional<Path> findJava25() throws IOException {
    try (Stream<Path> siblings = Files.list(Path.of(System.getProperty("java.home")).getParent())) {
      for (Path home : siblings.toList()) {
        Path release = home.resolve("release");
        if (Files.isReadable(release) && Files.readString(release).contains("JAVA_VERSION=\"25")) {
          return Optional.of(home);
        }
      }
    }
    return Optional.empty();
  }

  @Test
  void wideHamiltonianIsRefusedUnderASmallHeap() throws Exception {
    Files.writeString(folder.resolve("wide.txt"), "1.0 Z2000000000\n");
    assertThat(refusalUnderASmallHeap("wide.txt")).startsWith("trotterbench: wide.txt, line 1");
  }

  @Test
  void circuitOfDoublingDefinitionsIsRefusedUnderASmallHeap() throws Exception {
    StringBuilder gates = new StringBuilder("gate g0 a, b { cx a, b; h a; }\n");
    for (int level = 1; level <= 60; level++) {
      gates.append("gate g%d a, b { g%d a, b; g%<d b, a; }\n".formatted(level, level - 1));
    }
    assertThat(circuitRefusal(gates + "g60 q[0], q[1];\n")).contains("expands past the limit");
  }

  @Test
  void circuitFileLargerThanTheHeapIsRefused() throws Exception {
    assertThat(circuitRefusal("cx q[0], q[1];\n".repeat(5_000_000)))
        .containsPattern("past the limit of \\d MiB for this heap");
  }

  private String circuitRefusal(String statements) throws Exception {
    Files.writeString(folder.resolve("h.txt"), "1 XX\n");
    Files.writeString(
        folder.resolve("h.mine.qasm"),
        "OPENQASM 2.0;\ninclude \"qelib1.inc\";\nqreg q[2];\n" + statements);
    String refusal = refusalUnderASmallHeap("h.txt", "--circuits=h.mine.qasm");
    assertThat(refusal).startsWith("trotterbench: h.mine.qasm");
    return refusal;
  }

  private String refusalUnderASmallHeap(String... arguments) throws Exception {
    Child child =
        new Child(
            folder,
            Map.of("TROTTERBENCH_OPTS", "-Xmx64m"),
            Child.words(Product.launcher(), "run", List.of(arguments)));
    assertThat(child.exitCode()).as(child::output).isEqualTo(2);
    assertThat(child.output()).hasLineCount(1);
    return child.output();
  }
}
