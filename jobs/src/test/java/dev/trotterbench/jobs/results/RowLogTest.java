package dev.trotterbench.jobs.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.common.Digest;
import dev.trotterbench.jobs.Cli;
import dev.trotterbench.jobs.Stored;
import dev.trotterbench.jobs.storage.ObjectStore;
import dev.trotterbench.workbench.files.Location;
import dev.trotterbench.workbench.rows.Column;
import dev.trotterbench.workbench.rows.ResultRow;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RowLogTest {
  @TempDir Path folder;

  private static ResultRow row(int cell) {
    return new ResultRow()
        .set(Column.CELL_ID, new Digest().add((long) cell).id())
        .set(Column.TERMS, cell);
  }

  @ParameterizedTest
  @ValueSource(strings = {"disk", "object store"})
  void racingWritersStoreEachCellOnce(String kind) throws Exception {
    String uri = kind.equals("disk") ? folder.toString() : ObjectStore.uri(folder);
    List<Callable<Void>> writers = new ArrayList<>();
    for (int writer = 0; writer < 4; writer++) {
      List<ResultRow> rows =
          new ArrayList<>(IntStream.range(0, 600).mapToObj(RowLogTest::row).toList());
      Collections.shuffle(rows, new Random(writer));
      writers.add(
          () -> {
            RowLog log = new ResultsFolder(Location.of(uri)).rows();
            for (int at = 0; at < rows.size(); at += 40) {
              log.append(rows.subList(at, at + 40));
            }
            return null;
          });
    }
    ExecutorService pool = Executors.newCachedThreadPool();
    for (Future<Void> writer : pool.invokeAll(writers)) {
      writer.get();
    }
    pool.shutdown();
    assertThat(Stored.query(folder, "SELECT count(*), count(DISTINCT terms) FROM results"))
        .containsExactly(List.of(600L, 600L));
  }

  @Test
  void draftOfAKilledWriterIsIgnored() throws IOException {
    Cli.write(folder.resolve("rows/.draft-1"), "PAR1 and no more");
    RowLog log = new ResultsFolder(Location.of(folder.toString())).rows();
    log.append(List.of(row(1)));
    assertThat(log.files()).extracting(Location::name).containsExactly("part-000001.parquet");
  }

  @Test
  void damagedFileIsNamed() throws IOException {
    Cli.write(folder.resolve("rows/part-000001.parquet"), "PAR1 and no more");
    assertThatThrownBy(new ResultsFolder(Location.of(folder.toString()))::readStoredCells)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("part-000001.parquet: damaged");
  }

  @Test
  void idSetHoldsWhatWasAdded() {
    CellIdSet ids = new CellIdSet();
    IntStream.range(0, 5000).forEach(cell -> ids.add(row(2 * cell).text(Column.CELL_ID)));
    assertThat(IntStream.range(0, 10_000))
        .allMatch(cell -> ids.contains(row(cell).text(Column.CELL_ID)) == (cell % 2 == 0));
  }
}
