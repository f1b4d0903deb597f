package dev.trotterbench.jobs.hardware;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.PlacedCircuit;
import dev.trotterbench.common.BadInputException;
import dev.trotterbench.common.Digest;
import dev.trotterbench.common.Json;
import dev.trotterbench.device.Device;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.jobs.results.Versions;
import dev.trotterbench.qasm.QasmWriter;
import dev.trotterbench.state.InitialStates;
import dev.trotterbench.workbench.Attempt;
import dev.trotterbench.workbench.Workbench;
import dev.trotterbench.workbench.files.Location;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.Grid;
import dev.trotterbench.workbench.plan.CircuitTask;
import dev.trotterbench.workbench.plan.Planner;
import dev.trotterbench.workbench.rows.Column;
import dev.trotterbench.workbench.rows.Outcome;
import dev.trotterbench.workbench.rows.ResultRow;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Writes a grid's circuits as files that a machine can run: prepare, evolve and measure. */
public final class Export {
  private final Location folder;
  private final QasmWriter writer;
  private final List<ExportIndex.Entry> entries = new ArrayList<>();
  private final Map<String, ExportIndex.Operator> hamiltonians = new LinkedHashMap<>();
  private final List<ResultRow> failures = new ArrayList<>();

  public Export(Location folder, QasmWriter writer) {
    this.folder = folder;
    this.writer = writer;
  }

  /**
   * The grid must have no engine, so that each circuit is one task. What the folder's index already
   * lists stays in it, since counts for those circuits may be on their way.
   *
   * @return a row for each file, and the circuits that failed
   */
  public Outcome write(Grid grid) throws IOException {
    Planner planner = new Planner(grid);
    planner.check();
    grid.circuits().stream().map(grid::device).forEach(writer::check);
    Optional<ExportIndex> earlier =
        folder.child(ExportIndex.FILE_NAME).exists()
            ? Optional.of(ExportIndex.read(folder))
            : Optional.empty();
    earlier.ifPresent(index -> keep(index, grid));
    int kept = entries.size();
    Workbench workbench = new Workbench(1);
    List<String> states = grid.values(Axes.STATE).stream().map(Objects::requireNonNull).toList();
    for (CircuitTask task : (Iterable<CircuitTask>) planner.tasks()::iterator) {
      Attempt<Workbench.Scored> attempt = workbench.answer(task);
      Workbench.failures(task, attempt)
          .ifPresentOrElse(
              failed -> failures.addAll(failed.failures()),
              () -> add(task.problem().named(), attempt.orThrow(), states));
    }
    Map<String, ExportIndex.Entry> byId = new LinkedHashMap<>();
    entries.forEach(entry -> byId.put(entry.id(), entry));
    if (!byId.isEmpty()) {
      save(
          ExportIndex.FILE_NAME,
          Json.pretty(
              new ExportIndex(
                  ExportIndex.FORMAT_VERSION,
                  grid.config(),
                  List.copyOf(byId.values()),
                  hamiltonians)));
    }
    return new Outcome(
        entries.stream().skip(kept).map(ExportIndex.Entry::resultRow).toList(), failures);
  }

  private void keep(ExportIndex earlier, Grid grid) {
    entries.addAll(earlier.circuits());
    hamiltonians.putAll(earlier.hamiltonians());
    for (NamedHamiltonian named : grid.hamiltonians()) {
      ExportIndex.Operator known = hamiltonians.get(named.name());
      if (known != null && !known.equals(ExportIndex.Operator.of(named))) {
        throw new BadInputException(
            folder
                + ": holds circuits of another version of "
                + named.name()
                + "; export to a new folder");
      }
    }
  }

  private void add(NamedHamiltonian named, Workbench.Scored scored, List<String> states) {
    hamiltonians.computeIfAbsent(named.name(), name -> ExportIndex.Operator.of(named));
    ResultRow shared = scored.outcome().rows().get(0);
    for (String state : states) {
      ResultRow row =
          shared
              .copy()
              .set(Column.INITIAL_STATE, state)
              .set(Column.COMPILE_SECONDS, null)
              .set(Column.SIMULATION_SECONDS, null);
      try {
        Circuit preparation = InitialStates.prepare(state, named);
        PlacedCircuit whole = scored.circuit().placedAfter(preparation);
        String id = id(row);
        StringBuilder text = new StringBuilder();
        Device device = scored.circuit().target().device();
        writer.writeMeasured(whole, device, text);
        save(id + ".qasm", text.toString().getBytes(StandardCharsets.UTF_8));
        row.set(Column.CELL_ID, null)
            .set(Column.PREP_CNOTS, scored.circuit().after(preparation).preparation().cnots());
        entries.add(
            new ExportIndex.Entry(
                id,
                id + ".qasm",
                writer.width(whole, device),
                whole.finalLayout().subList(0, whole.dataQubits()),
                ExportIndex.Entry.columns(row)));
      } catch (BadInputException | IOException e) {
        failures.add(row.set(Column.NOTES, String.valueOf(e.getMessage())));
      }
    }
  }

  /** A program may print another circuit each time, which must not take the earlier one's file. */
  private static String id(ResultRow row) {
    Digest digest = new Digest().add(row.text(Column.CELL_ID)).add(row.text(Column.INITIAL_STATE));
    return (Versions.isOfProgram(row) ? digest.add(row.text(Column.CIRCUIT_HASH)) : digest).id();
  }

  private void save(String name, byte[] content) throws IOException {
    Location file = folder.child(name);
    try {
      file.replace(content);
    } catch (IOException e) {
      throw new IOException(file.describe(e), e);
    }
  }
}
