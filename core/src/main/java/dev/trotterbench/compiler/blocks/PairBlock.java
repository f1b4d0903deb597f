package dev.trotterbench.compiler.blocks;

import dev.trotterbench.circuit.Gate;
import java.util.List;

/**
 * A longest stretch of gates on one pair of qubits, with the one-qubit gates before and after it.
 *
 * @param other where a one-qubit gate could stand on either qubit, it goes on this one. A qubit is
 *     this in all of its blocks or in none, if the pairs allow it, so that such gates meet and
 *     cancel.
 */
record PairBlock(int one, int other, List<Gate> gates) {
  static int twoQubitGates(List<Gate> gates) {
    int count = 0;
    for (Gate gate : gates) {
      count += gate.isOnTwoQubits() ? 1 : 0;
    }
    return count;
  }
}
