package dev.trotterbench.exact;

import dev.trotterbench.common.Cost;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.pauli.PauliTerm;

/** The engine's time and memory, from a Hamiltonian alone. The times are fitted to measurements. */
final class ExactCost {
  private static final double SECONDS_PER_CALL = 5e-5;
  private static final double SECONDS_PER_ROTATION = 1e-6;
  private static final double SECONDS_PER_VISIT = 1.2e-9;
  private static final double SECONDS_PER_LANE_VISIT = 0.22e-9;
  private static final double SECONDS_PER_PREPARED_STRING = 1.5e-8;
  private static final double SECONDS_PER_OUTCOME_BIT = 0.7e-9;

  /** The tables of a stage and the buffers of the threads. */
  private static final double WORKING_BYTES = 1 << 21;

  /** What the rewritten circuit holds, with its share of the copied gate lists. */
  private static final double BYTES_PER_ROTATION = 64;

  private static final double BYTES_PER_CNOT = 56;

  private ExactCost() {}

  static Cost estimate(Hamiltonian hamiltonian, long sweeps, int states, int rates) {
    int qubits = hamiltonian.qubits();
    int dimension = qubits + (sweeps == 0 ? 0 : dimensionBeyondZ(hamiltonian));
    double strings = Math.scalb(1.0, dimension);
    double cells = (double) states * rates;
    double rotations = (double) sweeps * hamiltonian.terms().size();
    double batches = Math.ceil(cells / Lanes.MAX_WIDTH);
    double perString =
        states * SECONDS_PER_PREPARED_STRING
            + rotations * (batches * SECONDS_PER_VISIT + cells * SECONDS_PER_LANE_VISIT);
    double seconds =
        SECONDS_PER_CALL
            + batches * rotations * SECONDS_PER_ROTATION
            + strings * perString
            + Math.scalb(cells * qubits * SECONDS_PER_OUTCOME_BIT, qubits);
    double bytes =
        bytesBesideCoefficients(qubits, cells)
            + Double.BYTES * strings
            + sweeps * bytesPerSweep(hamiltonian);
    return new Cost(seconds, bytes);
  }

  /** With no gates cancelled, a term takes two CNOTs for each letter. */
  private static double bytesPerSweep(Hamiltonian hamiltonian) {
    double bytes = 0;
    for (PauliTerm term : hamiltonian.terms()) {
      bytes += BYTES_PER_ROTATION + 2 * BYTES_PER_CNOT * term.pauli().weight();
    }
    return bytes;
  }

  /** The distributions that a call returns, and its working memory. */
  static double bytesBesideCoefficients(int dataQubits, double cells) {
    return WORKING_BYTES + Math.scalb(Double.BYTES * cells, dataQubits);
  }

  /** The rank of the terms' x bits, and one more for an ancilla that the Y parity cannot tie. */
  private static int dimensionBeyondZ(Hamiltonian hamiltonian) {
    if (hamiltonian.qubits() > Long.SIZE) {
      // Far past any memory, so a bound will do.
      return Math.min(hamiltonian.qubits(), hamiltonian.terms().size());
    }
    Span flips = new Span();
    int oddY = 0;
    for (PauliTerm term : hamiltonian.terms()) {
      flips.add(term.pauli().xWord(0));
      oddY |= Long.bitCount(term.pauli().xWord(0) & term.pauli().zWord(0)) & 1;
    }
    return flips.dimension() + oddY;
  }
}
