package dev.trotterbench.jobs.results;

import dev.trotterbench.workbench.files.Location;
import dev.trotterbench.workbench.rows.Column;
import dev.trotterbench.workbench.rows.ResultRow;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The cells that could not be computed. Unlike a result, a failure is tried again and may then have
 * another cause. So a cell is stored again when its cause changes, and its last row counts.
 */
public final class FailureLog {
  private final RowLog log;

  FailureLog(Location folder) {
    log = new RowLog(folder, Set::of);
  }

  /** Commits, as one file, the failures whose causes are not the last ones stored. */
  public void append(List<ResultRow> failures) throws IOException {
    if (failures.isEmpty()) {
      return;
    }
    Map<String, ResultRow> changed = new LinkedHashMap<>();
    failures.forEach(row -> changed.put(row.text(Column.CELL_ID), row));
    CellIdSet seen = new CellIdSet();
    for (Location file : newestFirst()) {
      for (ResultRow stored : unseen(file, List.of(Column.CELL_ID, Column.NOTES), seen)) {
        changed.computeIfPresent(
            stored.text(Column.CELL_ID),
            (id, row) -> row.text(Column.NOTES).equals(stored.text(Column.NOTES)) ? null : row);
      }
    }
    log.commit(() -> List.copyOf(changed.values()));
  }

  /**
   * Each cell's last failure, if wanted, in Parquet files, which take far less memory than rows.
   */
  public List<byte[]> encoded(Predicate<ResultRow> wanted) throws IOException {
    List<byte[]> files = new ArrayList<>();
    CellIdSet seen = new CellIdSet();
    for (Location file : newestFirst()) {
      List<ResultRow> rows = unseen(file, Column.ALL, seen).stream().filter(wanted).toList();
      if (!rows.isEmpty()) {
        files.add(ParquetCodec.encode(rows));
      }
    }
    return files;
  }

  /** The cells that had ever failed when the folder was last read. */
  public long cellCount() {
    return log.cellCount();
  }

  /** Refuses a damaged file. */
  void check() throws IOException {
    log.catchUp();
  }

  void appendAll(FailureLog other) throws IOException {
    CellIdSet seen = new CellIdSet();
    for (Location file : other.newestFirst()) {
      append(unseen(file, Column.ALL, seen));
    }
  }

  private List<Location> newestFirst() throws IOException {
    List<Location> files = new ArrayList<>(log.files());
    Collections.reverse(files);
    return files;
  }

  private static List<ResultRow> unseen(Location file, List<Column> columns, CellIdSet seen) {
    List<ResultRow> rows = new ArrayList<>();
    RowLog.read(file, columns, rows::add);
    rows.removeIf(row -> !seen.add(row.text(Column.CELL_ID)));
    return rows;
  }
}
