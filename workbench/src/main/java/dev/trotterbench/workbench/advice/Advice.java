package dev.trotterbench.workbench.advice;

import dev.trotterbench.compiler.Compiled;
import dev.trotterbench.compiler.Problem;
import dev.trotterbench.workbench.rows.ResultRow;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The answer to "which circuit should I run?".
 *
 * @param rows of the circuits that were scored, the best first. A circuit has one for each initial
 *     state and observable.
 * @param circuit the best one, even if it is not worth running
 * @param problem that it solves
 * @param text the short answer, in lines for a terminal
 * @param isWorthRunning whether it is known to be clearly better than doing nothing
 * @param wasInterrupted if so, the circuit is only the best so far
 */
public record Advice(
    List<Row> rows,
    Compiled circuit,
    Problem problem,
    String text,
    boolean isWorthRunning,
    boolean wasInterrupted) {
  /**
   * A scored row.
   *
   * @param command the {@code compile} line for its circuit; null if the device or the compiler
   *     came from memory
   */
  public record Row(ResultRow columns, @Nullable String command) {}

  /** The φ for which e^{iφ} times the circuit is the product; 0 for another compiler's. */
  public double globalPhase() {
    return circuit.own().map(own -> own.globalPhase(problem.hamiltonian())).orElse(0.0);
  }
}
