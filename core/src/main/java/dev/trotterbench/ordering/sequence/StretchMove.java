package dev.trotterbench.ordering.sequence;

/**
 * A change to a sequence, which shifts or reverses a stretch of it. It takes the places [from, to),
 * perhaps reverses them, and puts them before the place {@code gap}. The gap is {@code from} for a
 * reversal on the spot, and otherwise outside [from, to].
 */
public record StretchMove(int from, int to, int gap, boolean reversed) {
  public int firstChanged() {
    return Math.min(from, gap);
  }

  /** The number of places from {@link #firstChanged} on that change. */
  public int span() {
    return Math.max(to, gap) - firstChanged();
  }

  public void applyTo(int[] order) {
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
