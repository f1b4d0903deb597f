package dev.trotterbench.synthesis.schedule;

/** Something to schedule: a gate, or a block of gates, that occupies some qubits for a time. */
public interface Job {
  /** The number of its qubits, at least one. */
  int width();

  int qubit(int index);

  /**
   * A code for the one-qubit Pauli operator that it commutes with on one of its qubits, or 0 if
   * there is none. Two jobs commute if they have the same code, not 0, on each qubit they share.
   */
  int keptLetter(int index);

  int duration();
}
