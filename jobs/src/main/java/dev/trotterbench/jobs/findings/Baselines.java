package dev.trotterbench.jobs.findings;

import dev.trotterbench.qasm.outside.ImpliedFidelity;
import dev.trotterbench.workbench.rows.Column;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Works out what each row is compared with: the best score of doing nothing, and the process
 * fidelity that a right circuit would reach. Both can need other rows.
 *
 * <p>A row's own control uses that circuit's layout, which may suit doing nothing badly. And an
 * outside circuit may score well from one state without being the evolution at all.
 */
final class Baselines {
  /**
   * The best known scores of doing nothing in one cell; NaN where there is none.
   *
   * @param isBest whether the layout that suits doing nothing is among those tried
   */
  record Control(Estimate fidelity, Estimate local, double infidelity, boolean isBest) {
    private Control or(Control other) {
      return new Control(
          Double.isNaN(fidelity.value()) || other.fidelity.value() > fidelity.value()
              ? other.fidelity
              : fidelity,
          // An empty circuit has no noise, so its layout does not matter.
          local.or(other.local),
          Double.isNaN(infidelity) || other.infidelity < infidelity ? other.infidelity : infidelity,
          isBest || other.isBest);
    }
  }

  /** An outside circuit whose process fidelity is far below the one that its job implies. */
  record Shortfall(String hamiltonian, double fidelity, double implied) {}

  private record NoisyTrial(
      String hamiltonian, double time, @Nullable String state, NoiseSetting noise) {
    NoisyTrial(Group group, Sample sample) {
      this(sample.hamiltonian(), group.time(), group.state(), group.noise());
    }
  }

  private record Evolution(String hamiltonian, double time) {}

  private record MethodOnDevice(Variant variant, double time, @Nullable String device) {
    MethodOnDevice(Group group) {
      this(group.variant(), group.time(), group.noise().device());
    }
  }

  private final Map<NoisyTrial, Control> controls = new HashMap<>();
  private final Map<Evolution, Double> leastOwnFidelity = new HashMap<>();
  private final Map<MethodOnDevice, Shortfall> shortfalls = new HashMap<>();

  private Baselines() {}

  /** The groups of one experiment, with every sample given its baselines. */
  static List<Group> addTo(List<Group> groups) {
    Baselines baselines = new Baselines();
    groups.forEach(group -> group.samples().forEach(sample -> baselines.learn(group, sample)));
    groups.forEach(group -> group.samples().forEach(sample -> baselines.check(group, sample)));
    return groups.stream()
        .map(
            group ->
                group.with(group.samples().stream().map(s -> baselines.add(group, s)).toList()))
        .toList();
  }

  private void learn(Group group, Sample sample) {
    controls.merge(new NoisyTrial(group, sample), control(group, sample), Control::or);
    if (group.variant().isProductFormula()
        && sample.appliesEveryTerm()
        && Double.isFinite(sample.processFidelity())) {
      leastOwnFidelity.merge(
          new Evolution(sample.hamiltonian(), group.time()), sample.processFidelity(), Math::min);
    }
  }

  private static Control control(Group group, Sample sample) {
    Estimate own = sample.estimate(Column.CONTROL_STATE_FIDELITY);
    double infidelity = sample.get(Column.CONTROL_HELLINGER_INFIDELITY);
    Estimate best = sample.estimate(Column.BEST_CONTROL_STATE_FIDELITY);
    if (group.variant().doesNothing() && Double.isNaN(best.value())) {
      // Its control is the same circuit, and has no shot noise.
      best = Double.isNaN(own.value()) ? sample.estimate(Column.STATE_FIDELITY) : own;
    }
    Estimate local = sample.estimate(Column.CONTROL_LOCAL_FIDELITY);
    return new Control(own, local, infidelity, group.noise().device() == null)
        .or(new Control(best, local, infidelity, !Double.isNaN(best.value())));
  }

  private void check(Group group, Sample sample) {
    double implied = implied(group, sample);
    if (group.variant().isOutside() && Double.isFinite(implied) && fallsShort(sample, implied)) {
      shortfalls.merge(
          new MethodOnDevice(group),
          new Shortfall(sample.hamiltonian(), sample.processFidelity(), implied),
          (one, other) ->
              other.implied - other.fidelity > one.implied - one.fidelity ? other : one);
    }
  }

  private static boolean fallsShort(Sample sample, double implied) {
    return ImpliedFidelity.fallsShort(
        sample.processFidelity(), sample.get(Column.PROCESS_FIDELITY_ERROR), implied);
  }

  /** Older rows lack the column, and our own products stand in. */
  private double implied(Group group, Sample sample) {
    double stored = sample.get(Column.IMPLIED_PROCESS_FIDELITY);
    return Double.isNaN(stored)
        ? leastOwnFidelity.getOrDefault(new Evolution(sample.hamiltonian(), group.time()), stored)
        : stored;
  }

  /** A circuit that would pass against a perfect product needs nothing to be held against. */
  private boolean isChecked(Group group, Sample sample) {
    if (!Double.isFinite(sample.processFidelity())) {
      // It has no initial state, so a circuit cannot win it by preparing the answer.
      return Double.isFinite(sample.get(Column.LOCAL_FIDELITY));
    }
    return Double.isFinite(implied(group, sample)) || !fallsShort(sample, 1);
  }

  private Sample add(Group group, Sample sample) {
    return sample.against(
        controls.getOrDefault(new NoisyTrial(group, sample), sample.control()),
        shortfalls.get(new MethodOnDevice(group)),
        group.variant().isOutside() && !isChecked(group, sample));
  }
}
