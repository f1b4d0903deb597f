package dev.trotterbench.jobs.findings;

import dev.trotterbench.workbench.rows.Column;
import dev.trotterbench.workbench.rows.ResultRow;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The numbers of one cell, from its row for each observable. One that was not measured is NaN,
 * which saves boxing.
 */
public final class Sample {
  /** An observable's value in the noisy state, with no noise, and under the exact evolution. */
  public record Observed(String observable, Estimate noisy, Estimate noiseless, Estimate exact) {
    private Observed or(Observed other) {
      return new Observed(
          observable, noisy.or(other.noisy), noiseless.or(other.noiseless), exact.or(other.exact));
    }
  }

  private static final List<Column> FIGURES =
      Stream.concat(
              Stream.of(
                  Column.QUBITS,
                  Column.TERMS,
                  Column.PREP_CNOTS,
                  Column.UNCANCELLED_CNOTS,
                  Column.STEPS,
                  Column.TROTTER_ORDER,
                  Column.DROPPED_TERMS,
                  Column.SHOTS,
                  Column.STATE_FIDELITY_ERROR,
                  Column.PROCESS_FIDELITY_ERROR,
                  Column.BEST_CONTROL_STATE_FIDELITY,
                  Column.IMPLIED_PROCESS_FIDELITY),
              Column.SCORES.stream())
          .distinct()
          .toList();

  private static final Map<Column, Integer> PLACES = new EnumMap<>(Column.class);

  private static final Baselines.Control NO_CONTROL =
      new Baselines.Control(Estimate.MISSING, Estimate.MISSING, Double.NaN, false);

  static {
    FIGURES.forEach(column -> PLACES.put(column, PLACES.size()));
  }

  private final String hamiltonian;
  private final String family;
  private final String initialLayout;
  private final String circuitHash;
  private final boolean refitted;
  private final @Nullable String notes;
  private final boolean inSuite;
  private final boolean fromShots;
  private final double[] figures;
  private final Estimate local;
  private final Estimate ownControlLocal;
  private final List<Observed> observed;
  private final Baselines.Control control;
  private final Baselines.@Nullable Shortfall shortfall;
  private final boolean unchecked;

  /** It has no baselines until {@link Baselines} has seen the whole experiment. */
  Sample(ResultRow row, boolean inSuite) {
    this.inSuite = inSuite;
    fromShots =
        row.get(Column.HELLINGER_INFIDELITY) != null
            && row.get(Column.EXACT_HELLINGER_INFIDELITY) == null;
    control = NO_CONTROL;
    shortfall = null;
    unchecked = false;
    local = Estimate.stated(row, Column.LOCAL_FIDELITY, Column.LOCAL_FIDELITY_ERROR);
    ownControlLocal =
        Estimate.stated(row, Column.CONTROL_LOCAL_FIDELITY, Column.CONTROL_LOCAL_FIDELITY_ERROR);
    observed =
        row.get(Column.OBSERVABLE) instanceof String observable
            ? List.of(
                new Observed(
                    observable.intern(),
                    Estimate.stated(row, Column.EXPECTATION, Column.EXPECTATION_ERROR),
                    Estimate.stated(
                        row, Column.NOISELESS_EXPECTATION, Column.NOISELESS_EXPECTATION_ERROR),
                    Estimate.stated(row, Column.EXACT_EXPECTATION, Column.EXACT_EXPECTATION_ERROR)))
            : List.of();
    figures = new double[FIGURES.size()];
    hamiltonian = row.text(Column.HAMILTONIAN).intern();
    family = row.get(Column.MOLECULE) instanceof String name ? name.intern() : hamiltonian;
    initialLayout = row.text(Column.INITIAL_LAYOUT).intern();
    circuitHash = row.text(Column.CIRCUIT_HASH).intern();
    refitted = "refitted".equals(row.get(Column.ANGLES));
    notes = row.get(Column.NOTES) instanceof String text ? text.intern() : null;
    Arrays.setAll(
        figures, i -> row.get(FIGURES.get(i)) instanceof Number n ? n.doubleValue() : Double.NaN);
  }

  /** The first row has the say, and the others fill in what it lacks. */
  private Sample(
      List<Sample> rows,
      Baselines.Control control,
      Baselines.@Nullable Shortfall shortfall,
      boolean unchecked) {
    Sample bare = rows.get(0);
    hamiltonian = bare.hamiltonian;
    family = bare.family;
    initialLayout = bare.initialLayout;
    circuitHash = bare.circuitHash;
    refitted = bare.refitted;
    notes = rows.stream().flatMap(row -> Stream.ofNullable(row.notes)).findFirst().orElse(null);
    inSuite = bare.inSuite;
    fromShots = rows.stream().anyMatch(row -> row.fromShots);
    figures = bare.figures.clone();
    for (Sample row : rows) {
      Arrays.setAll(figures, i -> Double.isNaN(figures[i]) ? row.figures[i] : figures[i]);
    }
    local = rows.stream().map(row -> row.local).reduce(Estimate.MISSING, Estimate::or);
    ownControlLocal =
        rows.stream().map(row -> row.ownControlLocal).reduce(Estimate.MISSING, Estimate::or);
    Map<String, Observed> byName = new LinkedHashMap<>();
    for (Sample row : rows) {
      row.observed.forEach(one -> byName.merge(one.observable, one, Observed::or));
    }
    observed = List.copyOf(byName.values());
    this.control = control;
    this.shortfall = shortfall;
    this.unchecked = unchecked;
  }

  Sample against(Baselines.Control best, Baselines.@Nullable Shortfall gap, boolean isUnchecked) {
    return new Sample(List.of(this), best, gap, isUnchecked);
  }

  /**
   * One sample for each Hamiltonian, by name. A cell's scores repeat in the row of each observable,
   * and must count once.
   *
   * @param rows of one group, by their cell ids, so that the order of storing has no say
   */
  static List<Sample> onePerHamiltonian(Collection<Sample> rows) {
    return rows.stream()
        .collect(Collectors.groupingBy(Sample::hamiltonian, TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(own -> own.size() == 1 ? own.get(0) : new Sample(own, NO_CONTROL, null, false))
        .toList();
  }

  public List<Observed> observed() {
    return observed;
  }

  /** NaN unless it has converged. */
  public double localFidelity() {
    return local.settled();
  }

  /** Likewise, of doing nothing. */
  public double controlLocalFidelity() {
    return control.local().settled();
  }

  /** A score, or one of the sizes that are listed above. */
  public double get(Column figure) {
    return figures[Objects.requireNonNull(PLACES.get(figure), figure.sqlName())];
  }

  /** A score with its sampling error. */
  public Estimate estimate(Column score) {
    if (score == Column.LOCAL_FIDELITY || score == Column.CONTROL_LOCAL_FIDELITY) {
      return score == Column.LOCAL_FIDELITY ? local : ownControlLocal;
    }
    double value = get(score);
    double fidelityError = get(Column.STATE_FIDELITY_ERROR);
    if (score == Column.STATE_FIDELITY && (fromShots || Double.isFinite(fidelityError))) {
      return Estimate.ofShots(value, fidelityError, get(Column.SHOTS));
    }
    if (score == Column.HELLINGER_INFIDELITY) {
      return Estimate.ofCounts(value, qubits(), get(Column.SHOTS));
    }
    return score == Column.PROCESS_FIDELITY && get(Column.PROCESS_FIDELITY_ERROR) > 0
        ? new Estimate(value, get(Column.PROCESS_FIDELITY_ERROR), 0)
        : Estimate.exact(value);
  }

  Baselines.Control control() {
    return control;
  }

  /** Its method's worst at this time and on this device, on whichever Hamiltonian. */
  Baselines.@Nullable Shortfall shortfall() {
    return shortfall;
  }

  /** Whether it is an outside circuit of which nothing shows that it is the right evolution. */
  boolean isUnchecked() {
    return unchecked;
  }

  /** Only outside circuits have a hash of their text, and older rows may lack it. */
  boolean mayHaveTextOf(Sample other) {
    return circuitHash.isEmpty()
        || other.circuitHash.isEmpty()
        || circuitHash.equals(other.circuitHash);
  }

  boolean isInSuite() {
    return inSuite;
  }

  /** Whether no term was dropped and no angle changed. */
  boolean appliesEveryTerm() {
    return !refitted && !(get(Column.DROPPED_TERMS) > 0);
  }

  public String hamiltonian() {
    return hamiltonian;
  }

  /** Its molecule or model. A Hamiltonian with neither is a family of its own. */
  String family() {
    return family;
  }

  /** Empty if every qubit stays in its own place. */
  public List<Integer> initialLayout() {
    return initialLayout.isEmpty()
        ? List.of()
        : Stream.of(initialLayout.split(" ")).map(Integer::valueOf).toList();
  }

  public boolean isRefitted() {
    return refitted;
  }

  /** Whether it was stored before state fidelity and the scores that came with it existed. */
  public boolean lacksNewerScores() {
    return Double.isNaN(twoQubitDepth());
  }

  public @Nullable String notes() {
    return notes;
  }

  public int qubits() {
    return (int) get(Column.QUBITS);
  }

  public int terms() {
    return (int) get(Column.TERMS);
  }

  public int cnots() {
    return (int) get(Column.CNOTS);
  }

  public int prepCnots() {
    return (int) get(Column.PREP_CNOTS);
  }

  public long uncancelledCnots() {
    return (long) get(Column.UNCANCELLED_CNOTS);
  }

  public double twoQubitDepth() {
    return get(Column.TWO_QUBIT_DEPTH);
  }

  public double processFidelity() {
    return get(Column.PROCESS_FIDELITY);
  }

  public double infidelity() {
    return get(Column.HELLINGER_INFIDELITY);
  }

  /** That of doing nothing, with the best of every method's layout. */
  public double controlInfidelity() {
    return control.infidelity();
  }

  public double stateFidelity() {
    return get(Column.STATE_FIDELITY);
  }

  public double noiselessStateFidelity() {
    return get(Column.NOISELESS_STATE_FIDELITY);
  }

  /** That of the best known way of doing nothing. */
  public double controlStateFidelity() {
    return control.fidelity().value();
  }

  /** The share of CNOTs saved against star + ancilla with no cancellation, in percent. */
  public double gateReduction() {
    return 100 * (1 - cnots() / get(Column.UNCANCELLED_CNOTS));
  }
}
