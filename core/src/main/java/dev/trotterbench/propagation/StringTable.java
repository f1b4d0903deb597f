package dev.trotterbench.propagation;

import java.util.Arrays;
import java.util.BitSet;

/**
 * A sum of Pauli strings, stored by columns. Only the qubits on which some string has a letter take
 * room: each has a slot of two bits, 32 slots to a word. A string may be listed more than once.
 */
final class StringTable {
  static final int NO_SLOT = -1;
  static final int SLOTS_PER_WORD = 32;

  /** A coefficient and a handicap, their copies in the buckets, and two indices. */
  private static final int BYTES_BESIDE_WORDS = 2 * (8 + 4) + 8;

  /** By word and string. */
  long[][] words = new long[0][];

  double[] coefficients = new double[64];
  int[] handicaps = new int[64];
  int size;

  private final int[] slots;
  private final BitSet takenSlots = new BitSet();
  private final long bytes;

  StringTable(int qubits, long bytes) {
    slots = new int[qubits];
    Arrays.fill(slots, NO_SLOT);
    this.bytes = bytes;
  }

  /** The most strings that fit, with room for one more word and for copying an array. */
  int limit() {
    return (int) Math.min(1 << 28, bytes / (16L * (words.length + 1) + BYTES_BESIDE_WORDS));
  }

  int slot(int qubit) {
    return slots[qubit];
  }

  /** The qubit's slot, which it is given if it has none. */
  int takeSlot(int qubit) {
    if (slots[qubit] == NO_SLOT) {
      slots[qubit] = takenSlots.nextClearBit(0);
      takenSlots.set(slots[qubit]);
      if (slots[qubit] == SLOTS_PER_WORD * words.length) {
        words = Arrays.copyOf(words, words.length + 1);
        words[words.length - 1] = new long[coefficients.length];
      }
    }
    return slots[qubit];
  }

  /** For a qubit on which every string has I. */
  void freeSlot(int qubit) {
    if (slots[qubit] != NO_SLOT) {
      takenSlots.clear(slots[qubit]);
      slots[qubit] = NO_SLOT;
    }
  }

  /** By slot, the qubit that has it. */
  int[] qubitsOfSlots() {
    int[] qubits = new int[SLOTS_PER_WORD * words.length];
    for (int qubit = 0; qubit < slots.length; qubit++) {
      if (slots[qubit] != NO_SLOT) {
        qubits[slots[qubit]] = qubit;
      }
    }
    return qubits;
  }

  /** Appends a string, which has the given letters on the given qubits. */
  void add(int[] qubits, int[] letters, double coefficient, int handicap) {
    makeRoom(size + 1);
    for (long[] word : words) {
      word[size] = 0;
    }
    for (int i = 0; i < qubits.length; i++) {
      int slot = takeSlot(qubits[i]);
      words[slot / SLOTS_PER_WORD][size] |= (long) letters[i] << (2 * slot);
    }
    coefficients[size] = coefficient;
    handicaps[size++] = handicap;
  }

  /** Grows the arrays, or shrinks them if further words have made them too large. */
  void makeRoom(int strings) {
    int most = Math.max(strings, limit());
    if (strings > coefficients.length || coefficients.length > most) {
      int capacity = Math.min(most, strings + strings / 2);
      coefficients = Arrays.copyOf(coefficients, capacity);
      handicaps = Arrays.copyOf(handicaps, capacity);
      for (int word = 0; word < words.length; word++) {
        words[word] = Arrays.copyOf(words[word], capacity);
      }
    }
  }

  /**
   * Removes the strings in a range of an ascending list, by moving the last ones to their places.
   */
  void remove(int[] strings, int from, int to) {
    for (int low = from, high = to - 1; low <= high; ) {
      if (strings[high] == --size) {
        high--;
      } else {
        copy(size, strings[low++]);
      }
    }
  }

  /** Removes all but the listed strings, which are in ascending order. */
  void keepOnly(int[] strings, int count) {
    for (int i = 0; i < count; i++) {
      copy(strings[i], i);
    }
    size = count;
  }

  private void copy(int from, int to) {
    coefficients[to] = coefficients[from];
    handicaps[to] = handicaps[from];
    for (long[] word : words) {
      word[to] = word[from];
    }
  }

  double sumOfCoefficients() {
    double sum = 0;
    for (int string = 0; string < size; string++) {
      sum += coefficients[string];
    }
    return sum;
  }
}
