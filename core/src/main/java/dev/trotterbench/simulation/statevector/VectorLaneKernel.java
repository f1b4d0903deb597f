package dev.trotterbench.simulation.statevector;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernel for {@link Lanes#FULL} lanes, as one vector of 512 bits or two of 256. It is loaded by
 * name. Like every kernel it uses the preferred species, because a second species in a JVM slows
 * them all.
 */
final class VectorLaneKernel implements LaneKernel {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = Lanes.FULL;
  private static final int WIDTH = SPECIES.length();

  /** Where the second vector starts. If it is 0 there is none, and the JIT drops its code. */
  private static final int HIGH = WIDTH % LANES;

  /** For each set of a vector's lanes, as bits: −1 in those lanes and 1 in the others. */
  private static final double[] SIGNS = new double[WIDTH * (1 << WIDTH)];

  static {
    for (int i = 0; i < SIGNS.length; i++) {
      int lane = i % WIDTH;
      SIGNS[i] = RealPauli.parity((i / WIDTH) & (1 << lane));
    }
  }

  VectorLaneKernel() {
    if (WIDTH < LANES / 2 || WIDTH > LANES) {
      throw new UnsupportedOperationException("this processor's vectors do not fit the lanes");
    }
  }

  @Override
  public void tabulate(Pass pass, byte[] reversed, double[] table) {
    for (int kind = 0; kind < pass.classes(); kind++) {
      int entry = 2 * kind * LANES;
      for (int j = 0; j < pass.places.length; j++) {
        int flips = -(Integer.bitCount(pass.masks[j] & kind) & 1) ^ reversed[pass.places[j]];
        for (int lane = 0; lane < LANES; lane += WIDTH) {
          addAngle(pass, j, flips >> lane & ((1 << WIDTH) - 1), table, entry + lane);
        }
      }
    }
  }

  private void addAngle(Pass pass, int member, int flips, double[] table, int entry) {
    DoubleVector addedSin = load(SIGNS, flips * WIDTH).mul(pass.sines[member]);
    DoubleVector addedCos = DoubleVector.broadcast(SPECIES, pass.cosines[member]);
    if (member == 0) {
      addedCos.intoArray(table, entry);
      addedSin.intoArray(table, entry + LANES);
      return;
    }
    DoubleVector cos = load(table, entry);
    DoubleVector sin = load(table, entry + LANES);
    cos.mul(addedCos).sub(sin.mul(addedSin)).intoArray(table, entry);
    sin.mul(addedCos).add(cos.mul(addedSin)).intoArray(table, entry + LANES);
  }

  @Override
  public void sweep(Pass pass, long start, double[] table, double[] states) {
    long cursor = start;
    for (int done = pass.runLength; done <= pass.pairs; done += pass.runLength) {
      cursor =
          turnRun(pass, cursor, table, states) ^ pass.steps[Integer.numberOfTrailingZeros(done)];
    }
  }

  /** Turns a run of pairs of one class, and returns the cursor of the last. */
  private static long turnRun(Pass pass, long start, double[] table, double[] states) {
    int entry = (int) (start >>> 32) * 2 * LANES;
    DoubleVector lowCos = load(table, entry);
    DoubleVector highCos = load(table, entry + HIGH);
    DoubleVector lowSin = load(table, entry + LANES);
    DoubleVector highSin = load(table, entry + LANES + HIGH);
    long[] steps = pass.steps;
    int partner = pass.x * LANES;
    long cursor = start;
    long last = start;
    for (int pair = 1; pair <= pass.runLength; pair++) {
      int first = (int) cursor * LANES;
      int second = first ^ partner;
      DoubleVector lowA = load(states, first);
      DoubleVector lowB = load(states, second);
      lowCos.mul(lowA).sub(lowSin.mul(lowB)).intoArray(states, first);
      lowCos.mul(lowB).add(lowSin.mul(lowA)).intoArray(states, second);
      if (HIGH != 0) {
        DoubleVector highA = load(states, first + HIGH);
        DoubleVector highB = load(states, second + HIGH);
        highCos.mul(highA).sub(highSin.mul(highB)).intoArray(states, first + HIGH);
        highCos.mul(highB).add(highSin.mul(highA)).intoArray(states, second + HIGH);
      }
      last = cursor;
      cursor ^= steps[Integer.numberOfTrailingZeros(pair)];
    }
    return last;
  }

  @Override
  public void multiply(SparseRows matrix, double[] in, double[] out, int firstRow) {
    for (int row = 0; row < matrix.rows(); row++) {
      dot(matrix, row, in, out, (firstRow + row) * LANES);
    }
  }

  private static void dot(SparseRows matrix, int row, double[] in, double[] out, int to) {
    DoubleVector low = DoubleVector.zero(SPECIES);
    DoubleVector high = DoubleVector.zero(SPECIES);
    for (int at = matrix.starts[row]; at < matrix.starts[row + 1]; at++) {
      DoubleVector entry = DoubleVector.broadcast(SPECIES, matrix.entries[at]);
      int from = matrix.columns[at] * LANES;
      low = low.add(entry.mul(load(in, from)));
      if (HIGH != 0) {
        high = high.add(entry.mul(load(in, from + HIGH)));
      }
    }
    low.intoArray(out, to);
    if (HIGH != 0) {
      high.intoArray(out, to + HIGH);
    }
  }

  private static DoubleVector load(double[] array, int at) {
    return DoubleVector.fromArray(SPECIES, array, at);
  }
}
