package dev.trotterbench.jobs.results;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.jobs.storage.Location;
import java.io.IOException;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** A results folder: rows/, failures/ and a manifest for each run. Files are only ever added. */
public final class ResultsFolder {
  private final Location location;
  private final RowLog rows;
  private final RowLog failures;
  private final NumberedFiles manifests;

  public ResultsFolder(Location location) {
    this.location = location;
    rows = new RowLog(location.child("rows"));
    failures = new RowLog(location.child("failures"));
    manifests = new NumberedFiles(location, "manifest", "json");
  }

  public Location location() {
    return location;
  }

  public RowLog rows() {
    return rows;
  }

  /** Cells that could not be computed, with the cause as their notes. */
  public RowLog failures() {
    return failures;
  }

  /** The runs by number, oldest first. Refuses a folder that this version cannot read. */
  public SortedMap<Integer, Manifest> runs() {
    try {
      if (location.exists() && !location.isDirectory()) {
        throw new BadInputException(location + ": a file stands where a folder is needed");
      }
      SortedMap<Integer, Manifest> runs = new TreeMap<>();
      for (Map.Entry<Integer, Location> file : manifests.list().entrySet()) {
        runs.put(file.getKey(), ManifestJson.read(file.getValue()));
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
    } catch (IOException e) {
      throw new BadInputException(location.describe(e), e);
    }
  }

  /** Records a run, unless it is the latest one resumed. */
  public void addRun(Manifest manifest) {
    try {
      while (true) {
        SortedMap<Integer, Manifest> runs = runs();
        int last = runs.isEmpty() ? 0 : runs.lastKey();
        if (manifest.equals(runs.get(last))
            || manifests.file(last + 1).createIfAbsent(ManifestJson.encode(manifest))) {
          return;
        }
      }
    } catch (IOException e) {
      throw new BadInputException(location.describe(e), e);
    }
  }
}
