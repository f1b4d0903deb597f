package dev.trotterbench.propagation;

/**
 * A value at one cutoff, with what that cost and what it dropped.
 *
 * @param strings the most that there were at once
 * @param fullness the largest share of the memory that was in use
 * @param wasLoosened whether the budget ran out on the way, so that the cutoff was not kept
 */
record Rung(
    double value, Dropped dropped, long work, int strings, double fullness, boolean wasLoosened) {
  static final Rung EMPTY = new Rung(0, Dropped.NOTHING, 0, 0, 0, false);

  Rung plus(Rung more) {
    return new Rung(
        value + more.value,
        dropped.plus(more.dropped),
        work + more.work,
        Math.max(strings, more.strings),
        Math.max(fullness, more.fullness),
        wasLoosened || more.wasLoosened);
  }
}
