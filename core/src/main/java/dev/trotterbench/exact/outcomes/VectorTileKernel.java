package dev.trotterbench.exact.outcomes;

import static jdk.incubator.vector.DoubleVector.fromArray;

import dev.trotterbench.exact.coefficients.Coefficients;
import dev.trotterbench.exact.coefficients.RequestLanes;
import dev.trotterbench.exact.coefficients.VectorKernel;
import jdk.incubator.vector.DoubleVector;

/** {@link ScalarTileKernel} on the Vector API. */
final class VectorTileKernel extends VectorKernel implements TileKernel {
  @Override
  public int group() {
    return Math.max(STEP, RequestLanes.GROUP);
  }

  @Override
  public void gather(Tile tile, double[] coefficients, int base, int[] offsets) {
    int width = tile.lanes().width();
    double[] values = tile.values();
    for (int slot = 0; slot < offsets.length; slot++) {
      int from = (base ^ offsets[slot]) * width;
      int to = slot * width;
      for (int lane = 0; lane < width; lane += STEP) {
        fromArray(SPECIES, coefficients, from + lane).intoArray(values, to + lane);
      }
    }
  }

  @Override
  public void rotate(Tile tile, TileRotation rotation) {
    int width = tile.lanes().width();
    double[] damping = tile.lanes().damping();
    double[] values = tile.values();
    long[] pending = tile.pending();
    long due = Tile.dueBefore(rotation);
    int swapMask = rotation.swapMask(tile.baseClashes());
    long fieldSwaps = rotation.fieldSwaps(swapMask);
    int axisSlot = rotation.axisSlot();
    int start = rotation.firstBlock(tile.base());
    int end = rotation.endBlock(tile.base());
    DoubleVector sin = DoubleVector.broadcast(SPECIES, rotation.sine(tile.base()));
    DoubleVector cosLessOne = DoubleVector.broadcast(SPECIES, rotation.cosineLessOne());
    for (int block = start; block < end; block++) {
      long slots = rotation.leadingSlots(block, swapMask, fieldSwaps);
      for (int field = 0; field < SlotBlocks.SIZE; field++) {
        int slot = SlotBlocks.slot(slots, field);
        int aDue = Tile.take(pending, slot, due) * width;
        int bDue = Tile.take(pending, slot ^ axisSlot, due) * width;
        int a = slot * width;
        int b = (slot ^ axisSlot) * width;
        // With a constant bound the JIT unrolls the loop.
        for (int lane = 0; lane < RequestLanes.MAX_WIDTH; lane += STEP) {
          if (lane < width) {
            DoubleVector first =
                fromArray(SPECIES, values, a + lane).mul(fromArray(SPECIES, damping, aDue + lane));
            DoubleVector second =
                fromArray(SPECIES, values, b + lane).mul(fromArray(SPECIES, damping, bDue + lane));
            first.add(first.mul(cosLessOne).add(second.mul(sin))).intoArray(values, a + lane);
            second.add(second.mul(cosLessOne).sub(first.mul(sin))).intoArray(values, b + lane);
          }
        }
      }
    }
  }

  @Override
  public void scatter(Tile tile, double[] target, int base, int[] offsets) {
    int width = tile.lanes().width();
    double[] damping = tile.lanes().damping();
    double[] values = tile.values();
    long[] pending = tile.pending();
    int slots = tile.slots();
    DoubleVector flush = DoubleVector.broadcast(SPECIES, Coefficients.FLUSH);
    for (int slot = 0; slot < slots; slot++) {
      int factors = Long.bitCount(pending[slot]) * width;
      int from = slot * width;
      int to = (base ^ offsets[slot]) * width;
      for (int lane = 0; lane < width; lane += STEP) {
        fromArray(SPECIES, values, from + lane)
            .mul(fromArray(SPECIES, damping, factors + lane))
            .add(flush)
            .sub(flush)
            .intoArray(target, to + lane);
      }
    }
  }
}
