package dev.trotterbench.propagation;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.noise.NoisyCircuit;

/** What observables read in one state. One instance may serve many threads. */
public final class Expectations {
  public static final int QUBIT_LIMIT = 2000;

  private Expectations() {}

  /** The state at a circuit's end, before readout. Observables are on its data qubits. */
  public static Expectations after(NoisyCircuit circuit) {
    throw new UnsupportedOperationException();
  }

  /** The prepared state, evolved exactly. */
  public static Expectations evolved(Circuit preparation, Hamiltonian hamiltonian, double time) {
    throw new UnsupportedOperationException();
  }

  /** The value of a sum of Pauli strings, its identity term included. */
  public Approximation of(Hamiltonian observable, Precision precision) {
    throw new UnsupportedOperationException();
  }
}
