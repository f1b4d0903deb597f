package dev.trotterbench.jobs.results;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.common.Json;
import dev.trotterbench.workbench.files.Location;
import dev.trotterbench.workbench.rows.Column;
import dev.trotterbench.workbench.rows.ResultRow;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;

/** A results folder: rows/, failures/ and a manifest for each run. Files are only ever added. */
public final class ResultsFolder {
  private final Location location;
  private final RowLog rows;
  private final FailureLog failures;
  private final NumberedFiles manifests;

  public ResultsFolder(Location location) {
    this.location = location;
    rows = new RowLog(location.child("rows"), () -> Readings.after(runs().values()).replaced());
    failures = new FailureLog(location.child("failures"));
    manifests = new NumberedFiles(location, "manifest", "json");
  }

  /** A folder that holds a run, with its files checked and its cells known. */
  public static ResultsFolder existing(String pathOrUri) {
    ResultsFolder folder = new ResultsFolder(Location.of(pathOrUri));
    if (folder.runs().isEmpty()) {
      throw new BadInputException(pathOrUri + ": holds no results; 'trotterbench run' makes some");
    }
    folder.readStoredCells();
    return folder;
  }

  public Location location() {
    return location;
  }

  public RowLog rows() {
    return rows;
  }

  /** Cells that could not be computed, with the cause as their notes. */
  public FailureLog failures() {
    return failures;
  }

  /** The runs by number, oldest first. Refuses a folder that this version cannot read. */
  public SortedMap<Integer, Manifest> runs() {
    try {
      if (location.exists() && !location.isDirectory()) {
        throw new BadInputException(location + ": a file stands where a folder is needed");
      }
      SortedMap<Integer, Manifest> runs = new TreeMap<>();
      for (NumberedFiles.Numbered manifest : manifests.list()) {
        runs.put(manifest.number(), ManifestJson.read(manifest.file()));
      }
      return runs;
    } catch (IOException e) {
      throw new BadInputException(location.describe(e), e);
    }
  }

  /** Learns which cells are stored. Refuses a folder that this version cannot add to. */
  public void readStoredCells() {
    runs();
    try {
      rows.catchUp();
      failures.check();
    } catch (IOException e) {
      throw new BadInputException(location.describe(e), e);
    }
  }

  /** A line for the user, if files that were copied in by hand repeat some cells. */
  public Optional<String> repeatWarning() {
    return rows.repeats() == 0
        ? Optional.empty()
        : Optional.of(
            "%s: %d rows repeat the cell of an earlier row and are passed over; 'trotterbench merge' makes a folder without them"
                .formatted(location, rows.repeats()));
  }

  /** Adds the other folder's runs and cells. Doing it again adds nothing. */
  public void addAll(ResultsFolder other) throws IOException {
    List<Manifest> theirs = List.copyOf(other.runs().values());
    if (Collections.indexOfSubList(List.copyOf(runs().values()), theirs) < 0) {
      theirs.forEach(this::addRun);
    }
    rows.appendAll(other.rows);
    failures.appendAll(other.failures);
  }

  /**
   * What an import changed.
   *
   * @param added the rows that were not stored, or that had been replaced
   * @param replaced the stored rows that gave way to another reading of their counts
   */
  public record Imported(long added, long replaced) {}

  /**
   * Stores imported rows in place of other readings of their files. Doing it again adds nothing.
   */
  public Imported addImport(Manifest manifest, List<ResultRow> imported) throws IOException {
    List<Manifest> runs = new ArrayList<>(runs().values());
    Readings before = Readings.after(runs);
    runs.add(manifest);
    Readings after = Readings.after(runs);
    Predicate<String> wasShown = id -> rows.contains(id) && !before.replaced().contains(id);
    Imported change =
        new Imported(
            imported.stream().filter(row -> !wasShown.test(row.text(Column.CELL_ID))).count(),
            after.replaced().stream().filter(wasShown).count());
    if (change.added() > 0 || !after.equals(before)) {
      addRun(manifest);
      rows.append(imported);
    }
    return change;
  }

  /** Records a run, unless it is the latest one resumed. */
  public void addRun(Manifest manifest) {
    try {
      while (true) {
        SortedMap<Integer, Manifest> runs = runs();
        int last = runs.isEmpty() ? 0 : runs.lastKey();
        if (manifest.equals(runs.get(last))
            || manifests.file(last + 1).createIfAbsent(Json.pretty(manifest))) {
          return;
        }
      }
    } catch (IOException e) {
      throw new BadInputException(location.describe(e), e);
    }
  }
}
