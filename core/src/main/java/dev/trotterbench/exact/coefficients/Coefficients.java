package dev.trotterbench.exact.coefficients;

import static dev.trotterbench.exact.coefficients.CacheLines.LINE;

/**
 * An array of Pauli coefficients, with a row of {@code width} lanes for each string, which can be
 * kept aligned to the processor's cache lines. The values start as zeros.
 */
public final class Coefficients {
  /**
   * Adding and subtracting this changes no value that matters, and makes zero of those on their way
   * to the subnormal range, where many processors are slow.
   */
  public static final double FLUSH = 0x1p-400;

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
  public static Coefficients plain(int rows, int width) {
    return new Coefficients(rows, width, 0);
  }

  /** Rows that are each one cache line. */
  public static Coefficients lines(int rows) {
    Coefficients lines = new Coefficients(rows, LINE, LINE);
    lines.origin = CacheLines.firstIn(lines.values);
    return lines;
  }

  /** Moves rows that are lines back onto the cache's, if the collector has moved the array. */
  public void realign() {
    int first = values.length > rows * width ? CacheLines.firstIn(values) : 0;
    if (first != origin) {
      System.arraycopy(values, origin, values, first, rows * width);
      origin = first;
    }
  }

  public double[] values() {
    return values;
  }

  public int rows() {
    return rows;
  }

  public int width() {
    return width;
  }

  /** Where a row starts in the values. */
  public int at(int row) {
    return origin + row * width;
  }

  /** A stabilizer state starts on few strings, and tiles stay zero until rotations reach them. */
  public static boolean isZero(double[] values, int from, int to) {
    for (int i = from; i < to; i++) {
      if (values[i] != 0) {
        return false;
      }
    }
    return true;
  }

  /** The value times a factor, or 0 if that is negligible. */
  public static double damp(double value, double factor) {
    return value * factor + FLUSH - FLUSH;
  }

  /** Multiplies the lanes of one row by those of another. */
  public static void multiply(double[] values, int at, double[] gains, int from, int lanes) {
    for (int lane = 0; lane < lanes; lane++) {
      values[at + lane] *= gains[from + lane];
    }
  }
}
