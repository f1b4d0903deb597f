package dev.trotterbench.jobs.results;

import dev.trotterbench.workbench.rows.Column;
import dev.trotterbench.workbench.rows.ResultRow;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The rows that may stand in one statistic. Of each experiment these are the rows with the seed,
 * shots, engine, cutoff and scores of its latest run, and with the latest version of each
 * Hamiltonian and method.
 */
public final class Selection implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Stands for the main benchmark, which has no label, as a key. */
  public static final String MAIN = "";

  /** The engine of rows that a real machine gave. They are never among the selected. */
  public static final String HARDWARE = "hardware";

  private final SortedMap<Integer, Manifest> runs;
  private final Map<String, ExperimentState> experiments = new TreeMap<>();

  /** The run in focus, if there is one, counts as the latest. */
  public Selection(SortedMap<Integer, Manifest> runs, @Nullable Manifest focus) {
    this.runs = new TreeMap<>(runs);
    this.runs.values().removeIf(Selection::isImport);
    this.runs.values().forEach(run -> state(run).advanceTo(run));
    if (focus != null && !isImport(focus)) {
      state(focus).advanceTo(focus);
    }
  }

  /** The run whose sampling is selected. */
  public Optional<Manifest> latestRun(String experiment) {
    return Optional.ofNullable(experiments.get(experiment)).map(ExperimentState::latest);
  }

  /** The simulated runs by number, oldest first. */
  public SortedMap<Integer, Manifest> runs() {
    return runs;
  }

  /** Whether recording the run would change neither the selected rows nor their labels. */
  public boolean agreesWith(Manifest run) {
    ExperimentState state = experiments.get(experiment(run));
    return state != null && state.agreesWith(run);
  }

  /** The row if it is selected, with the labels that its Hamiltonian was last given. */
  public Optional<ResultRow> select(ResultRow row) {
    if (isHardware(row)) {
      return Optional.empty();
    }
    ExperimentState state = experiments.get(row.text(Column.EXPERIMENT));
    if (state == null) {
      return Optional.of(row);
    }
    state
        .input(row.text(Column.HAMILTONIAN))
        .ifPresent(
            input ->
                row.set(Column.MOLECULE, input.molecule()).set(Column.MAPPING, input.mapping()));
    return Optional.of(row).filter(state::includes);
  }

  public boolean hasCurrentHamiltonian(ResultRow row) {
    ExperimentState state = experiments.get(row.text(Column.EXPERIMENT));
    return state == null || state.hasCurrentHamiltonian(row);
  }

  /** Whether no later run had another version of the row's Hamiltonian, methods or files. */
  public boolean hasCurrentVersions(ResultRow row) {
    ExperimentState state = experiments.get(row.text(Column.EXPERIMENT));
    return state == null || state.hasCurrentVersions(row);
  }

  public static boolean isHardware(ResultRow row) {
    return HARDWARE.equals(row.get(Column.ENGINE));
  }

  /** One sentence for each run that has rows outside the selection. */
  public List<String> exclusions() {
    List<String> exclusions = new ArrayList<>();
    runs.forEach(
        (number, run) ->
            state(run)
                .difference(run)
                .ifPresent(what -> exclusions.add("run " + number + " has " + what)));
    return exclusions;
  }

  public static String sampling(Manifest run) {
    return "seed %d (%d shots, engine %s%s%s)"
        .formatted(
            run.seed(),
            run.shots(),
            run.engine(),
            run.cutoff() == null ? "" : ", cutoff " + run.cutoff(),
            run.scores() == null ? "" : ", scores " + run.scores());
  }

  private static boolean isImport(Manifest run) {
    return run.engine().equals(HARDWARE);
  }

  private ExperimentState state(Manifest run) {
    return experiments.computeIfAbsent(experiment(run), unseen -> new ExperimentState(run));
  }

  /** Its label, or {@link #MAIN}. */
  public static String experiment(Manifest run) {
    return Objects.requireNonNullElse(run.experiment(), MAIN);
  }
}
