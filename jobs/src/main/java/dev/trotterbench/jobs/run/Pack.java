package dev.trotterbench.jobs.run;

import dev.trotterbench.jobs.cells.CircuitTask;
import dev.trotterbench.jobs.cells.Evaluator;
import dev.trotterbench.jobs.cells.Outcome;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Tasks that run one after another in a single Spark task, to spread its overhead. */
record Pack(List<CircuitTask> tasks, int threads) implements Serializable {
  /** The next tasks, up to about the given time and cells; none when the supply has ended. */
  static Pack take(
      Supplier<Optional<CircuitTask>> supply, double seconds, int maxCells, int threads) {
    List<CircuitTask> tasks = new ArrayList<>();
    double total = 0;
    int cells = 0;
    while (total < seconds && cells < maxCells) {
      Optional<CircuitTask> next = supply.get();
      if (next.isEmpty()) {
        break;
      }
      tasks.add(next.get());
      total += next.get().cost().seconds();
      cells += next.get().cellCount();
    }
    return new Pack(tasks, threads);
  }

  /** Runs on an executor. */
  Outcome evaluate() {
    Evaluator evaluator = new Evaluator(threads);
    return Outcome.of(tasks.stream().map(evaluator::evaluate).toList());
  }
}
