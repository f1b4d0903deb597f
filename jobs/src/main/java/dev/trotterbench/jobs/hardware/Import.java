package dev.trotterbench.jobs.hardware;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.common.Cost;
import dev.trotterbench.common.Digest;
import dev.trotterbench.evolution.ExactEvolution;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.jobs.results.Manifest;
import dev.trotterbench.jobs.results.Selection;
import dev.trotterbench.metrics.Infidelity;
import dev.trotterbench.state.InitialStates;
import dev.trotterbench.workbench.files.Location;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.Point;
import dev.trotterbench.workbench.rows.Column;
import dev.trotterbench.workbench.rows.ResultRow;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * Turns the counts in an exported folder into result rows. Every file is read before any is stored.
 */
public final class Import {
  /** As for a simulated cell: past these, no exact target is worked out. */
  private static final Cost TARGET_LIMIT = new Cost(3600, 1.5e9);

  private static final int TARGET_QUBIT_LIMIT = 24;

  private final Location folder;
  private final String backend;
  private final ExportIndex index;
  private final List<ResultRow> rows = new ArrayList<>();
  private final Set<String> missing = new LinkedHashSet<>();
  private final Map<String, List<String>> readings = new TreeMap<>();
  private final Map<String, Integer> equalRuns = new HashMap<>();

  /** The counts of the circuit ID are in ID.json, and those of further runs in ID.ANYTHING.json. */
  public Import(Location folder, String backend, CountsFlags flags, Consumer<String> warnings)
      throws IOException {
    this.folder = folder;
    this.backend = backend;
    index = ExportIndex.read(folder);
    Map<String, ExportIndex.Entry> circuits = new HashMap<>();
    index.circuits().forEach(entry -> circuits.put(entry.id(), entry));
    index.circuits().forEach(entry -> missing.add(entry.id() + ".json"));
    Map<String, List<Location>> filesByWarning = new TreeMap<>();
    MeasuredObservables observables = new MeasuredObservables(index.observables());
    for (Location file : countsFiles()) {
      String id = file.name().substring(0, file.name().indexOf('.'));
      ExportIndex.Entry circuit = circuits.get(id);
      if (circuit == null) {
        throw new BadInputException(
            file + ": " + ExportIndex.FILE_NAME + " has no circuit with the id '" + id + "'");
      }
      CountsReader reader = new CountsReader(file, circuit);
      Histogram counts = reader.read(flags);
      String rowId = id(circuit, counts.contentHash(), "given");
      String bytesId = id(circuit, file.contentHash(), "bytes");
      ResultRow row = row(circuit, counts);
      observables.add(
          id,
          new MeasuredObservables.CountsFile(
              file.name().substring(id.length()), row.copy(), rowId, bytesId),
          counts);
      // Counts in Z have a row of their own, unless it would be an empty one beside observables.
      if (!index.bases().containsKey(id) && (score(row, counts) || !observables.needs(id))) {
        rows.add(row.set(Column.CELL_ID, rowId));
        readings.put(bytesId, withOtherReadings(rowId, reader, circuit));
      }
      missing.remove(id + ".json");
      reader
          .warning(flags)
          .ifPresent(
              warning ->
                  filesByWarning.computeIfAbsent(warning, first -> new ArrayList<>()).add(file));
    }
    observables
        .rows(warnings)
        .forEach(
            (files, row) -> {
              rows.add(row);
              readings.put(files, List.of(row.text(Column.CELL_ID)));
            });
    filesByWarning.forEach(
        (warning, files) ->
            warnings.accept(
                files.get(0)
                    + (files.size() > 1 ? " and " + (files.size() - 1) + " more" : "")
                    + ": "
                    + warning));
  }

  public List<ResultRow> rows() {
    return rows;
  }

  /** The names of the files of the circuits that have no counts yet. */
  public List<String> missing() {
    return List.copyOf(missing);
  }

  /** The record of this import, which gives a new results folder its format version. */
  public Manifest manifest() {
    Map<String, String> hashes = new TreeMap<>();
    rows.forEach(
        row -> hashes.put(row.text(Column.HAMILTONIAN), row.text(Column.HAMILTONIAN_HASH)));
    return new Manifest(
        Manifest.FORMAT_VERSION,
        Manifest.PRODUCT_VERSION,
        null,
        0,
        0,
        Selection.HARDWARE,
        index.grid(),
        hashes,
        Map.of(),
        Map.of(),
        Map.of(),
        readings);
  }

  private List<Location> countsFiles() throws IOException {
    return folder.children().stream()
        .filter(
            file ->
                file.name().endsWith(".json")
                    && !file.name().startsWith(".")
                    && !file.name().equals(ExportIndex.FILE_NAME))
        .toList();
  }

  /**
   * The id rests on the counts, so importing them again adds nothing and another run adds a row.
   * Files with equal content are separate runs, which are numbered within each reading.
   */
  private String id(ExportIndex.Entry circuit, String contentHash, String reading) {
    String run = new Digest().add(circuit.id()).add(backend).add(contentHash).id();
    long copy = equalRuns.merge(reading + run, 1, Integer::sum);
    return new Digest().add(run).add(copy).id();
  }

  /** A stored row need not say which file it came from, but its id is one of these. */
  private List<String> withOtherReadings(
      String rowId, CountsReader reader, ExportIndex.Entry circuit) {
    Set<String> ids = new LinkedHashSet<>(List.of(rowId));
    for (CountsFlags flags : CountsFlags.COMPLETE) {
      try {
        ids.add(id(circuit, reader.read(flags).contentHash(), flags.toString()));
      } catch (BadInputException unreadable) {
        // No row can have come from these flags.
      }
    }
    return List.copyOf(ids);
  }

  private ResultRow row(ExportIndex.Entry circuit, Histogram counts) {
    ResultRow row =
        circuit
            .resultRow()
            .set(Column.ENGINE, Selection.HARDWARE)
            .set(Column.REQUESTED_ENGINE, Selection.HARDWARE)
            .set(Column.SHOTS, counts.shots());
    return row.set(Column.COMPILED_FOR, row.get(Column.DEVICE)).set(Column.DEVICE, backend);
  }

  /** Compares the counts with the exact evolution, and says whether that was in reach. */
  private boolean score(ResultRow row, Histogram counts) {
    NamedHamiltonian named = index.hamiltonian(row);
    double time = Point.of(row).get(Axes.TIME);
    Cost cost = ExactEvolution.estimateDistribution(named.hamiltonian(), time);
    if (named.hamiltonian().qubits() > TARGET_QUBIT_LIMIT
        || cost.seconds() > TARGET_LIMIT.seconds()
        || cost.bytes() > TARGET_LIMIT.bytes()) {
      row.addNote("not scored: the exact evolution is too large to work out");
      return false;
    }
    double[] target =
        ExactEvolution.of(named.hamiltonian())
            .distribution(InitialStates.prepare(row.text(Column.INITIAL_STATE), named), time);
    Infidelity infidelity =
        Infidelity.between(target, counts.distribution(named.hamiltonian().qubits()));
    row.set(Column.HELLINGER_INFIDELITY, infidelity.hellinger())
        .set(Column.CLASSICAL_INFIDELITY, infidelity.classical());
    return true;
  }
}
