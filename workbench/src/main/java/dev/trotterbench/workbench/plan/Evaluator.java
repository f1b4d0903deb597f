package dev.trotterbench.workbench.plan;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.common.Resources;
import dev.trotterbench.evolution.ExactEvolution;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.workbench.compilers.CircuitSource;
import dev.trotterbench.workbench.rows.Outcome;
import dev.trotterbench.workbench.rows.ResultRow;
import dev.trotterbench.workbench.scores.ScoredCircuit;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Computes tasks, one after another. Every command gets its rows here. */
public final class Evaluator {
  /** The simulators batch their work to fit what they are given; more than this buys no speed. */
  private static final long AMPLE_BYTES = 768L << 20;

  /** For what the estimate cannot know, such as a plugin's ancillas. */
  private static final long SPARE_BYTES = 32L << 20;

  private final int threads;
  private final Map<String, ExactEvolution> lastEvolution = new HashMap<>();

  public Evaluator(int threads) {
    this.threads = threads;
  }

  /** The task's rows. What goes wrong becomes failures, so that other tasks still finish. */
  public Outcome evaluate(CircuitTask task) {
    return evaluate(task, null);
  }

  /** The same, for a lone trajectory cell whose shots may have been drawn by {@link #sample}. */
  public Outcome evaluate(CircuitTask task, @Nullable Shots drawn) {
    return attempt(task, evaluation -> evaluation.outcome(drawn), failed -> failed);
  }

  /**
   * A range of the shots of a lone trajectory cell as {@link Shots}, or the cell's failed outcome.
   */
  public Serializable sample(CircuitTask task, int firstShot, int endShot) {
    return attempt(
        task,
        evaluation -> evaluation.trajectories(task.cells.get(0), firstShot, endShot),
        failed -> failed);
  }

  /** Shows the task's circuit to the inspector, with its first row. */
  public Outcome inspect(CircuitTask task, BiConsumer<ScoredCircuit, ResultRow> inspector) {
    return attempt(task, evaluation -> evaluation.showTo(inspector), failed -> failed);
  }

  private <T> T attempt(
      CircuitTask task, Function<CircuitEvaluation, T> work, Function<Outcome, T> asResult) {
    try {
      return withCircuit(task, work);
    } catch (BadInputException e) {
      return asResult.apply(task.failed(String.valueOf(e.getMessage())));
    } catch (CancellationException e) {
      // Spark has ended the task, and may start it again elsewhere.
      throw e;
    } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError e) {
      return asResult.apply(task.failed(e.toString()));
    }
  }

  /** Settles the circuit within the memory foreseen, and goes on with what its real size needs. */
  private <T> T withCircuit(CircuitTask planned, Function<CircuitEvaluation, T> work) {
    ExactEvolution evolution = evolution(planned.named.hamiltonian());
    Stopwatch compiling = new Stopwatch();
    CircuitSource.Settled settled =
        MemoryGate.run(
            planned,
            (long) planned.cost().bytes(),
            () -> compiling.time(() -> planned.source.settle(evolution)));
    CircuitTask task = planned.sizedAs(settled.known());
    Resources resources = new Resources(threads, bytes(task));
    return MemoryGate.run(
        task,
        resources.bytes(),
        () -> {
          ScoredCircuit scored =
              new ScoredCircuit(
                  task.named, task.place, compiling.time(settled.circuit()), evolution, resources);
          return work.apply(new CircuitEvaluation(task, scored, compiling.seconds()));
        });
  }

  /** Neighbouring tasks often share a Hamiltonian, and with it an eigensystem. */
  private ExactEvolution evolution(Hamiltonian hamiltonian) {
    lastEvolution.keySet().retainAll(Set.of(hamiltonian.contentHash()));
    return lastEvolution.computeIfAbsent(
        hamiltonian.contentHash(), hash -> ExactEvolution.of(hamiltonian));
  }

  private long bytes(CircuitTask task) {
    double allLanes = SPARE_BYTES + task.cost().bytes() * task.cellCount() * threads;
    long ample = Math.min(AMPLE_BYTES, MemoryGate.capacity());
    return (long) Math.max(task.cost().bytes(), Math.min(allLanes, (double) ample));
  }
}
