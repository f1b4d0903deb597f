package dev.trotterbench.workbench;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.common.Cost;
import dev.trotterbench.common.Resources;
import dev.trotterbench.common.Stopwatch;
import dev.trotterbench.compiler.Compiled;
import dev.trotterbench.compiler.Problem;
import dev.trotterbench.compiler.Product;
import dev.trotterbench.workbench.compilers.Compiler;
import dev.trotterbench.workbench.compilers.OwnCompiler;
import dev.trotterbench.workbench.grid.Grid;
import dev.trotterbench.workbench.plan.CircuitTask;
import dev.trotterbench.workbench.plan.MemoryGate;
import dev.trotterbench.workbench.plan.Planner;
import dev.trotterbench.workbench.rows.Outcome;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Compiles circuits and scores them. Every command and every Spark task gets its answers here.
 *
 * <pre>{@code
 * Grid grid = Settings.of(hamiltonian).on(machine).with(Axes.STEPS, List.of(1, 2)).grid();
 * new Workbench(threads).answer(grid).forEach(attempt -> use(attempt.orThrow().circuit()));
 * }</pre>
 *
 * <p>It may serve many threads. To cancel a call, interrupt its thread.
 *
 * @param threads that one call may use
 */
public record Workbench(int threads) {
  /** The simulators batch their work to fit what they are given; more than this buys no speed. */
  private static final long AMPLE_BYTES = 768L << 20;

  /** For what the estimate cannot know, such as a plugin's ancillas. */
  private static final long SPARE_BYTES = 32L << 20;

  /** A circuit with the rows of its cells. A cell whose initial state does not suit fails alone. */
  public record Scored(Compiled circuit, Outcome outcome) {}

  private static final class TooLargeException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TooLargeException(String message) {
      super(message);
    }
  }

  /** Each task of the grid in turn, worked out as the stream is read. */
  public Stream<Attempt<Scored>> answer(Grid grid) {
    return new Planner(grid).tasks().map(this::answer);
  }

  public Attempt<Scored> answer(CircuitTask task) {
    return answer(task, Portion.NOTHING);
  }

  private Attempt<Scored> answer(CircuitTask task, Portion given) {
    return attempt(
        () -> withCircuit(task, task.compiler()::settle, scoring -> scoring.scored(given)));
  }

  /** The circuit alone. */
  public Attempt<Compiled> compile(Problem problem, Compiler compiler) {
    return attempt(
        () -> {
          Compiler.Settled settled =
              within(problem, compiler.expect(problem).cost(), () -> compiler.settle(problem));
          return within(problem, settled.known().cost(), settled.circuit());
        });
  }

  /** The rotations alone. */
  public Attempt<Product> product(Problem problem, OwnCompiler compiler) {
    return attempt(
        () -> within(problem, compiler.expect(problem).cost(), () -> compiler.product(problem)));
  }

  /** The task's cells, for a circuit that is already there. */
  public Attempt<Scored> score(CircuitTask task, Compiled circuit) {
    return attempt(
        () ->
            withCircuit(
                task,
                problem -> Compiler.Settled.of(circuit),
                scoring -> scoring.scored(Portion.NOTHING)));
  }

  /**
   * The task's rows for storing. What goes wrong becomes failures, so that other tasks still
   * finish.
   *
   * @param given the sum of all the task's {@link #share}s, if it was cut
   */
  public Outcome rows(CircuitTask task, @Nullable Portion given) {
    Attempt<Scored> attempt = answer(task, Objects.requireNonNullElse(given, Portion.NOTHING));
    return failures(task, attempt).orElseGet(() -> attempt.orThrow().outcome());
  }

  /**
   * One of several equal shares of a task's shots and propagation; see {@link CircuitTask#shares}.
   */
  public Attempt<Portion> share(CircuitTask task, int share, int shares) {
    return attempt(
        () ->
            withCircuit(
                task,
                task.compiler()::settle,
                scoring -> scoring.share(share, shares, task.divisibleShots())));
  }

  /** The task's cells as failures, if it failed. A cancelled one may be tried again, and throws. */
  public static Optional<Outcome> failures(CircuitTask task, Attempt<?> attempt) {
    if (!(attempt instanceof Attempt.Failed<?> failed)) {
      return Optional.empty();
    }
    if (failed.thrown() instanceof CancellationException cancelled) {
      throw cancelled;
    }
    return Optional.of(task.failed(failed.message()));
  }

  private static <T> Attempt<T> attempt(Supplier<T> work) {
    try {
      return new Attempt.Done<>(work.get());
    } catch (BadInputException e) {
      return new Attempt.Failed<>(Attempt.Cause.BAD_INPUT, e);
    } catch (TooLargeException e) {
      return new Attempt.Failed<>(Attempt.Cause.TOO_LARGE, e);
    } catch (CancellationException e) {
      return new Attempt.Failed<>(Attempt.Cause.CANCELLED, e);
    } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError e) {
      return new Attempt.Failed<>(Attempt.Cause.FAULT, e);
    }
  }

  /** Settles the circuit within the memory foreseen, and goes on with what its real size needs. */
  private <T> T withCircuit(
      CircuitTask planned, Function<Problem, Compiler.Settled> settle, Function<Scoring, T> work) {
    Problem problem = planned.problem();
    Stopwatch compiling = new Stopwatch();
    Compiler.Settled settled =
        within(problem, planned.cost(), () -> compiling.time(() -> settle.apply(problem)));
    CircuitTask task = planned.sizedAs(settled.known());
    double allLanes = SPARE_BYTES + task.cost().bytes() * task.cellCount() * threads;
    double morePropagation =
        (Math.min(threads, task.pieces()) - 1.0) * task.wishes().precision().bytes();
    double useful =
        task.pieces() > 0
            ? SPARE_BYTES + task.cost().bytes() + morePropagation
            : Math.min(allLanes, (double) AMPLE_BYTES);
    double bytes = Math.max(task.cost().bytes(), Math.min(useful, (double) MemoryGate.capacity()));
    return within(
        problem,
        new Cost(0, bytes),
        () -> {
          Compiled circuit = compiling.time(settled.circuit());
          return work.apply(
              new Scoring(
                  task, circuit, new Resources(threads, (long) bytes), compiling.seconds()));
        });
  }

  private static <T> T within(Problem problem, Cost cost, Supplier<T> work) {
    MemoryGate.refusal(problem.hamiltonian(), cost, MemoryGate.capacity())
        .ifPresent(
            refusal -> {
              throw new TooLargeException(refusal);
            });
    return MemoryGate.run((long) cost.bytes(), work);
  }
}
