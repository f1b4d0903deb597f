package dev.trotterbench.ordering;

/** In-place edits of a sequence. Ranges include {@code from} and exclude {@code to}. */
final class Permutations {
  private Permutations() {}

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
