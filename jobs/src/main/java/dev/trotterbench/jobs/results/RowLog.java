package dev.trotterbench.jobs.results;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.workbench.engines.Engines;
import dev.trotterbench.workbench.files.Location;
import dev.trotterbench.workbench.plan.CellIds;
import dev.trotterbench.workbench.rows.Column;
import dev.trotterbench.workbench.rows.ResultRow;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Stores rows in a folder of Parquet files, each cell once, even while other processes write to it.
 *
 * <p>A writer reads the ids in files 1 to n, leaves those cells out of its batch, and creates file
 * n + 1 if it is absent. If another writer was first, it reads that file too and tries n + 2. There
 * is no lock, so a killed writer leaves nothing to clean up. Files that were copied in by hand can
 * still repeat a cell, so readers take its first row alone. Used by one thread.
 */
public final class RowLog {
  private final NumberedFiles parts;
  private final Supplier<Set<String>> replaced;
  private final CellIdSet ids = new CellIdSet();
  private final Set<String> unscored = new HashSet<>();
  private final Set<String> filesRead = new HashSet<>();
  private int lastRead;
  private long repeats;

  RowLog(Location folder, Supplier<Set<String>> replaced) {
    this.replaced = replaced;
    parts = new NumberedFiles(folder, "part", "parquet");
  }

  public List<Location> files() throws IOException {
    return parts.list().stream().map(NumberedFiles.Numbered::file).toList();
  }

  /** Whether the cell was there at the last {@link #catchUp} or {@link #append}. */
  public boolean contains(String cellId) {
    return ids.contains(cellId);
  }

  /** Whether the cell was there then, and {@code auto} had found no engine for it. */
  public boolean isUnscored(String cellId) {
    return unscored.contains(cellId);
  }

  /** The cells that were there then. */
  public long cellCount() {
    return ids.size();
  }

  /** The rows that were there then, and only repeat the cell of an earlier one. */
  public long repeats() {
    return repeats;
  }

  /**
   * The cells that readers must pass over: those that a later import has replaced, and unscored
   * ones that propagation has scored since.
   */
  public Set<String> replaced() {
    Set<String> hidden = new HashSet<>(replaced.get());
    unscored.stream().filter(id -> contains(CellIds.propagated(id))).forEach(hidden::add);
    return hidden;
  }

  /** Reads the ids in the files that are new since the last call. */
  public void catchUp() throws IOException {
    for (NumberedFiles.Numbered part : parts.list()) {
      // A listing made during commits can show a file and miss the one before it.
      while (lastRead + 1 < part.number() && parts.file(lastRead + 1).exists()) {
        readIds(lastRead + 1, parts.file(lastRead + 1));
      }
      readIds(part.number(), part.file());
    }
  }

  /** Hands over one row for each stored cell that is not replaced, oldest first. */
  public void forEach(Consumer<ResultRow> action) throws IOException {
    catchUp();
    CellIdSet seen = new CellIdSet();
    Set<String> hidden = replaced();
    for (Location file : files()) {
      read(
          file,
          Column.ALL,
          row -> {
            String id = row.text(Column.CELL_ID);
            if (!hidden.contains(id) && seen.add(id)) {
              action.accept(row);
            }
          });
    }
  }

  /** Commits, as one file, those of the rows whose cells are not stored yet. */
  public void append(List<ResultRow> rows) throws IOException {
    if (!rows.isEmpty()) {
      commit(
          () -> {
            CellIdSet inBatch = new CellIdSet();
            return rows.stream()
                .filter(
                    row ->
                        !contains(row.text(Column.CELL_ID))
                            && inBatch.add(row.text(Column.CELL_ID)))
                .toList();
          });
    }
  }

  /** Commits a batch as one file. It is asked for again whenever another writer was first. */
  void commit(Supplier<List<ResultRow>> batch) throws IOException {
    while (true) {
      catchUp();
      List<ResultRow> fresh = batch.get();
      Location next = parts.file(lastRead + 1);
      if (fresh.isEmpty()) {
        return;
      }
      if (create(next, ParquetCodec.encode(fresh))) {
        fresh.forEach(this::remember);
        filesRead.add(next.name());
        lastRead++;
        return;
      }
    }
  }

  /** Commits the other log's rows, a file at a time. */
  void appendAll(RowLog other) throws IOException {
    for (Location file : other.files()) {
      List<ResultRow> rows = new ArrayList<>();
      read(file, Column.ALL, rows::add);
      append(rows);
    }
  }

  private static boolean create(Location file, byte[] content) throws IOException {
    try {
      return file.createIfAbsent(content);
    } catch (IOException e) {
      throw new IOException(file.describe(e), e);
    }
  }

  private void readIds(int number, Location file) throws IOException {
    if (filesRead.add(file.name())) {
      read(
          file,
          List.of(Column.CELL_ID, Column.ENGINE, Column.REQUESTED_ENGINE),
          row -> repeats += remember(row) ? 0 : 1);
    }
    lastRead = Math.max(lastRead, number);
  }

  /** Whether the row's cell is new. */
  private boolean remember(ResultRow row) {
    if (Engines.NONE.name().equals(row.get(Column.ENGINE))
        && Engines.AUTO.name().equals(row.get(Column.REQUESTED_ENGINE))) {
      unscored.add(row.text(Column.CELL_ID));
    }
    return ids.add(row.text(Column.CELL_ID));
  }

  static void read(Location file, List<Column> columns, Consumer<ResultRow> action) {
    try {
      ParquetCodec.decode(bytes(file), columns, action);
    } catch (ParquetCodec.ForeignFileException e) {
      throw new BadInputException(
          file + ": not a file of results, since " + e.getMessage() + "; move it away", e);
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new BadInputException(
          file + ": damaged; move it away, and the same run computes its cells again", e);
    }
  }

  private static byte[] bytes(Location file) {
    try {
      return file.read();
    } catch (IOException e) {
      throw new BadInputException(file.describe(e), e);
    }
  }
}
