package dev.trotterbench.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.trotterbench.jobs.Stored;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class Spark4IT extends ClusterContract {
  @Override
  Path sparkJars() {
    return Product.HOME.resolve("distribution/target/spark/jars");
  }

  @Override
  String scalaVersion() {
    return "2.13";
  }

  @Test
  void killedExecutorLosesNoRow() throws Exception {
    Path results = driverFolder.resolve("killed");
    try (Child driver =
        cluster.submit(driverFolder, List.of(), "run", Product.LONG_GRID, "--out", results)) {
      driver.runUntil(() -> Product.hasCommitted(results, 1));
      assertThat(cluster.executors().get(0).destroyForcibly()).isTrue();
      assertThat(driver.succeeds()).contains("Lost executor");
    }
    assertThat(Stored.rows(results)).isEqualTo(Product.localRows(Product.LONG_GRID));
  }

  @Test
  void launcherShipsItsJarsToWorkersThatCannotSeeItsDisk() throws Exception {
    assumeTrue(cluster.hidesDriverDisk(), "needs unshare and user namespaces");
    Path input = Files.writeString(driverFolder.resolve("private.txt"), "1 XX\n0.5 ZI\n");
    List<Object> grid = List.of("--hamiltonians", input, "--orderings=diagonal-first");
    Product.run(driverFolder, "run", grid, "--master", cluster.url(), "--out=launched").succeeds();
    assertThat(Stored.rows(driverFolder.resolve("launched"))).isEqualTo(Product.localRows(grid));
    assertThat(driverFolder.resolve("launched/report.html")).content().contains("12 cells");
  }
}
