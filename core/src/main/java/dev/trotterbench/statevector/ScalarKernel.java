package dev.trotterbench.statevector;

/** The kernel for any number of lanes and any JVM. */
final class ScalarKernel implements Kernel {
  private final int lanes;

  ScalarKernel(int lanes) {
    this.lanes = lanes;
  }

  @Override
  public void apply(Pass pass, byte[] reversed, double[] table, double[] states) {
    for (int kind = 0; kind < pass.classes(); kind++) {
      for (int lane = 0; lane < lanes; lane++) {
        addAngles(pass, kind, lane, reversed, table);
      }
    }
    long[] steps = pass.steps();
    long cursor = 0;
    for (int pair = 1; pair <= states.length / lanes / 2; pair++) {
      int slot = (int) cursor;
      turn(
          states,
          slot * lanes,
          (slot ^ pass.x()) * lanes,
          table,
          (int) (cursor >>> 32) * 2 * lanes);
      cursor ^= steps[Integer.numberOfTrailingZeros(pair)];
    }
  }

  private void addAngles(Pass pass, int kind, int lane, byte[] reversed, double[] table) {
    double cos = 1;
    double sin = 0;
    for (int j = 0; j < pass.masks().length; j++) {
      int flips =
          Integer.bitCount(pass.masks()[j] & kind) + (reversed[pass.rotations()[j]] >> lane);
      double addedCos = pass.cosines()[j];
      double addedSin = (1 - 2 * (flips & 1)) * pass.sines()[j];
      double nextCos = cos * addedCos - sin * addedSin;
      sin = sin * addedCos + cos * addedSin;
      cos = nextCos;
    }
    table[2 * kind * lanes + lane] = cos;
    table[(2 * kind + 1) * lanes + lane] = sin;
  }

  private void turn(double[] states, int first, int second, double[] table, int entry) {
    for (int lane = 0; lane < lanes; lane++) {
      double cos = table[entry + lane];
      double sin = table[entry + lanes + lane];
      double a = states[first + lane];
      double b = states[second + lane];
      states[first + lane] = cos * a - sin * b;
      states[second + lane] = cos * b + sin * a;
    }
  }
}
