package dev.trotterbench.workbench.engines;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.common.RecentValues;
import dev.trotterbench.compiler.Problem;
import dev.trotterbench.evolution.ExactEvolution;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.state.StateVector;
import java.util.HashMap;
import java.util.Map;

/**
 * The truth that one problem's circuits are judged against: its states, evolved exactly. They are
 * kept for the whole JVM, so that all the circuits of a Hamiltonian share one evolution.
 */
public final class ExactReference {
  private record TargetKey(String hamiltonian, Circuit state, double time) {}

  /** An eigensystem of eight qubits, the widest, takes about this much. */
  private static final double EVOLUTION_BYTES = 2e6;

  private static final double BYTES_PER_TERM = 200;
  private static final RecentValues<String, ExactEvolution> EVOLUTIONS = new RecentValues<>();
  private static final RecentValues<TargetKey, StateVector> TARGETS = new RecentValues<>();

  private final Problem problem;

  /** What is in use here must not be lost to other threads' newer values. */
  private final Map<Circuit, StateVector> inUse = new HashMap<>();

  /** For one thread. */
  public ExactReference(Problem problem) {
    this.problem = problem;
  }

  public static ExactEvolution evolutionOf(Hamiltonian hamiltonian) {
    return EVOLUTIONS.get(
        hamiltonian.contentHash(),
        EVOLUTION_BYTES + BYTES_PER_TERM * hamiltonian.terms().size(),
        () -> ExactEvolution.of(hamiltonian));
  }

  /** How many targets this JVM has worked out. */
  static long targetsEvolved() {
    return TARGETS.made();
  }

  public Problem problem() {
    return problem;
  }

  /** The prepared state, evolved under the whole Hamiltonian. */
  public StateVector target(Circuit state) {
    Hamiltonian hamiltonian = problem.hamiltonian();
    return inUse.computeIfAbsent(
        state,
        unseen ->
            TARGETS.get(
                new TargetKey(hamiltonian.contentHash(), state, problem.time()),
                Math.scalb(2.0 * Double.BYTES, hamiltonian.qubits()),
                () -> evolutionOf(hamiltonian).state(state, problem.time())));
  }
}
