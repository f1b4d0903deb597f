package dev.trotterbench.synthesis.network.wide;

import java.util.Arrays;

/**
 * Picks the few pairs of qubits on which moves are worth scoring: those in the strings that are
 * nearest to done. So choosing a move takes about as long at any width.
 */
final class CandidatePairs {
  private final int[] support;
  private final long[] byClock;
  private final int[] firsts;
  private final int[] seconds;

  /** At bit 4 · first letter + second letter, the moves that lighten a rotation it came from. */
  private final int[] advancing;

  private int size;

  CandidatePairs(int qubits, int capacity) {
    support = new int[qubits + 1];
    byClock = new long[qubits];
    firsts = new int[capacity];
    seconds = new int[capacity];
    advancing = new int[capacity];
  }

  void clear() {
    size = 0;
  }

  int size() {
    return size;
  }

  int first(int pair) {
    return firsts[pair];
  }

  int second(int pair) {
    return seconds[pair];
  }

  boolean advances(int pair, int firstLetter, int secondLetter) {
    return (advancing[pair] >> (4 * firstLetter + secondLetter) & 1) != 0;
  }

  /**
   * Adds a row's pairs until there are so many in all. The qubits that are free soonest go first,
   * so a heavy row is gathered by a balanced tree.
   */
  void add(Tableau tableau, int row, int limit) {
    int count = tableau.listSupport(row, support);
    for (int i = 0; i < count; i++) {
      byClock[i] = (long) tableau.clock[support[i]] << 32 | support[i];
    }
    Arrays.sort(byClock, 0, count);
    int home = tableau.home(row);
    for (int j = 0; j < count && size < limit; j++) {
      if (home >= 0) {
        add(home, (int) byClock[j], 0);
      }
      for (int i = 0; i < j && size < limit; i++) {
        int first = Math.min((int) byClock[i], (int) byClock[j]);
        int second = Math.max((int) byClock[i], (int) byClock[j]);
        // A move removes one of two letters if it keeps just one of them.
        int lightening =
            (0xE << (4 * tableau.letter(row, first))) ^ (0x1110 << tableau.letter(row, second));
        add(first, second, home >= 0 ? 0 : lightening);
      }
    }
  }

  private void add(int one, int other, int moves) {
    int first = Math.min(one, other);
    int second = Math.max(one, other);
    for (int pair = 0; pair < size; pair++) {
      if (firsts[pair] == first && seconds[pair] == second) {
        advancing[pair] |= moves;
        return;
      }
    }
    firsts[size] = first;
    seconds[size] = second;
    advancing[size++] = moves;
  }
}
