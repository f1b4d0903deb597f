package dev.trotterbench.compiler.blocks;

import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Splits a block into one-qubit gates, then exp(−i(a·XX + b·YY + c·ZZ)/2), then one-qubit gates
 * again. On the six axes this is a cosine-sine decomposition, found by rotations of single planes.
 */
final class Kak {
  private static final int AXES = AxisRotation.SECOND;
  private static final int[] FIRST_AXES = {0, 1, 2};
  private static final int[] SECOND_AXES = {3, 4, 5};

  /** Three columns are orthogonal after about four. */
  private static final int MAX_SWEEPS = 12;

  // The block is left · middle · right throughout.
  private final AxisRotation left = new AxisRotation(2 * AXES);
  private final AxisRotation middle;
  private final AxisRotation right = new AxisRotation(2 * AXES);

  /**
   * A block's parts.
   *
   * @param before the one-qubit gates that come first, for each of the two qubits
   * @param angles a, b and c, none beyond ±π/2
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Parts(List<AxisRotation> before, double[] angles, List<AxisRotation> after) {}

  private Kak(PairBlock block) {
    middle = AxisRotation.of(block);
  }

  static Parts of(PairBlock block) {
    Kak kak = new Kak(block);
    boolean turned = true;
    for (int sweep = 0; turned && sweep < MAX_SWEEPS; sweep++) {
      turned = kak.makeOrthogonal(0, 1);
      turned |= kak.makeOrthogonal(0, 2);
      turned |= kak.makeOrthogonal(1, 2);
    }
    int[] firstRows = kak.gatherColumns(0);
    int[] secondRows = kak.gatherColumns(AXES);
    return kak.parts(firstRows, secondRows, kak.gatherRows(firstRows, secondRows));
  }

  /**
   * Jacobi's step, for the halves of two columns. Since the whole columns are orthogonal, either
   * half gives the same turn, and the smaller gives it more exactly.
   */
  private boolean makeOrthogonal(int i, int j) {
    int half = dot(0, i, i) + dot(0, j, j) < 1 ? 0 : AXES;
    double first = dot(half, i, i);
    double second = dot(half, j, j);
    double overlap = dot(half, i, j);
    if (Math.abs(overlap) <= AxisRotation.NEGLIGIBLE * Math.sqrt(Math.max(first, second))) {
      return false;
    }
    double cotangent = (first - second) / (2 * overlap);
    double tangent =
        Math.copySign(1, cotangent) / (Math.abs(cotangent) + Math.sqrt(1 + cotangent * cotangent));
    mixColumns(i, j, 1, tangent);
    return true;
  }

  private double dot(int half, int i, int j) {
    double sum = 0;
    for (int row = half; row < half + AXES; row++) {
      sum += middle.get(row, i) * middle.get(row, j);
    }
    return sum;
  }

  /**
   * Leaves each of the first three columns one entry in this half, and gives their rows. The
   * longest goes first, since the direction of a very short one is mostly rounding.
   */
  private int[] gatherColumns(int half) {
    int[] rows = new int[AXES];
    boolean[] isTaken = new boolean[2 * AXES];
    double[] lengths = {dot(half, 0, 0), dot(half, 1, 1), dot(half, 2, 2)};
    for (int turn = 0; turn < AXES; turn++) {
      int column = largest(0, i -> lengths[i], new boolean[AXES]);
      lengths[column] = -1;
      int pivot = largest(half, row -> Math.abs(middle.get(row, column)), isTaken);
      isTaken[pivot] = true;
      rows[column] = pivot;
      for (int row = half; row < half + AXES; row++) {
        if (!isTaken[row] && !AxisRotation.isZero(middle.get(row, column))) {
          mixRows(pivot, row, middle.get(pivot, column), middle.get(row, column));
        }
      }
    }
    return rows;
  }

  /** Leaves each pair of rows one of the last three columns, and gives those columns. */
  private int[] gatherRows(int[] firstRows, int[] secondRows) {
    int[] columns = new int[AXES];
    boolean[] isTaken = new boolean[2 * AXES];
    for (int i = 0; i < AXES; i++) {
      // The row that has less in the first three columns has more in the last three.
      int row =
          Math.abs(middle.get(firstRows[i], i)) < Math.abs(middle.get(secondRows[i], i))
              ? firstRows[i]
              : secondRows[i];
      int pivot = largest(AXES, column -> Math.abs(middle.get(row, column)), isTaken);
      isTaken[pivot] = true;
      columns[i] = pivot;
      for (int column : SECOND_AXES) {
        if (!isTaken[column] && !AxisRotation.isZero(middle.get(row, column))) {
          mixColumns(pivot, column, middle.get(row, pivot), middle.get(row, column));
        }
      }
    }
    return columns;
  }

  private static int largest(int from, IntToDoubleFunction size, boolean[] isTaken) {
    int best = -1;
    for (int i = from; i < from + AXES; i++) {
      if (!isTaken[i] && (best < 0 || size.applyAsDouble(i) > size.applyAsDouble(best))) {
        best = i;
      }
    }
    return best;
  }

  private void mixRows(int i, int j, double along, double across) {
    double length = Math.sqrt(along * along + across * across);
    middle.mixRows(i, j, along / length, across / length);
    left.mixColumns(i, j, along / length, across / length);
  }

  private void mixColumns(int i, int j, double along, double across) {
    double length = Math.sqrt(along * along + across * across);
    middle.mixColumns(i, j, along / length, across / length);
    right.mixRows(i, j, along / length, across / length);
  }

  /** Three 2×2 matrices are left in the middle. Signs are moved out until each is a small turn. */
  private Parts parts(int[] firstRows, int[] secondRows, int[] columns) {
    if (right.part(columns, SECOND_AXES).reflects()) {
      right.scaleRow(columns[0], -1);
      middle.scaleColumn(columns[0], -1);
    }
    double[] angles = new double[AXES];
    for (int i = 0; i < AXES; i++) {
      int first = firstRows[i];
      int second = secondRows[i];
      if (middle.get(first, i) < 0) {
        negateRow(first);
      }
      if (middle.get(first, i) * middle.get(second, columns[i])
          < middle.get(first, columns[i]) * middle.get(second, i)) {
        negateRow(second);
      }
      angles[i] = AxisRotation.angle(middle.get(second, i), middle.get(first, i));
    }
    if (left.part(FIRST_AXES, firstRows).reflects()) {
      // Negating all six axes is only a phase.
      for (int column = 0; column < 2 * AXES; column++) {
        left.scaleColumn(column, -1);
      }
    }
    return new Parts(
        List.of(right.part(FIRST_AXES, FIRST_AXES), right.part(columns, SECOND_AXES)),
        angles,
        List.of(left.part(FIRST_AXES, firstRows), left.part(SECOND_AXES, secondRows)));
  }

  private void negateRow(int row) {
    middle.scaleRow(row, -1);
    left.scaleColumn(row, -1);
  }
}
