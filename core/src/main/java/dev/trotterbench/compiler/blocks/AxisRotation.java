package dev.trotterbench.compiler.blocks;

import dev.trotterbench.circuit.Gate;
import java.util.List;

/**
 * What gates do to the axes x, y and z of one qubit, or to the six axes of two: an orthogonal
 * matrix, which is changed in place.
 */
final class AxisRotation {
  static final int X = 0;
  static final int Y = 1;
  static final int Z = 2;

  /** The second qubit's axes start here. */
  static final int SECOND = 3;

  /** A smaller entry is taken for the rounding of a zero. */
  static final double NEGLIGIBLE = 1e-13;

  private final int size;
  private final double[] entries;

  /** The identity. */
  AxisRotation(int size) {
    this.size = size;
    entries = new double[size * size];
    for (int i = 0; i < size; i++) {
      set(i, i, 1);
    }
  }

  static AxisRotation of(PairBlock block) {
    AxisRotation rotation = new AxisRotation(2 * SECOND);
    block.gates().forEach(gate -> rotation.append(gate, block.one()));
    return rotation;
  }

  /** Of those among some one-qubit gates that act on the qubit. */
  static AxisRotation of(List<Gate> gates, int qubit) {
    AxisRotation rotation = new AxisRotation(SECOND);
    for (Gate gate : gates) {
      if (gate.qubit() == qubit) {
        rotation.append(gate, qubit);
      }
    }
    return rotation;
  }

  /** The angle of a sine and a cosine. It is an exact multiple of π/2 if either is negligible. */
  static double angle(double sine, double cosine) {
    return StrictMath.atan2(cleaned(sine), cleaned(cosine));
  }

  static boolean isZero(double entry) {
    return Math.abs(entry) < NEGLIGIBLE;
  }

  private static double cleaned(double entry) {
    return isZero(entry) ? 0 : entry;
  }

  double get(int row, int column) {
    return entries[row * size + column];
  }

  void set(int row, int column, double entry) {
    entries[row * size + column] = entry;
  }

  /** Applies a gate after the others. The first three axes are those of the qubit {@code first}. */
  void append(Gate gate, int first) {
    int own = gate.qubit() == first ? 0 : SECOND;
    int target = gate.target() == first ? 0 : SECOND;
    switch (gate.kind()) {
      case RX -> turn(own + Y, own + Z, gate.angle());
      case RY -> turn(own + Z, own + X, gate.angle());
      case RZ -> turn(own + X, own + Y, gate.angle());
      case RZZ -> turn(own + Z, target + Z, own == 0 ? gate.angle() : -gate.angle());
      case S -> mixRows(own + X, own + Y, 0, -1);
      case SDG -> mixRows(own + X, own + Y, 0, 1);
      case H -> {
        mixRows(own + X, own + Y, -1, 0);
        mixRows(own + Z, own + X, 0, -1);
      }
      case CX -> {
        mixRows(own + X, own + Y, 0, -1);
        mixRows(target + Y, target + Z, 0, -1);
        mixRows(own + Z, target + X, 0, own == 0 ? 1 : -1);
      }
      default -> gate.kind().row().spelling(gate).forEach(part -> append(part, first));
    }
  }

  private void turn(int from, int towards, double angle) {
    mixRows(from, towards, cleaned(StrictMath.cos(angle)), -cleaned(StrictMath.sin(angle)));
  }

  /** Row i becomes cos · row i + sin · row j, and row j what is orthogonal to that. */
  void mixRows(int i, int j, double cos, double sin) {
    mix(i * size, j * size, 1, cos, sin);
  }

  void mixColumns(int i, int j, double cos, double sin) {
    mix(i, j, size, cos, sin);
  }

  private void mix(int i, int j, int stride, double cos, double sin) {
    for (int at = 0; at < size * stride; at += stride) {
      double first = entries[i + at];
      entries[i + at] = cos * first + sin * entries[j + at];
      entries[j + at] = cos * entries[j + at] - sin * first;
    }
  }

  void scaleRow(int row, double factor) {
    for (int column = 0; column < size; column++) {
      entries[row * size + column] *= factor;
    }
  }

  void scaleColumn(int column, double factor) {
    for (int row = 0; row < size; row++) {
      entries[row * size + column] *= factor;
    }
  }

  /** This rotation after another. */
  AxisRotation times(AxisRotation earlier) {
    AxisRotation product = new AxisRotation(size);
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        double sum = 0;
        for (int k = 0; k < size; k++) {
          sum += get(row, k) * earlier.get(k, column);
        }
        product.set(row, column, sum);
      }
    }
    return product;
  }

  /** The 3×3 matrix where these rows and columns cross. */
  AxisRotation part(int[] rows, int[] columns) {
    AxisRotation part = new AxisRotation(SECOND);
    for (int row = 0; row < SECOND; row++) {
      for (int column = 0; column < SECOND; column++) {
        part.set(row, column, get(rows[row], columns[column]));
      }
    }
    return part;
  }

  /** Whether a 3×3 matrix is a reflection, which no gate makes. */
  boolean reflects() {
    double determinant = 0;
    for (int i = 0; i < SECOND; i++) {
      int j = (i + 1) % SECOND;
      int k = (i + 2) % SECOND;
      determinant += get(X, i) * (get(Y, j) * get(Z, k) - get(Y, k) * get(Z, j));
    }
    return determinant < 0;
  }
}
