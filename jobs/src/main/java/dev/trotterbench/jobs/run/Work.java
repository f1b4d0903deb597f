package dev.trotterbench.jobs.run;

import dev.trotterbench.workbench.plan.CircuitTask;
import dev.trotterbench.workbench.plan.Evaluator;
import dev.trotterbench.workbench.plan.Shots;
import dev.trotterbench.workbench.rows.Outcome;
import java.io.Serializable;
import java.util.List;

/** What one Spark task does. */
sealed interface Work extends Serializable {
  /** The circuits that it works on. */
  List<CircuitTask> tasks();

  /** Runs on an executor, and gives an {@link Outcome} or {@link Shots}. */
  Serializable run(Evaluator evaluator);

  default int cellCount() {
    return tasks().stream().mapToInt(CircuitTask::cellCount).sum();
  }

  /** Cheap circuits, one after another, so that they share the overhead of a Spark task. */
  record Pack(List<CircuitTask> tasks) implements Work {
    @Override
    public Outcome run(Evaluator evaluator) {
      return Outcome.of(tasks.stream().map(evaluator::evaluate).toList());
    }
  }

  /**
   * One of several equal parts of a lone trajectory cell's shots. Each shot has its own random
   * stream, so the counts are the same for any number of parts.
   */
  record ShotShare(CircuitTask task, int share, int shares) implements Work {
    @Override
    public List<CircuitTask> tasks() {
      return List.of(task);
    }

    @Override
    public Serializable run(Evaluator evaluator) {
      long shots = task.divisibleShots();
      return evaluator.sample(
          task, (int) (shots * share / shares), (int) (shots * (share + 1) / shares));
    }
  }

  /** The scores of a cell whose shares have all come back. */
  record Scoring(CircuitTask task, Shots drawn) implements Work {
    @Override
    public List<CircuitTask> tasks() {
      return List.of(task);
    }

    @Override
    public Outcome run(Evaluator evaluator) {
      return evaluator.evaluate(task, drawn);
    }
  }
}
