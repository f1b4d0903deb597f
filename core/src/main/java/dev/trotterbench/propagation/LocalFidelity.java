package dev.trotterbench.propagation;

import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.noise.NoisyCircuit;
import java.io.Serializable;
import java.util.List;

/** How well each qubit by itself comes through a circuit. One instance may serve many threads. */
public final class LocalFidelity {
  /** The findings on one share of the qubits. */
  public record Part(int index) implements Serializable {}

  private LocalFidelity() {}

  /**
   * Keeps the exactly evolved operators for the whole JVM, so circuits of one problem share them.
   *
   * @param circuit its preparation is ignored, and logical qubit j ends on its qubit j
   * @param starts the circuit's qubit on which each logical qubit starts
   */
  public static LocalFidelity of(
      Hamiltonian hamiltonian, double time, NoisyCircuit circuit, List<Integer> starts) {
    throw new UnsupportedOperationException();
  }

  /** Into how many independent parts the work falls. */
  public static int parts(int qubits) {
    throw new UnsupportedOperationException();
  }

  /** The precision is that of the whole, and each part takes its share of the work. */
  public Part part(int index, Precision precision) {
    throw new UnsupportedOperationException();
  }

  /** The mean over the qubits, from all the parts in any order. */
  public static Approximation combine(List<Part> parts, Precision precision) {
    throw new UnsupportedOperationException();
  }
}
