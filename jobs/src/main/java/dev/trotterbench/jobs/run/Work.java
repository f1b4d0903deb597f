package dev.trotterbench.jobs.run;

import dev.trotterbench.workbench.Attempt;
import dev.trotterbench.workbench.Portion;
import dev.trotterbench.workbench.Workbench;
import dev.trotterbench.workbench.plan.CircuitTask;
import dev.trotterbench.workbench.rows.Outcome;
import java.io.Serializable;
import java.util.List;

/** What one Spark task does. */
sealed interface Work extends Serializable {
  /** The circuits that it works on. */
  List<CircuitTask> tasks();

  /** Runs on an executor, and gives an {@link Outcome} or {@link Portion}. */
  Serializable run(Workbench workbench);

  default int cellCount() {
    return tasks().stream().mapToInt(CircuitTask::cellCount).sum();
  }

  /** Cheap circuits, one after another, so that they share the overhead of a Spark task. */
  record Pack(List<CircuitTask> tasks) implements Work {
    @Override
    public Outcome run(Workbench workbench) {
      return Outcome.of(tasks.stream().map(task -> workbench.rows(task, null)).toList());
    }
  }

  /**
   * One of several equal parts of a task's shots, observables and sampled qubits. Each shot has its
   * own random stream and each piece its own budget, so the rows are the same for any number of
   * parts.
   */
  record Share(CircuitTask task, int share, int shares) implements Work {
    @Override
    public List<CircuitTask> tasks() {
      return List.of(task);
    }

    @Override
    public Serializable run(Workbench workbench) {
      Attempt<Portion> drawn = workbench.share(task, share, shares);
      return Workbench.failures(task, drawn)
          .<Serializable>map(failed -> failed)
          .orElseGet(drawn::orThrow);
    }
  }

  /** The scores of a task whose shares have all come back. */
  record Scoring(CircuitTask task, Portion drawn) implements Work {
    @Override
    public List<CircuitTask> tasks() {
      return List.of(task);
    }

    @Override
    public Outcome run(Workbench workbench) {
      return workbench.rows(task, drawn);
    }
  }
}
