package dev.trotterbench.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.trotterbench.jobs.Stored;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InterruptedRunsIT {
  @TempDir Path folder;

  @Test
  void driverKilledAtSeveralPointsComputesOnlyWhatIsMissing() throws Exception {
    List<String> expected = Product.localRows(Product.LONG_GRID);
    Path results = folder.resolve("results");
    killWhen(() -> Files.exists(results.resolve("manifest-000001.json")));
    int stored = 0;
    for (int files : new int[] {1, 2, 3}) {
      killWhen(() -> Product.hasCommitted(results, files));
      List<String> rows = Stored.rows(results);
      assertThat(rows.size())
          .isStrictlyBetween(stored, expected.size())
          .isEqualTo(Set.copyOf(rows).size());
      assertThat(Set.copyOf(expected).containsAll(rows)).isTrue();
      stored = rows.size();
    }
    Map<Path, String> committed = Stored.snapshot(results);
    assertThat(Product.run(folder, "run", Product.LONG_GRID).succeeds())
        .contains(
            String.format(
                Locale.ROOT, "%,d cells computed and %,d cells", expected.size() - stored, stored));
    assertThat(Stored.rows(results)).isEqualTo(expected);
    assertThat(Stored.snapshot(results)).containsAllEntriesOf(committed);
  }

  /** The launcher becomes the driver, so closing the child is kill -9 of the driver. */
  private void killWhen(BooleanSupplier moment) throws Exception {
    try (Child driver = Product.run(folder, "run", Product.LONG_GRID)) {
      driver.runUntil(moment);
    }
  }

  @Test
  void twoRunsOnOneFolderStoreEachRowOnce() throws Exception {
    List<String> expected = Product.localRows(Product.LONG_GRID);
    try (Child first = Product.run(folder, "run", Product.LONG_GRID);
        Child second = Product.run(folder, "run", Product.LONG_GRID)) {
      assertThat(List.of(first.succeeds(), second.succeeds()))
          .noneMatch(output -> output.startsWith("0 cells computed"));
    }
    assertThat(Stored.rows(folder.resolve("results"))).isEqualTo(expected);
  }
}
