package dev.trotterbench.synthesis.network;

import dev.trotterbench.pauli.PauliString;
import java.util.List;

/**
 * What one search is asked to do: rotations about some axes, none the identity, on the qubits that
 * they touch. Equal blocks share a search.
 *
 * @param ordered whether rotations that do not commute must keep their order
 */
record Block(List<PauliString> axes, boolean ordered) {
  int width() {
    return axes.get(0).qubits();
  }
}
