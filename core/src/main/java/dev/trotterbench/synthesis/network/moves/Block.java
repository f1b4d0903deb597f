package dev.trotterbench.synthesis.network.moves;

import dev.trotterbench.pauli.PauliString;
import java.util.List;

/**
 * The input of one search: the axes of some rotations, none the identity, on just the qubits that
 * they touch. Equal blocks share a search.
 *
 * @param ordered whether rotations that do not commute must keep their order
 */
public record Block(List<PauliString> axes, boolean ordered) {
  public int width() {
    return axes.get(0).qubits();
  }
}
