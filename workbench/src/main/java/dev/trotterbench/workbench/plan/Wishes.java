package dev.trotterbench.workbench.plan;

import dev.trotterbench.compiler.Problem;
import dev.trotterbench.propagation.Expectations;
import dev.trotterbench.propagation.Precision;
import dev.trotterbench.workbench.engines.Demand;
import dev.trotterbench.workbench.engines.Engines;
import dev.trotterbench.workbench.engines.Spreading;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.CostlyScore;
import dev.trotterbench.workbench.grid.Point;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What a circuit's cells are asked for, and how hard propagation may try for it.
 *
 * @param exactExpectation whether an observable's exact value is wanted beside the circuit's
 * @param mayPropagate whether {@code auto} takes propagation if no other engine reaches the cells
 */
public record Wishes(
    Demand demand,
    boolean exactExpectation,
    boolean mayPropagate,
    Precision precision,
    Spreading spreading)
    implements Serializable {
  /** Up to here the other engines fail only on circuits so long that propagation fails too. */
  private static final int NARROW_QUBITS = 12;

  static Wishes at(
      Point circuit,
      Problem problem,
      boolean hasObservables,
      Precision precision,
      Spreading spreading) {
    boolean exact = hasObservables && CostlyScore.EXPECTATION.isWantedAt(circuit);
    Demand demand =
        new Demand(
            CostlyScore.HELLINGER.isWantedAt(circuit),
            CostlyScore.STATE_FIDELITY.isWantedAt(circuit),
            exact || (hasObservables && CostlyScore.CIRCUIT_EXPECTATION.isNamedAt(circuit)),
            localFidelity(circuit, problem, spreading));
    boolean mayPropagate =
        circuit.get(Axes.ENGINE).equals(Engines.AUTO.name())
            && demand.suitsPropagation(problem.hamiltonian().qubits());
    return new Wishes(demand, exact, mayPropagate, precision, spreading);
  }

  private static Demand.Local localFidelity(Point circuit, Problem problem, Spreading spreading) {
    int qubits = problem.hamiltonian().qubits();
    if (!CostlyScore.LOCAL_FIDELITY.isWantedAt(circuit) || qubits > Expectations.QUBIT_LIMIT) {
      return Demand.Local.NEVER;
    }
    if (CostlyScore.LOCAL_FIDELITY.isNamedAt(circuit)) {
      return Demand.Local.ALWAYS;
    }
    return circuit.get(Axes.ENGINE).equals(Engines.PROPAGATION.name())
            || (qubits > NARROW_QUBITS && spreading.isSlight(problem))
        ? Demand.Local.UNDER_PROPAGATION
        : Demand.Local.NOT_WORTH_TRYING;
  }

  /** For the cell ids, which cover {@code --cutoff} already. Null unless a caller has its own. */
  @Nullable String unusualPrecision() {
    return precision.equals(Precision.AUTO)
            || precision.equals(Precision.ofCutoff(precision.cutoff()))
        ? null
        : precision.toString();
  }
}
