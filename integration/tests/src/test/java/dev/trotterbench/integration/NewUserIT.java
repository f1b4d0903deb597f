package dev.trotterbench.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.trotterbench.jobs.Stored;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NewUserIT {
  @TempDir Path folder;

  @Test
  void unpackedArchiveRunsTheMainJob() throws Exception {
    assertRanThePapersGrid(Child.start(folder, Product.launcher(), "run").succeeds());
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
  void refusalIsOneLineEvenUnderASmallHeap() throws Exception {
    Files.writeString(folder.resolve("wide.txt"), "1.0 Z2000000000\n");
    Child child =
        new Child(
            folder,
            Map.of("TROTTERBENCH_OPTS", "-Xmx64m"),
            List.of(Product.launcher(), "run", "--hamiltonians", "wide.txt"));
    assertThat(child.exitCode()).isEqualTo(2);
    assertThat(child.output()).hasLineCount(1).startsWith("trotterbench: wide.txt, line 1");
  }
}
