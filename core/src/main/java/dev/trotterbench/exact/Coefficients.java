package dev.trotterbench.exact;

import static dev.trotterbench.exact.CacheLines.LINE;

/**
 * An array of Pauli coefficients, with a row of {@code width} lanes for each string, which can be
 * kept aligned to the processor's cache lines. The values start as zeros.
 */
final class Coefficients {
  private final double[] values;
  private final int rows;
  private final int width;

  /** Less than a row, so that an XOR of two rows' places leaves it alone. */
  private int origin;

  private Coefficients(int rows, int width, int slack) {
    values = new double[rows * width + slack];
    this.rows = rows;
    this.width = width;
  }

  /** Rows that fill their array from its start. */
  static Coefficients plain(int rows, int width) {
    return new Coefficients(rows, width, 0);
  }

  /** Rows that are each one cache line. */
  static Coefficients lines(int rows) {
    Coefficients lines = new Coefficients(rows, LINE, LINE);
    lines.origin = CacheLines.firstIn(lines.values);
    return lines;
  }

  /** Moves rows that are lines back onto the cache's, if the collector has moved the array. */
  void realign() {
    int first = values.length > rows * width ? CacheLines.firstIn(values) : 0;
    if (first != origin) {
      System.arraycopy(values, origin, values, first, rows * width);
      origin = first;
    }
  }

  double[] values() {
    return values;
  }

  int rows() {
    return rows;
  }

  int width() {
    return width;
  }

  /** Where a row starts in the values. */
  int at(int row) {
    return origin + row * width;
  }
}
