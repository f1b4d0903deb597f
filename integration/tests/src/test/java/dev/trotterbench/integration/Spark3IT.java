package dev.trotterbench.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class Spark3IT extends ClusterContract {
  @Override
  Path sparkJars() {
    return Product.HOME.resolve("integration/spark-3.5/target/spark/jars");
  }

  @Override
  String scalaVersion() {
    return "2.12";
  }

  /** Spark 4 gives its executors the module by itself. */
  @Test
  void executorsWithoutTheVectorApiAreNamedOnce() throws Exception {
    Child run =
        cluster.submit(
            driverFolder, List.of(), "run", Product.SMALL_GRID, "--no-report", "--out=scalar");
    assertThat(run.succeeds()).containsOnlyOnce("Vector API").contains("an executor lacks");
  }
}
