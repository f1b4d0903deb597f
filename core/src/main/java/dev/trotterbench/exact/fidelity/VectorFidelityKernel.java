package dev.trotterbench.exact.fidelity;

import static jdk.incubator.vector.DoubleVector.fromArray;

import dev.trotterbench.exact.coefficients.Coefficients;
import dev.trotterbench.exact.coefficients.RewrittenCircuit.Rotation;
import dev.trotterbench.exact.coefficients.VectorKernel;
import jdk.incubator.vector.DoubleVector;

/**
 * The kernel for eight lanes on the Vector API: one vector where the processor has 512 bits, and
 * otherwise two or four.
 */
final class VectorFidelityKernel extends VectorKernel implements FidelityKernel {
  @Override
  public int width() {
    return FULL;
  }

  @Override
  public void rotate(double[] values, int first, int[] offsets, int partner, Rotation rotation) {
    DoubleVector cos = DoubleVector.broadcast(SPECIES, rotation.cosine());
    DoubleVector sin = DoubleVector.broadcast(SPECIES, rotation.sine());
    for (int offset : offsets) {
      int a = first ^ offset;
      int b = a ^ partner;
      for (int lane = 0; lane < FULL; lane += STEP) {
        DoubleVector leader = fromArray(SPECIES, values, a + lane);
        DoubleVector other = fromArray(SPECIES, values, b + lane);
        leader.mul(cos).add(other.mul(sin)).intoArray(values, a + lane);
        other.mul(cos).sub(leader.mul(sin)).intoArray(values, b + lane);
      }
    }
  }

  /** A step serves the four products of the first two generators. */
  @Override
  public void amplify(
      Coefficients rows, Subgroup spared, int index, double[] gains, int firstGain) {
    double[] values = rows.values();
    int[] indices = spared.indices();
    int second = indices[0] * FULL;
    int third = indices[1] * FULL;
    int end = 1 << spared.rank();
    for (int lane = 0; lane < FULL; lane += STEP) {
      DoubleVector gain = fromArray(SPECIES, gains, firstGain + lane);
      int member = rows.at(index);
      for (int step = 4; step <= end; step += 4) {
        int a = member + lane;
        int b = (member ^ second) + lane;
        int c = (member ^ third) + lane;
        int d = (member ^ second ^ third) + lane;
        member ^= indices[Integer.numberOfTrailingZeros(step)] * FULL;
        fromArray(SPECIES, values, a).mul(gain).intoArray(values, a);
        fromArray(SPECIES, values, b).mul(gain).intoArray(values, b);
        fromArray(SPECIES, values, c).mul(gain).intoArray(values, c);
        fromArray(SPECIES, values, d).mul(gain).intoArray(values, d);
      }
    }
  }
}
