package dev.trotterbench.exact.outcomes;

/**
 * The arithmetic on a tile. Every kernel does the same roundings in the same order, with no fused
 * multiply-add, so that results are the same bit for bit.
 */
interface TileKernel {

  /** The kernel takes any width that is a multiple of this. */
  int group();

  /** Copies the coefficients of index {@code base ^ offsets[slot]} into the tile. */
  void gather(Tile tile, double[] coefficients, int base, int[] offsets);

  /** Damps each pair (a, b) by what is due, and turns it into (a cos + b sin, b cos − a sin). */
  void rotate(Tile tile, TileRotation rotation);

  /**
   * Damps each slot by all that is pending, and writes it to index {@code base ^ offsets[slot]}.
   */
  void scatter(Tile tile, double[] target, int base, int[] offsets);
}
