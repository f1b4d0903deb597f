package dev.trotterbench.jobs.findings;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * One real machine's runs, for a box plot. A machine has no single error rate, so they are drawn
 * over the boxes of one simulated rate.
 */
public record MachineRuns(String backend, NoiseSetting over, List<HardwareRun> runs) {
  /**
   * The runs that the experiment simulates too, each machine's over the noise that fits it best.
   */
  public static List<MachineRuns> in(Experiment simulated, List<HardwareRun> all) {
    return all.stream()
        .filter(run -> Double.isFinite(run.infidelity()) && !run.simulatedIn(simulated).isEmpty())
        .collect(Collectors.groupingBy(HardwareRun::backend, TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(runs -> new MachineRuns(runs.get(0).backend(), bestFit(runs, simulated), runs))
        .toList();
  }

  private static NoiseSetting bestFit(List<HardwareRun> runs, Experiment simulated) {
    return Collections.min(
        simulated.noiseSettings(),
        Comparator.comparingDouble(noise -> misfit(runs, simulated, noise)));
  }

  /** A run that was not simulated under this noise counts as the worst possible miss. */
  private static double misfit(List<HardwareRun> runs, Experiment simulated, NoiseSetting noise) {
    return runs.stream()
        .mapToDouble(
            run ->
                Optional.ofNullable(run.simulatedIn(simulated).get(noise))
                    .map(value -> Math.abs(value - run.infidelity()))
                    .orElse(1.0))
        .sum();
  }
}
