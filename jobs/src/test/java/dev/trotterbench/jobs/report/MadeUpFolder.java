package dev.trotterbench.jobs.report;

import dev.trotterbench.common.Digest;
import dev.trotterbench.jobs.results.Manifest;
import dev.trotterbench.jobs.results.ResultsFolder;
import dev.trotterbench.jobs.results.Selection;
import dev.trotterbench.suites.Suites;
import dev.trotterbench.workbench.files.Location;
import dev.trotterbench.workbench.rows.Column;
import dev.trotterbench.workbench.rows.ResultRow;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A results folder of made-up rows for three wide chains, with every sweep that gets a figure. The
 * first chain has six observables and the others one, so a score that counted for each row would
 * tilt every mean.
 */
final class MadeUpFolder {
  static final List<Double> FIELDS = List.of(0.5, 1.0, 1.5);

  private MadeUpFolder() {}

  /** Four steps lead on the first chain, and two by less on each of the others. */
  static double localFidelity(double field, int steps) {
    return steps == 1 ? 0.7 : steps == 2 ? 0.8 : field == 0.5 ? 0.85 : 0.76;
  }

  static void write(Path results) throws IOException {
    List<ResultRow> rows = new ArrayList<>();
    Map<String, String> hashes = new TreeMap<>();
    List<String> sources = FIELDS.stream().map(field -> "ising:lattice=5,h=" + field).toList();
    for (int i = 0; i < sources.size(); i++) {
      String name = Suites.resolve(sources.get(i)).orElseThrow().get(0).name();
      hashes.put(name, "x");
      for (String observable :
          i == 0 ? List.of("Z0", "Z1", "Z2", "Z3", "Z4", "mean:Z") : List.of("Z2")) {
        for (double time : List.of(0.5, 1.0, 1.5, 2.0)) {
          for (int steps : List.of(1, 2, 4)) {
            rows.add(row(FIELDS.get(i), observable, time, steps).set(Column.HAMILTONIAN, name));
          }
        }
      }
    }
    for (ResultRow simulated : List.copyOf(rows)) {
      if (simulated.text(Column.OBSERVABLE).equals("Z2")
          && simulated.text(Column.STEPS).equals("2")) {
        rows.add(
            simulated
                .copy()
                .set(Column.CELL_ID, new Digest().add(simulated.text(Column.CELL_ID)).id())
                .set(Column.ENGINE, Selection.HARDWARE)
                .set(Column.DEVICE, "lab")
                .set(Column.ERROR_RATE, null)
                .set(Column.EXPECTATION, 0.25)
                .set(Column.EXPECTATION_ERROR, 0.06));
      }
    }
    ResultsFolder folder = new ResultsFolder(Location.of(results.toString()));
    folder.addRun(
        new Manifest(
            2,
            "",
            null,
            1,
            1,
            "auto",
            Map.of("hamiltonians", sources),
            hashes,
            Map.of(),
            Map.of(),
            Map.of(),
            Map.of()));
    folder.readStoredCells();
    folder.rows().append(rows);
  }

  private static ResultRow row(double field, String observable, double time, int steps) {
    double exact = Math.cos(field * time + observable.charAt(1) % 8 / 5.0);
    double noiseless = exact - 0.1 * time / steps;
    boolean isUnsettled = time == 2 && steps == 4;
    return new ResultRow()
        .set(
            Column.CELL_ID,
            new Digest().add(field).add(observable).add(time).add((long) steps).id())
        .set(Column.HAMILTONIAN_HASH, "x")
        .set(Column.QUBITS, 5)
        .set(Column.REVISION, "mag@1,ladder@1")
        .set(Column.ORDERING, "mag")
        .set(Column.SYNTHESIS, "ladder")
        .set(Column.DROP_BUDGET, 0.0)
        .set(Column.TIME, time)
        .set(Column.STEPS, steps)
        .set(Column.TROTTER_ORDER, 1)
        .set(Column.INITIAL_STATE, "zeros")
        .set(Column.ERROR_RATE, 0.01)
        .set(Column.SEED, 1L)
        .set(Column.SHOTS, 1)
        .set(Column.REQUESTED_ENGINE, "auto")
        .set(Column.ENGINE, "propagation")
        .set(Column.CNOTS, 8 * steps)
        .set(Column.TWO_QUBIT_DEPTH, 4 * steps)
        .set(Column.LOCAL_FIDELITY, localFidelity(field, steps))
        .set(Column.LOCAL_FIDELITY_ERROR, 0.001)
        .set(Column.CONTROL_LOCAL_FIDELITY, 0.5)
        .set(Column.OBSERVABLE, observable)
        .set(Column.EXACT_EXPECTATION, exact)
        .set(Column.NOISELESS_EXPECTATION, noiseless)
        .set(Column.NOISELESS_EXPECTATION_ERROR, 0.02 * time)
        .set(Column.EXPECTATION, noiseless * Math.pow(0.9, steps))
        .set(Column.EXPECTATION_ERROR, 0.01)
        .set(Column.UNCONVERGED, isUnsettled ? "noiseless_expectation,local_fidelity" : null);
  }
}
