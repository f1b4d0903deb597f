package dev.trotterbench.simulation.statevector;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Rotations that flip the same qubits, applied in one sweep over the state. They turn the same
 * pairs of slots, so their angles add up. The sum depends only on a pair's class: its parities
 * under a basis of the rotations' Z parts.
 *
 * <p>A cursor holds a pair's class in its high half and one of its slots in its low half. A sweep
 * takes pair i from pair i − 1 by XOR with {@code steps[trailing zeros of i]}, a Gray code that
 * visits the pairs of one tile in runs of equal class.
 */
final class Pass {
  final int x;

  /** The rotations' places in the program. */
  final int[] places;

  /** Rotation j turns the other way in class c if {@code |masks[j] & c|} is odd. */
  final int[] masks;

  final double[] cosines;
  final double[] sines;
  final long[] steps;
  final int runLength;
  final int pairs;

  private final Subspace zSpan;

  /** The tile holds the group's X part. */
  Pass(RotationGroup group, Subspace tile) {
    x = (int) group.x();
    zSpan = group.zSpan();
    int size = group.members().size();
    places = new int[size];
    masks = new int[size];
    cosines = new double[size];
    sines = new double[size];
    int count = 0;
    for (Map.Entry<Integer, RealRotation> member : group.members().entrySet()) {
      places[count] = member.getKey();
      masks[count] = (int) zSpan.coordinates(member.getValue().z());
      cosines[count] = member.getValue().cos();
      sines[count++] = member.getValue().sin();
    }

    List<Long> directions = new ArrayList<>();
    int keepingClass = 0;
    Subspace covered = Subspace.ZERO.with(cursor(x));
    for (int i = 0; i < tile.rank(); i++) {
      // Elimination clears high bits first, so it finds the directions that keep the class.
      long direction = covered.representative(cursor(tile.element(1L << i)));
      covered = covered.with(direction);
      if (direction >>> 32 != 0) {
        directions.add(direction);
      } else if (direction != 0) {
        directions.add(keepingClass++, direction);
      }
    }
    runLength = 1 << keepingClass;
    pairs = 1 << directions.size();
    // One more step follows the last pair.
    steps = new long[directions.size() + 1];
    for (int i = 0; i < directions.size(); i++) {
      steps[i] = directions.get(i);
    }
  }

  int classes() {
    return 1 << zSpan.rank();
  }

  long cursor(long slot) {
    return zSpan.restrict(slot) << 32 | slot;
  }
}
