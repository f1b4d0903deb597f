package dev.trotterbench.workbench.plan;

import dev.trotterbench.common.Cost;
import dev.trotterbench.noise.NoiseModel;
import dev.trotterbench.simulation.CircuitSize;
import dev.trotterbench.simulation.MeasurementBasis;
import dev.trotterbench.simulation.Workload;
import dev.trotterbench.workbench.compilers.Compiler;
import dev.trotterbench.workbench.engines.Engine;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.scores.Approximated;
import dev.trotterbench.workbench.scores.CircuitScore;
import dev.trotterbench.workbench.scores.Control;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A task's time and memory, foreseen from its circuit's size. */
final class TaskCost {
  /** Making, shipping and storing a row. */
  private static final double SECONDS_PER_ROW = 5e-5;

  /** Drawing one shot from a distribution. */
  private static final double SECONDS_PER_SHOT = 5e-9;

  /** The control's fidelity works on eight state vectors. */
  private static final int CONTROL_WORKING_ARRAYS = 16;

  private TaskCost() {}

  static Cost of(CircuitTask task, Compiler.Expectation expected, Cost propagation) {
    Cost dense = simulation(task, expected.size());
    Cost observed = observables(task, expected.size());
    // What the engines have found stays in memory while the next stage runs.
    Cost stages =
        new Cost(
            dense.seconds() + observed.seconds() + propagation.seconds(),
            dense.bytes() + observed.bytes() + propagation.bytes());
    for (CircuitScore score : CircuitScore.values()) {
      if (score.isWantedAt(task.place())) {
        stages =
            stages.then(
                score.estimate(
                    task.problem().hamiltonian(), expected.size(), task.problem().time()));
      }
    }
    // The circuit stays in memory through the later stages.
    return new Cost(
        expected.cost().seconds() + stages.seconds() + task.cellCount() * SECONDS_PER_ROW,
        expected.cost().bytes() + stages.bytes());
  }

  /** The runs in the observables' bases, and the whole states that their other values come from. */
  private static Cost observables(CircuitTask task, CircuitSize size) {
    Sources sources = task.sources();
    if (task.cells().stream()
        .noneMatch(
            cell ->
                sources.isRead(cell, Approximated.EXACT_EXPECTATION)
                    || sources.isRead(cell, Approximated.NOISELESS_EXPECTATION))) {
      return Cost.FREE;
    }
    int states = states(task.cells());
    Cost total = new Cost(states * task.targetCost().seconds(), task.targetCost().bytes());
    double kept = Math.scalb(2.0 * Double.BYTES * (states + 2), size.qubits());
    for (Map.Entry<MeasurementBasis, Set<Cell>> basis : sources.bases(task.cells()).entrySet()) {
      CircuitSize turned = basis.getKey().isAllZ() ? size : size.inAnyBasis();
      for (Cell cell : basis.getValue()) {
        Engine engine = task.choice(cell).engine();
        total =
            total.then(engine.estimate(turned, Workload.of(task.likelyNoise(cell), task.shots())));
        double outcomes = Math.scalb(1.0, size.qubits());
        kept +=
            Double.BYTES
                * (Math.min(outcomes, task.shots()) + (engine.drawsShots() ? 0 : outcomes));
      }
    }
    return new Cost(total.seconds(), total.bytes() + kept);
  }

  private static Cost simulation(CircuitTask task, CircuitSize size) {
    Cost reference = Cost.FREE;
    Cost total = Cost.FREE;
    int withOutcomes = 0;
    for (Map.Entry<Engine, List<Cell>> use : task.byEngine(task.cells()).entrySet()) {
      Engine engine = use.getKey();
      // Engines that need the exact states share them.
      reference =
          task.referenceCost(engine).seconds() > reference.seconds()
              ? task.referenceCost(engine)
              : reference;
      total =
          total.then(
              engine.drawsShots()
                  ? oneByOne(task, engine, use.getValue(), size)
                  : together(task, engine, use.getValue(), size));
      if (engine.offers().contains(Engine.Quantity.OUTCOMES)) {
        withOutcomes = Math.min(task.cellCount(), withOutcomes + use.getValue().size());
      }
    }
    int qubits = task.problem().hamiltonian().qubits();
    int states = states(task.cells());
    total = total.then(new Cost(states * reference.seconds(), reference.bytes()));
    // A target is kept as a state and as a distribution, and its noiseless twin is made beside it.
    int distributions =
        3 * states
            + 2
            + (qubits <= Control.QUBIT_LIMIT ? withOutcomes + CONTROL_WORKING_ARRAYS : 0);
    return withOutcomes == 0
        ? total
        : new Cost(
            total.seconds(),
            total.bytes() + Math.scalb((double) Double.BYTES * distributions, qubits));
  }

  private static Cost oneByOne(
      CircuitTask task, Engine engine, List<Cell> cells, CircuitSize size) {
    return cells.stream()
        .map(
            cell ->
                engine.estimate(
                    size,
                    new Workload(
                        1,
                        List.of(task.likelyNoise(cell)),
                        task.shots(),
                        task.wishes().demand().stateFidelity())))
        .reduce(Cost.FREE, Cost::then);
  }

  private static Cost together(
      CircuitTask task, Engine engine, List<Cell> cells, CircuitSize size) {
    List<NoiseModel> noises = cells.stream().map(task::likelyNoise).distinct().toList();
    boolean withFidelity =
        cells.stream().anyMatch(cell -> task.choice(cell).fidelityEngine().equals(engine));
    // Cells with no error rate are calibrated, and cannot share a pass.
    int states = states(cells);
    int passes = cells.get(0).place().has(Axes.ERROR_RATE) ? 1 : states;
    Cost pass =
        engine.estimate(size, new Workload(states / passes, noises, task.shots(), withFidelity));
    return new Cost(
        passes * pass.seconds() + SECONDS_PER_SHOT * task.shots() * cells.size(), pass.bytes());
  }

  private static int states(List<Cell> cells) {
    Set<String> states = new HashSet<>();
    for (Cell cell : cells) {
      cell.place().find(Axes.STATE).ifPresent(states::add);
    }
    return states.size();
  }
}
