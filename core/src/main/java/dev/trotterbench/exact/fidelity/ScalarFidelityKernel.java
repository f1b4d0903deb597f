package dev.trotterbench.exact.fidelity;

import dev.trotterbench.exact.coefficients.Coefficients;
import dev.trotterbench.exact.coefficients.RequestLanes;
import dev.trotterbench.exact.coefficients.RewrittenCircuit.Rotation;

/** The kernel for any JVM, and one, four or eight lanes. */
record ScalarFidelityKernel(int width) implements FidelityKernel {
  @Override
  public void rotate(double[] values, int first, int[] offsets, int partner, Rotation rotation) {
    double cos = rotation.cosine();
    double sin = rotation.sine();
    for (int offset : offsets) {
      int a = first ^ offset;
      int b = a ^ partner;
      // With a constant count the JIT unrolls the loop.
      switch (width) {
        case FULL -> turn(values, a, b, cos, sin, FULL);
        case RequestLanes.GROUP -> turn(values, a, b, cos, sin, RequestLanes.GROUP);
        default -> turn(values, a, b, cos, sin, 1);
      }
    }
  }

  private static void turn(double[] values, int a, int b, double cos, double sin, int lanes) {
    for (int lane = 0; lane < lanes; lane++) {
      double first = values[a + lane];
      double second = values[b + lane];
      values[a + lane] = first * cos + second * sin;
      values[b + lane] = second * cos - first * sin;
    }
  }

  @Override
  public void amplify(
      Coefficients rows, Subgroup spared, int index, double[] gains, int firstGain) {
    double[] values = rows.values();
    int[] indices = spared.indices();
    int member = index;
    for (int step = 1; step <= 1 << spared.rank(); step++) {
      int at = rows.at(member);
      switch (width) {
        case FULL -> Coefficients.multiply(values, at, gains, firstGain, FULL);
        case RequestLanes.GROUP ->
            Coefficients.multiply(values, at, gains, firstGain, RequestLanes.GROUP);
        default -> Coefficients.multiply(values, at, gains, firstGain, 1);
      }
      member ^= indices[Integer.numberOfTrailingZeros(step)];
    }
  }
}
