package dev.trotterbench.workbench.engines;

import dev.trotterbench.compiler.Problem;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.propagation.Precision;
import java.io.Serializable;

/**
 * How far a Hamiltonian's evolution spreads an operator on one qubit. Propagation keeps every
 * string that this gives, so it decides whether a value can converge, and at what cost.
 *
 * @param termsPerQubit how many terms act on a qubit, on average
 * @param strength the sum of their magnitudes
 */
public record Spreading(int qubits, double termsPerQubit, double strength) implements Serializable {
  /** Lattices have up to about twenty, and molecules have thousands. */
  private static final double MAX_TERMS_PER_QUBIT = 32;

  /** An Ising chain with couplings of 1 reaches this at the time 2.7. */
  private static final double MAX_PHASE = 8;

  private static final double MAX_ROTATIONS = 1e6;
  private static final double LEAST_SECONDS = 0.01;
  private static final double SECONDS_PER_STRING = 1e-5;

  public static Spreading of(Hamiltonian hamiltonian) {
    double letters = 0;
    double magnitudes = 0;
    for (PauliTerm term : hamiltonian.terms()) {
      letters += term.pauli().weight();
      magnitudes += term.pauli().weight() * term.magnitude();
    }
    int qubits = Math.max(1, hamiltonian.qubits());
    return new Spreading(qubits, letters / qubits, magnitudes / qubits);
  }

  /** Whether the local fidelity is worth trying for without being asked. */
  public boolean isSlight(Problem problem) {
    double rotations = (double) problem.formula().sweeps() * problem.hamiltonian().terms().size();
    return termsPerQubit <= MAX_TERMS_PER_QUBIT
        && strength * Math.abs(problem.time()) <= MAX_PHASE
        && rotations <= MAX_ROTATIONS;
  }

  /** A rough forecast for one value, which starts from so many strings. */
  public double seconds(double time, int strings, Precision precision) {
    double growth = Math.exp(strength * Math.abs(time)) * Math.max(1, termsPerQubit / 10);
    double ofAllStrings = Math.scalb(SECONDS_PER_STRING, 2 * qubits);
    return Math.min(Math.min(precision.seconds(), ofAllStrings), LEAST_SECONDS * strings * growth);
  }
}
