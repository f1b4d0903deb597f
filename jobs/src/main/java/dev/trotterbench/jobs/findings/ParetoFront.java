package dev.trotterbench.jobs.findings;

import dev.trotterbench.workbench.rows.Column;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Compares methods where no one score covers both noise and Trotter error. A method then beats
 * another only if it is no worse in either, as means over the cells that all share.
 *
 * @param points the least noise first
 * @param isCalibrated whether noise goes by the chance of no error, and not by the CNOTs
 * @param isEstimated whether some Trotter errors come from the commutator norm
 */
public record ParetoFront(
    Cohort cohort, List<Mean> points, boolean isCalibrated, boolean isEstimated)
    implements Contest {

  /**
   * One method's means.
   *
   * @param noise the CNOTs, or minus the logarithm of the chance of no error
   * @param error one minus the process fidelity; NaN if that is unknown in any cell
   * @param products what it applies in each cell, as far as that is known
   */
  public record Mean(
      Variant variant, double cnots, double noise, Estimate error, Set<AppliedFormula> products) {
    public boolean hasError() {
      return !Double.isNaN(error.value());
    }

    private boolean isNoWorseThan(Mean other) {
      Estimate lead = other.error.minus(error);
      return noise <= other.noise + Estimate.TIE
          && (Math.abs(lead.value()) <= Estimate.TIE
              || lead.isClearlyPositive(1)
              || (!products.isEmpty() && products.equals(other.products)));
    }

    private boolean beats(Mean other) {
      return isNoWorseThan(other) && !other.isNoWorseThan(this);
    }
  }

  /** Circuits that agree in all of this have one Trotter error, even where it has no figure. */
  public record AppliedFormula(String hamiltonian, String ordering, List<Double> formula) {}

  /** One for each cohort of an experiment at one time under one noise, the widest first. */
  public static List<ParetoFront> of(Experiment experiment) {
    return Cohort.of(experiment.eligible(), Sample::cnots).stream()
        .map(cohort -> of(cohort, true))
        .toList();
  }

  /**
   * The same for circuits that stand for several error rates, and so have no one chance of no
   * error.
   */
  public static List<ParetoFront> byCnots(Experiment circuits) {
    return Cohort.of(circuits.eligible(), Sample::cnots).stream()
        .map(cohort -> of(cohort, false))
        .toList();
  }

  private static ParetoFront of(Cohort cohort, boolean hasOneNoise) {
    Experiment members = cohort.members();
    boolean isCalibrated =
        hasOneNoise
            && members.groups().stream().allMatch(group -> group.noise().errorRate() == null)
            && members.samples().allMatch(sample -> sample.get(Column.SUCCESS_PROBABILITY) > 0);
    // An estimate is never set against a computed error.
    Set<String> computed =
        Set.copyOf(members.keeping(s -> Double.isFinite(s.processFidelity())).hamiltonians());
    List<Mean> points =
        members.variants().stream()
            .map(variant -> mean(members.of(variant), isCalibrated, computed))
            .sorted(Comparator.comparingDouble(Mean::noise))
            .toList();
    return new ParetoFront(cohort, points, isCalibrated, computed.size() < cohort.hamiltonians());
  }

  private static Mean mean(Experiment own, boolean isCalibrated, Set<String> computed) {
    Group first = own.groups().get(0);
    // The initial states share one circuit, and so one sampling error.
    List<Sample> circuits = own.byCircuit().samples().toList();
    List<Estimate> errors =
        circuits.stream()
            .map(
                sample ->
                    computed.contains(sample.hamiltonian())
                        ? Estimate.exact(1).minus(sample.estimate(Column.PROCESS_FIDELITY))
                        : Estimate.exact(shortTimeError(sample, first.time())))
            .toList();
    double cnots = new Samples(circuits).mean(Sample::cnots);
    return new Mean(
        first.variant(),
        cnots,
        isCalibrated
            ? -Math.log(own.all().mean(sample -> sample.get(Column.SUCCESS_PROBABILITY)))
            : cnots,
        Estimate.mean(errors),
        products(first.variant(), circuits));
  }

  /**
   * The leading term of the error of first-order steps. The norm is that of one step's terms, so it
   * says nothing of a higher order or of terms left out. Nor does a result past 1 mean anything.
   */
  private static double shortTimeError(Sample sample, double time) {
    double error =
        Math.pow(
            time * time * sample.get(Column.COMMUTATOR_NORM) / 2 / sample.get(Column.STEPS), 2);
    return sample.appliesEveryTerm() && sample.get(Column.TROTTER_ORDER) == 1 && error < 1
        ? error
        : Double.NaN;
  }

  private static Set<AppliedFormula> products(Variant variant, List<Sample> circuits) {
    Set<AppliedFormula> products = new HashSet<>();
    for (Sample sample : circuits) {
      double norm = sample.get(Column.COMMUTATOR_NORM);
      if (!sample.appliesEveryTerm() || Double.isNaN(norm)) {
        return Set.of();
      }
      products.add(
          new AppliedFormula(
              sample.hamiltonian(),
              variant.ordering(),
              List.of(sample.get(Column.STEPS), sample.get(Column.TROTTER_ORDER), norm)));
    }
    return products;
  }

  @Override
  public Optional<Variant> winner() {
    return points.stream()
        .filter(
            one -> points.stream().allMatch(other -> one.equals(other) || one.isNoWorseThan(other)))
        .map(Mean::variant)
        .findFirst();
  }

  @Override
  public List<Variant> inOrder() {
    return Stream.concat(unbeaten().stream(), points.stream())
        .map(Mean::variant)
        .distinct()
        .toList();
  }

  /** The methods that no other is known to beat, the least noise first. */
  public List<Mean> unbeaten() {
    return points.stream().filter(point -> points.stream().noneMatch(o -> o.beats(point))).toList();
  }

  Optional<Mean> betterThan(Mean point) {
    return unbeaten().stream().filter(other -> other.beats(point)).findFirst();
  }
}
