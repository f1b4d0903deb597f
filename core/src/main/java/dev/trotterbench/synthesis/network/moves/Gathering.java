package dev.trotterbench.synthesis.network.moves;

import java.util.Arrays;

/**
 * Brings a Pauli string down to one letter by a fixed construction, with one move for each letter
 * too many. A search that has stalled falls back on it, since it is sure to make progress. Each
 * search implements it on its own record of the frame.
 *
 * @param <S> how that search names a string
 */
public interface Gathering<S> {
  /** The string's letter on a qubit, after the moves so far. */
  int letter(S string, int qubit);

  /** The qubits on which it has a letter, in the order in which they are to be cleared. */
  int[] support(S string);

  void move(int first, int firstLetter, int second, int secondLetter);

  /** Leaves the string with a letter on the home qubit alone. */
  default void gather(S string, int home) {
    if (letter(string, home) == 0) {
      int source = Arrays.stream(support(string)).min().orElseThrow();
      move(source, Letters.other(letter(string, source)), home, Letters.X);
    }
    clear(string, home, Letters.other(letter(string, home)));
  }

  /** Brings a qubit's X and Z back to it, and touches no qubit that has been restored. */
  default void restore(S x, S z, int home) {
    gather(x, home);
    // Moves that keep X's letter leave X where it is.
    clear(z, home, letter(x, home));
  }

  /** The moves keep a letter of the home qubit, which must not be the string's. */
  private void clear(S string, int home, int kept) {
    for (int qubit : support(string)) {
      if (qubit != home) {
        move(qubit, letter(string, qubit), home, kept);
      }
    }
  }
}
