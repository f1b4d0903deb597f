package dev.trotterbench.circuit;

/** One step of a circuit, on one qubit or two: a {@link Gate}, or a channel of noise. */
public interface Instruction {
  /** The only qubit, or the first of two. */
  int qubit();

  /** The second qubit, or else the only one. */
  int target();

  default boolean isOnTwoQubits() {
    return qubit() != target();
  }

  /** Whether this is a gate with an angle. */
  default boolean isRotation() {
    return false;
  }
}
