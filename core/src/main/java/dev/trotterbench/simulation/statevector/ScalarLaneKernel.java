package dev.trotterbench.simulation.statevector;

/** The kernel for any JVM, and one, two or eight lanes. */
final class ScalarLaneKernel implements LaneKernel {
  private final int lanes;

  ScalarLaneKernel(int lanes) {
    this.lanes = lanes;
  }

  @Override
  public void tabulate(Pass pass, byte[] reversed, double[] table) {
    for (int kind = 0; kind < pass.classes(); kind++) {
      for (int lane = 0; lane < lanes; lane++) {
        double cos = 1;
        double sin = 0;
        for (int j = 0; j < pass.places.length; j++) {
          int flips = Integer.bitCount(pass.masks[j] & kind) ^ (reversed[pass.places[j]] >> lane);
          double addedSin = RealPauli.parity(flips & 1) * pass.sines[j];
          double nextCos = cos * pass.cosines[j] - sin * addedSin;
          sin = sin * pass.cosines[j] + cos * addedSin;
          cos = nextCos;
        }
        table[2 * kind * lanes + lane] = cos;
        table[(2 * kind + 1) * lanes + lane] = sin;
      }
    }
  }

  @Override
  public void sweep(Pass pass, long start, double[] table, double[] states) {
    long[] steps = pass.steps;
    int partner = pass.x * lanes;
    long cursor = start;
    for (int pair = 1; pair <= pass.pairs; pair++) {
      int first = (int) cursor * lanes;
      int entry = (int) (cursor >>> 32) * 2 * lanes;
      if (lanes == Lanes.FULL) {
        // With a constant count the JIT unrolls the loop.
        turn(states, first, first ^ partner, table, entry, Lanes.FULL);
      } else {
        turn(states, first, first ^ partner, table, entry, lanes);
      }
      cursor ^= steps[Integer.numberOfTrailingZeros(pair)];
    }
  }

  private static void turn(
      double[] states, int first, int second, double[] table, int entry, int lanes) {
    for (int lane = 0; lane < lanes; lane++) {
      double cos = table[entry + lane];
      double sin = table[entry + lanes + lane];
      double a = states[first + lane];
      double b = states[second + lane];
      states[first + lane] = cos * a - sin * b;
      states[second + lane] = cos * b + sin * a;
    }
  }

  @Override
  public void multiply(SparseRows matrix, double[] in, double[] out, int firstRow) {
    for (int row = 0; row < matrix.rows(); row++) {
      int to = (firstRow + row) * lanes;
      if (lanes == 1) {
        out[to] = dot(matrix, row, in);
      } else if (lanes == 2) {
        dotTwo(matrix, row, in, out, to);
      } else {
        for (int lane = 0; lane < lanes; lane += 4) {
          dotFour(matrix, row, in, lane, out, to + lane);
        }
      }
    }
  }

  private static double dot(SparseRows matrix, int row, double[] in) {
    double sum = 0;
    for (int at = matrix.starts[row]; at < matrix.starts[row + 1]; at++) {
      sum += matrix.entries[at] * in[matrix.columns[at]];
    }
    return sum;
  }

  /** Lanes are written out so that their sums stay in registers. */
  private static void dotTwo(SparseRows matrix, int row, double[] in, double[] out, int to) {
    double sum0 = 0;
    double sum1 = 0;
    for (int at = matrix.starts[row]; at < matrix.starts[row + 1]; at++) {
      int from = 2 * matrix.columns[at];
      sum0 += matrix.entries[at] * in[from];
      sum1 += matrix.entries[at] * in[from + 1];
    }
    out[to] = sum0;
    out[to + 1] = sum1;
  }

  private static void dotFour(
      SparseRows matrix, int row, double[] in, int lane, double[] out, int to) {
    double sum0 = 0;
    double sum1 = 0;
    double sum2 = 0;
    double sum3 = 0;
    for (int at = matrix.starts[row]; at < matrix.starts[row + 1]; at++) {
      double entry = matrix.entries[at];
      int from = Lanes.FULL * matrix.columns[at] + lane;
      sum0 += entry * in[from];
      sum1 += entry * in[from + 1];
      sum2 += entry * in[from + 2];
      sum3 += entry * in[from + 3];
    }
    out[to] = sum0;
    out[to + 1] = sum1;
    out[to + 2] = sum2;
    out[to + 3] = sum3;
  }
}
