package dev.trotterbench.jobs.findings;

import dev.trotterbench.common.Revision;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.Point;
import dev.trotterbench.workbench.rows.Column;
import dev.trotterbench.workbench.rows.ResultRow;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One circuit's Hellinger infidelity on a real machine.
 *
 * @param noise what the circuit was compiled for: its device, and its rate under the drop budget
 *     auto
 * @param backend the machine's name
 * @param exported what was known of the circuit at its export; null for a run that is only quoted
 */
public record HardwareRun(
    String experiment,
    Variant variant,
    double time,
    String state,
    NoiseSetting noise,
    String hamiltonian,
    String backend,
    double infidelity,
    @Nullable Sample exported) {
  private static final List<Column> CIRCUIT_FIGURES =
      List.of(
          Column.CNOTS,
          Column.PREP_CNOTS,
          Column.DEPTH,
          Column.TWO_QUBIT_DEPTH,
          Column.PROCESS_FIDELITY,
          Column.COMMUTATOR_NORM);
  private static final double ROUNDING = 1e-9;

  static HardwareRun of(ResultRow row) {
    Point place = Point.of(row);
    return new HardwareRun(
        row.text(Column.EXPERIMENT),
        new Variant(Variant.placeOf(place), Revision.named(row.text(Column.REVISION))),
        place.get(Axes.TIME),
        place.get(Axes.STATE),
        new NoiseSetting(
            (String) row.get(Column.COMPILED_FOR), place.find(Axes.ERROR_RATE).orElse(null)),
        row.text(Column.HAMILTONIAN),
        row.text(Column.DEVICE),
        row.get(Column.HELLINGER_INFIDELITY) instanceof Double value ? value : Double.NaN,
        new Sample(row, false));
  }

  /** The observable that its counts gave, if any. */
  public List<Sample.Observed> observed() {
    return exported == null ? List.of() : exported.observed();
  }

  /** Whether the cell is a simulation of the circuit and state that were run. */
  public boolean isSimulatedBy(Group group, Sample sample) {
    boolean sameNoise =
        noise.errorRate() == null
            ? Objects.equals(noise.device(), group.noise().device())
            : noise.equals(group.noise());
    return sameNoise
        && group.time() == time
        && state.equals(group.state())
        && group.variant().equals(variant)
        && sample.hamiltonian().equals(hamiltonian)
        && hasCircuitOf(sample);
  }

  /** The infidelity of the same circuit and state under each noise that was simulated. */
  public Map<NoiseSetting, Double> simulatedIn(Experiment simulated) {
    Map<NoiseSetting, Double> values = new TreeMap<>(NoiseSetting.DISPLAY_ORDER);
    for (Group group :
        simulated.name().equals(experiment) ? simulated.groups() : List.<Group>of()) {
      group
          .all()
          .named(hamiltonian)
          .filter(sample -> isSimulatedBy(group, sample))
          .map(Sample::infidelity)
          .filter(Double::isFinite)
          .ifPresent(value -> values.put(group.noise(), value));
    }
    return values;
  }

  /**
   * One method gives another circuit with another seed, calibration or file, and a program may do
   * so at any time. A figure that either row lacks is NaN, and tells nothing.
   */
  private boolean hasCircuitOf(Sample simulated) {
    Sample own = exported;
    return own == null
        || (own.mayHaveTextOf(simulated)
            && own.initialLayout().equals(simulated.initialLayout())
            && CIRCUIT_FIGURES.stream()
                .noneMatch(figure -> Math.abs(own.get(figure) - simulated.get(figure)) > ROUNDING));
  }
}
