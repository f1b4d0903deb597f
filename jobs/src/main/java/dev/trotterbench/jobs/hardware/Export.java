package dev.trotterbench.jobs.hardware;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.Gate;
import dev.trotterbench.circuit.PlacedCircuit;
import dev.trotterbench.common.BadInputException;
import dev.trotterbench.common.Digest;
import dev.trotterbench.common.Json;
import dev.trotterbench.device.Device;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.jobs.results.Versions;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.qasm.QasmWriter;
import dev.trotterbench.simulation.MeasurementBasis;
import dev.trotterbench.state.InitialStates;
import dev.trotterbench.workbench.Attempt;
import dev.trotterbench.workbench.Workbench;
import dev.trotterbench.workbench.files.Location;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.Grid;
import dev.trotterbench.workbench.grid.Observable;
import dev.trotterbench.workbench.plan.CircuitTask;
import dev.trotterbench.workbench.plan.Planner;
import dev.trotterbench.workbench.rows.Column;
import dev.trotterbench.workbench.rows.Outcome;
import dev.trotterbench.workbench.rows.ResultRow;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * Writes a grid's circuits as files that a machine can run: prepare, evolve and measure. With
 * observables there is a file for each basis that they need.
 */
public final class Export {
  private final Location folder;
  private final QasmWriter writer;
  private final List<ExportIndex.Entry> entries = new ArrayList<>();
  private final Map<String, ExportIndex.Operator> hamiltonians = new LinkedHashMap<>();
  private final Map<String, String> bases = new TreeMap<>();
  private final Set<ExportIndex.Measurement> measurements = new LinkedHashSet<>();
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
              () ->
                  add(
                      task.problem().named(),
                      attempt.orThrow(),
                      states,
                      grid.observables(task.problem().named())));
    }
    Map<String, ExportIndex.Entry> byId = new LinkedHashMap<>();
    entries.forEach(entry -> byId.put(entry.id(), entry));
    if (!byId.isEmpty()) {
      save(
          ExportIndex.FILE_NAME,
          Json.pretty(
              new ExportIndex(
                  measurements.isEmpty() ? 1 : ExportIndex.FORMAT_VERSION,
                  grid.config(),
                  List.copyOf(byId.values()),
                  hamiltonians,
                  bases,
                  List.copyOf(measurements))));
    }
    return new Outcome(
        entries.stream().skip(kept).map(ExportIndex.Entry::resultRow).toList(), failures);
  }

  private void keep(ExportIndex earlier, Grid grid) {
    entries.addAll(earlier.circuits());
    hamiltonians.putAll(earlier.hamiltonians());
    bases.putAll(earlier.bases());
    measurements.addAll(earlier.observables());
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

  private void add(
      NamedHamiltonian named,
      Workbench.Scored scored,
      List<String> states,
      List<Observable> observables) {
    hamiltonians.computeIfAbsent(named.name(), name -> ExportIndex.Operator.of(named));
    ResultRow shared = scored.outcome().rows().get(0);
    List<PauliString> strings =
        observables.stream()
            .flatMap(observable -> observable.operator().terms().stream())
            .map(PauliTerm::pauli)
            .toList();
    // The identity is measured as Z on every qubit.
    List<MeasurementBasis> needed =
        MeasurementBasis.covering(
            strings.isEmpty()
                ? List.of(PauliString.identity(named.hamiltonian().qubits()))
                : strings);
    for (String state : states) {
      ResultRow row =
          shared
              .copy()
              .set(Column.INITIAL_STATE, state)
              .set(Column.COMPILE_SECONDS, null)
              .set(Column.SIMULATION_SECONDS, null);
      try {
        Circuit preparation = InitialStates.prepare(state, named);
        row.set(Column.PREP_CNOTS, scored.circuit().after(preparation).preparation().cnots());
        PlacedCircuit whole = scored.circuit().placedAfter(preparation);
        for (MeasurementBasis basis : needed) {
          addFile(whole, scored.circuit().target().device(), basis, row);
        }
        observables.forEach(observable -> measurements.add(measurement(observable, needed, row)));
      } catch (BadInputException | IOException e) {
        failures.add(row.set(Column.NOTES, String.valueOf(e.getMessage())));
      }
    }
  }

  private void addFile(PlacedCircuit whole, Device device, MeasurementBasis basis, ResultRow row)
      throws IOException {
    List<Gate> gates = new ArrayList<>(whole.gates());
    basis.turns().gates().forEach(gate -> gates.add(gate.renumbered(whole.finalLayout()::get)));
    String id = id(row, basis);
    StringBuilder text = new StringBuilder();
    writer.writeMeasured(whole.withGates(gates), device, text);
    save(id + ".qasm", text.toString().getBytes(StandardCharsets.UTF_8));
    entries.add(
        new ExportIndex.Entry(
            id,
            id + ".qasm",
            writer.width(whole, device),
            whole.finalLayout().subList(0, whole.dataQubits()),
            ExportIndex.Entry.columns(row.copy().set(Column.CELL_ID, null))));
    if (!basis.isAllZ()) {
      bases.put(id, basis.letters().toString());
    }
  }

  private static ExportIndex.Measurement measurement(
      Observable observable, List<MeasurementBasis> needed, ResultRow row) {
    Hamiltonian sum = observable.operator();
    Map<String, ExportIndex.Operator> terms = new TreeMap<>();
    (sum.terms().isEmpty()
            ? Map.of(needed.get(0), sum.terms())
            : MeasurementBasis.split(sum, needed))
        .forEach(
            (basis, own) ->
                terms.put(id(row, basis), ExportIndex.Operator.of(sum.qubits(), own, null)));
    return new ExportIndex.Measurement(
        observable.label(), observable.contentHash(), sum.constant(), terms);
  }

  /** A program may print another circuit each time, which must not take the earlier one's file. */
  private static String id(ResultRow row, MeasurementBasis basis) {
    Digest digest = new Digest().add(row.text(Column.CELL_ID)).add(row.text(Column.INITIAL_STATE));
    if (Versions.isOfProgram(row)) {
      digest.add(row.text(Column.CIRCUIT_HASH));
    }
    return (basis.isAllZ() ? digest : digest.add(basis.letters().toString())).id();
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
