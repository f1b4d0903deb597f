package dev.trotterbench.exact;

/**
 * The arithmetic on a tile. Every kernel does the same roundings in the same order, with no fused
 * multiply-add, so that results are the same bit for bit.
 */
interface Kernel {
  /**
   * Adding and subtracting this changes no value that matters, and makes zero of those on their way
   * to the subnormal range, where many processors are slow.
   */
  double FLUSH = 0x1p-400;

  /** Two slots and the number of channels that damp each before they are mixed, a byte each. */
  static int pair(int first, int second, int firstChannels, int secondChannels) {
    return first | second << 8 | firstChannels << 16 | secondChannels << 24;
  }

  /** Copies the coefficients of index {@code base ^ offsets[slot]} into the tile. */
  void gather(Lanes lanes, double[] coefficients, int base, int[] offsets, double[] tile);

  /** Damps each pair (a, b) and turns it into (a cos + b sin, b cos − a sin). */
  void rotate(Lanes lanes, double[] tile, int[] pairs, int count, double cosLessOne, double sin);

  /** Damps each slot by its pending channels and writes it to {@code base ^ offsets[slot]}. */
  void damp(
      Lanes lanes, double[] tile, long[] pending, int slots, double[] to, int base, int[] offsets);
}
