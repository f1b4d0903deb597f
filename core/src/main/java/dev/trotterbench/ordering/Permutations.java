package dev.trotterbench.ordering;

/**
 * Sequences of the numbers below their length. Ranges include {@code from} and exclude {@code to}.
 */
final class Permutations {
  private Permutations() {}

  static int[] identity(int size) {
    int[] sequence = new int[size];
    for (int place = 0; place < size; place++) {
      sequence[place] = place;
    }
    return sequence;
  }

  /** For each number, its place in the sequence. */
  static int[] inverse(int[] sequence) {
    int[] places = new int[sequence.length];
    for (int place = 0; place < sequence.length; place++) {
      places[sequence[place]] = place;
    }
    return places;
  }

  static void reverse(int[] sequence, int from, int to) {
    for (int low = from, high = to - 1; low < high; low++, high--) {
      int held = sequence[low];
      sequence[low] = sequence[high];
      sequence[high] = held;
    }
  }

  /** Lets the neighbouring ranges [from, middle) and [middle, to) change places. */
  static void exchange(int[] sequence, int from, int middle, int to) {
    reverse(sequence, from, middle);
    reverse(sequence, middle, to);
    reverse(sequence, from, to);
  }
}
