package dev.trotterbench.workbench.engines;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.common.RecentValues;
import dev.trotterbench.compiler.Problem;
import dev.trotterbench.evolution.ExactEvolution;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.noise.NoisyCircuit;
import dev.trotterbench.propagation.Approximation;
import dev.trotterbench.propagation.Expectations;
import dev.trotterbench.propagation.LocalFidelity;
import dev.trotterbench.propagation.Precision;
import dev.trotterbench.state.StateVector;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The truth that one problem's circuits are judged against: its states, evolved exactly. They are
 * kept for the whole JVM, so that all the circuits of a Hamiltonian share one evolution.
 */
public final class ExactReference {
  private record TargetKey(String hamiltonian, Circuit state, double time) {}

  private record ValueKey(
      TargetKey target, String observable, double constant, Precision precision) {}

  private record ControlKey(String hamiltonian, double time, int part, Precision precision) {}

  /** An eigensystem of eight qubits, the widest, takes about this much. */
  private static final double EVOLUTION_BYTES = 2e6;

  private static final double BYTES_PER_TERM = 200;
  private static final RecentValues<String, ExactEvolution> EVOLUTIONS = new RecentValues<>();
  private static final RecentValues<TargetKey, StateVector> TARGETS = new RecentValues<>();

  private static final RecentValues<ValueKey, Approximation> VALUES = new RecentValues<>();
  private static final RecentValues<ControlKey, LocalFidelity.Part> CONTROLS = new RecentValues<>();

  /** A key holds its state's preparation. */
  private static final double BYTES_PER_GATE = 40;

  private final Problem problem;

  /** What is in use here must not be lost to other threads' newer values. */
  private final Map<Circuit, StateVector> inUse = new HashMap<>();

  /** {@link #target} is for one thread. */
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

  /** How many exact values this JVM has propagated. */
  static long valuesPropagated() {
    return VALUES.made();
  }

  /** An observable's value in the {@link #target}, where that is too large to hold. */
  public Approximation propagated(Circuit state, Hamiltonian observable, Precision precision) {
    Hamiltonian hamiltonian = problem.hamiltonian();
    // The evolution keeps the energy.
    double time = observable.contentHash().equals(hamiltonian.contentHash()) ? 0 : problem.time();
    return VALUES.get(
        new ValueKey(
            new TargetKey(hamiltonian.contentHash(), state, time),
            observable.contentHash(),
            observable.constant(),
            precision),
        BYTES_PER_GATE * state.gates().size(),
        () -> Expectations.evolved(state, hamiltonian, time).of(observable, precision));
  }

  /** A part of the local fidelity of an empty circuit, which meets no noise. */
  public LocalFidelity.Part idle(int part, Precision precision) {
    Hamiltonian hamiltonian = problem.hamiltonian();
    int qubits = hamiltonian.qubits();
    return CONTROLS.get(
        new ControlKey(hamiltonian.contentHash(), problem.time(), part, precision),
        0,
        () ->
            LocalFidelity.of(
                    hamiltonian,
                    problem.time(),
                    new NoisyCircuit(qubits, qubits, List.of(), List.of(), List.of()),
                    IntStream.range(0, qubits).boxed().toList())
                .part(part, precision));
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
