package dev.trotterbench.workbench.plan;

import dev.trotterbench.common.Cost;
import dev.trotterbench.exact.ExactSimulator;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.noise.NoiseModel;
import dev.trotterbench.simulation.CircuitSize;
import dev.trotterbench.simulation.Workload;
import dev.trotterbench.trajectory.TrajectorySimulator;
import dev.trotterbench.workbench.compilers.CircuitSource;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.Engine;
import dev.trotterbench.workbench.scores.CircuitScore;
import dev.trotterbench.workbench.scores.Control;
import java.util.List;
import java.util.stream.Stream;

/** A task's time and memory, foreseen from its circuit's size. */
final class TaskCost {
  /** Making, shipping and storing a row. */
  private static final double SECONDS_PER_ROW = 5e-5;

  /** Drawing one shot from a distribution. */
  private static final double SECONDS_PER_SHOT = 5e-9;

  /** The control's fidelity works on eight state vectors. */
  private static final int CONTROL_WORKING_ARRAYS = 16;

  private TaskCost() {}

  static Cost of(CircuitTask task, CircuitSource.Expectation expected) {
    Cost stages = simulation(task, expected.size());
    for (CircuitScore score : CircuitScore.values()) {
      stages =
          stages.then(
              score.estimate(task.named.hamiltonian(), expected.size(), task.place.get(Axes.TIME)));
    }
    // The circuit stays in memory through the later stages.
    return new Cost(
        expected.cost().seconds() + stages.seconds() + task.cellCount() * SECONDS_PER_ROW,
        expected.cost().bytes() + stages.bytes());
  }

  private static Cost simulation(CircuitTask task, CircuitSize size) {
    List<Cell> exact = task.cellsOf(Engine.EXACT);
    List<Cell> sampled = task.cellsOf(Engine.TRAJECTORY);
    List<Cell> simulated = Stream.concat(exact.stream(), sampled.stream()).toList();
    if (simulated.isEmpty()) {
      return Cost.FREE;
    }
    Hamiltonian hamiltonian = task.named.hamiltonian();
    int states = (int) simulated.stream().map(Cell::state).distinct().count();
    Cost target = task.targetCost;
    Cost total = new Cost(states * target.seconds(), target.bytes());
    if (!exact.isEmpty()) {
      List<NoiseModel> noises = exact.stream().map(task::likelyNoise).distinct().toList();
      boolean withFidelity =
          exact.stream().anyMatch(cell -> task.choice(cell).fidelityEngine() == Engine.EXACT);
      // Cells with no error rate are calibrated, and cannot share a pass.
      int passes = exact.get(0).place().has(Axes.ERROR_RATE) ? 1 : states;
      Workload each = new Workload(states / passes, noises, task.shots(), withFidelity);
      Cost pass = ExactSimulator.ENGINE.estimate(size, each);
      total = total.then(new Cost(passes * pass.seconds(), pass.bytes()));
      total = total.then(new Cost(SECONDS_PER_SHOT * task.shots() * exact.size(), 0));
    }
    for (Cell cell : task.cellsWithShotsDrawn()) {
      Workload one = new Workload(1, List.of(task.likelyNoise(cell)), task.shots(), true);
      total = total.then(TrajectorySimulator.ENGINE.estimate(size, one));
    }
    boolean hasControl = hamiltonian.qubits() <= Control.QUBIT_LIMIT;
    // A target is kept as a state and as a distribution, and its noiseless twin is made beside it.
    int distributions =
        3 * states + 2 + (hasControl ? simulated.size() + CONTROL_WORKING_ARRAYS : 0);
    return new Cost(
        total.seconds(),
        total.bytes() + Math.scalb((double) Double.BYTES * distributions, hamiltonian.qubits()));
  }
}
