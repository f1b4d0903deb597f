package dev.trotterbench.jobs.hardware;

/** What the binary digits of an outcome stand for, where it is written as a decimal number. */
public enum IntegerKeys {
  /** The classical bits that the circuit measures into, as for Qiskit and Cirq. */
  BITS,
  /** All of the circuit's qubits, as for IonQ. */
  QUBITS
}
