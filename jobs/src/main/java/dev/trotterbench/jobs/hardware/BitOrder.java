package dev.trotterbench.jobs.hardware;

/** Which end of an outcome is bit 0. The right end of a number is its lowest binary digit. */
public enum BitOrder {
  /** As Qiskit writes them. */
  RIGHT,
  /** As Amazon Braket writes them. */
  LEFT
}
