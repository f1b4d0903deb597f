package dev.trotterbench.workbench.engines;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.common.Cost;
import dev.trotterbench.common.Resources;
import dev.trotterbench.common.Stopwatch;
import dev.trotterbench.compiler.Problem;
import dev.trotterbench.evolution.ExactEvolution;
import dev.trotterbench.exact.ExactSimulator;
import dev.trotterbench.simulation.CircuitSize;
import dev.trotterbench.simulation.Request;
import dev.trotterbench.simulation.Result;
import dev.trotterbench.simulation.Simulator;
import dev.trotterbench.simulation.Workload;
import dev.trotterbench.trajectory.TrajectorySimulator;
import java.util.List;
import java.util.Set;

/** The engines that hold a whole state, and compare it with the exactly evolved one. */
record DenseEngine(String name, String description, int revision, boolean drawsShots)
    implements Engine {
  static final Engine EXACT = new DenseEngine("exact", "the density matrix", 1, false);
  static final Engine TRAJECTORY = new DenseEngine("trajectory", "trajectories", 1, true);
  private static final Set<Quantity> OFFERED = Set.of(Quantity.OUTCOMES, Quantity.STATE_FIDELITY);

  @Override
  public Set<Quantity> offers() {
    return OFFERED;
  }

  @Override
  public Cost referenceCost(Problem problem) {
    return ExactEvolution.estimateDistribution(problem.hamiltonian(), problem.time());
  }

  @Override
  public Cost estimate(CircuitSize size, Workload workload) {
    return simulator().estimate(size, workload);
  }

  @Override
  public List<Measured> run(
      Circuit evolution, List<Trial> trials, ExactReference reference, Resources resources) {
    List<Request> requests =
        trials.stream()
            .map(
                trial ->
                    trial
                        .request()
                        .withTarget(trial.wantsFidelity() ? reference.target(trial.state()) : null))
            .toList();
    Stopwatch watch = new Stopwatch();
    List<Result> results = watch.time(() -> simulator().run(evolution, requests, resources));
    return results.stream()
        .map(result -> Measured.of(result, watch.seconds() / trials.size()))
        .toList();
  }

  private Simulator simulator() {
    return drawsShots ? TrajectorySimulator.ENGINE : ExactSimulator.ENGINE;
  }
}
