package dev.trotterbench.jobs.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.Grid;
import dev.trotterbench.workbench.grid.Point;
import dev.trotterbench.workbench.grid.SourcedHamiltonian;
import dev.trotterbench.workbench.plan.CellIds;
import dev.trotterbench.workbench.plan.Planner;
import dev.trotterbench.workbench.rows.Column;
import dev.trotterbench.workbench.rows.ResultRow;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one run was asked to compute.
 *
 * @param grid its settings, which make a valid config file
 * @param hamiltonians each Hamiltonian's name, with its {@code hamiltonian_hash}
 * @param inputs more about each Hamiltonian; empty in format version 1
 * @param versions the {@link Versions} of what the run used; empty in format version 1
 * @param deviceEdges the graph of each machine that came from a file, for the report to draw
 * @param readings of an import: for a hash of each file of counts, the id of the row that it was
 *     read as, and after it the ids that other readings would give
 */
public record Manifest(
    int formatVersion,
    String productVersion,
    @Nullable String experiment,
    long seed,
    int shots,
    String engine,
    Map<String, List<String>> grid,
    Map<String, String> hamiltonians,
    Map<String, Input> inputs,
    Map<String, String> versions,
    Map<String, List<List<Integer>>> deviceEdges,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, List<String>> readings)
    implements Serializable {

  /** The layout of a results folder. Raise it only together with a tested migration. */
  public static final int FORMAT_VERSION = 2;

  public static final String PRODUCT_VERSION =
      Objects.requireNonNullElse(
          Manifest.class.getPackage().getImplementationVersion(), "unpackaged");

  /** A damaged file may have null anywhere. */
  public Manifest {
    Stream.of(productVersion, engine, grid, hamiltonians, inputs, versions, deviceEdges, readings)
        .forEach(Objects::requireNonNull);
  }

  /**
   * What no cell id covers, and a later run may therefore say otherwise.
   *
   * @param origin a hash of where the Hamiltonian was read, which follows it through a renaming
   */
  public record Input(String origin, @Nullable String molecule, @Nullable String mapping)
      implements Serializable {
    public Input {
      Objects.requireNonNull(origin);
    }

    boolean isLabelledLike(Input other) {
      return Objects.equals(molecule, other.molecule) && Objects.equals(mapping, other.mapping);
    }
  }

  /** The record of a run of the grid. */
  public static Manifest of(Grid grid, Planner planner) {
    Map<String, String> hashes = new LinkedHashMap<>();
    Map<String, Input> inputs = new LinkedHashMap<>();
    for (SourcedHamiltonian input : grid.inputs()) {
      NamedHamiltonian named = input.named();
      hashes.put(named.name(), CellIds.ofHamiltonian(named));
      inputs.put(named.name(), new Input(input.origin(), named.molecule(), named.mapping()));
    }
    Map<String, String> versions = new TreeMap<>();
    planner
        .representatives()
        .forEach(circuit -> versions.putAll(Versions.of(circuit.place().fill(circuit.columns()))));
    for (NamedHamiltonian named : grid.hamiltonians()) {
      ResultRow row = new ResultRow().set(Column.HAMILTONIAN, named.name());
      grid.observables(named).forEach(one -> versions.putAll(Versions.ofObservable(one.fill(row))));
    }
    Map<String, List<List<Integer>>> deviceEdges = new TreeMap<>();
    grid.machines()
        .forEach(
            machine ->
                machine.pairsToDraw().ifPresent(edges -> deviceEdges.put(machine.label(), edges)));
    Point any = grid.circuits().get(0);
    return new Manifest(
        FORMAT_VERSION,
        PRODUCT_VERSION,
        any.find(Axes.EXPERIMENT).orElse(null),
        any.get(Axes.SEED),
        any.get(Axes.SHOTS),
        any.get(Axes.ENGINE),
        grid.config(),
        hashes,
        inputs,
        versions,
        deviceEdges,
        Map.of());
  }

  /** Null for auto. */
  @Nullable Double cutoff() {
    return Axes.CUTOFF.valueIn(grid);
  }

  /** Null for the usual ones. */
  @Nullable String scores() {
    return Axes.SCORES.valueIn(grid);
  }

  boolean sampled(ResultRow row) {
    return Objects.equals(row.get(Column.SEED), seed)
        && Objects.equals(row.get(Column.SHOTS), shots)
        && engine.equals(row.get(Column.REQUESTED_ENGINE));
  }

  /** Whether rows of the two runs, Hamiltonians aside, may stand in one statistic. */
  boolean samplesLike(Manifest other) {
    return seed == other.seed
        && shots == other.shots
        && engine.equals(other.engine)
        && Objects.equals(cutoff(), other.cutoff())
        && Objects.equals(scores(), other.scores());
  }
}
