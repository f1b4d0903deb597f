package dev.trotterbench.ordering;

/**
 * Takes the stretch of places [from, to), perhaps reverses it, and puts it before the place {@code
 * gap}. The gap is {@code from} for a reversal on the spot, and otherwise outside [from, to].
 */
record Move(int from, int to, int gap, boolean reversed) {
  int firstChanged() {
    return Math.min(from, gap);
  }

  /** The number of places from {@link #firstChanged} on that change. */
  int span() {
    return Math.max(to, gap) - firstChanged();
  }

  void applyTo(int[] order) {
    if (reversed) {
      Permutations.reverse(order, from, to);
    }
    if (gap < from) {
      Permutations.exchange(order, gap, from, to);
    } else if (gap > to) {
      Permutations.exchange(order, from, to, gap);
    }
  }
}
