package dev.trotterbench.ordering.sequence;

import java.util.stream.IntStream;

/** Operations on permutations, as arrays. Ranges include {@code from} and exclude {@code to}. */
public final class Permutations {
  private Permutations() {}

  public static int[] identity(int size) {
    return IntStream.range(0, size).toArray();
  }

  /** For each number, its place in the sequence. */
  public static int[] inverse(int[] sequence) {
    int[] places = new int[sequence.length];
    for (int place = 0; place < sequence.length; place++) {
      places[sequence[place]] = place;
    }
    return places;
  }

  public static void reverse(int[] sequence, int from, int to) {
    for (int low = from, high = to - 1; low < high; low++, high--) {
      int held = sequence[low];
      sequence[low] = sequence[high];
      sequence[high] = held;
    }
  }

  /** Lets the neighbouring ranges [from, middle) and [middle, to) change places. */
  public static void exchange(int[] sequence, int from, int middle, int to) {
    reverse(sequence, from, middle);
    reverse(sequence, middle, to);
    reverse(sequence, from, to);
  }
}
