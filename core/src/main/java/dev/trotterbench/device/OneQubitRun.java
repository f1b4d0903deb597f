package dev.trotterbench.device;

import dev.trotterbench.circuit.Gate;
import dev.trotterbench.state.BlochVector;
import java.util.Arrays;

/**
 * Tells whether some gates on one qubit multiply to a diagonal matrix, which a machine applies for
 * free by shifting the phase of later pulses. They do if they leave the Bloch sphere's pole alone.
 */
final class OneQubitRun {
  /** On the matrix's off-diagonal entry, which is half of the pole's displacement. */
  private static final double TOLERANCE = 1e-9;

  private final double[] pole = new double[4];

  OneQubitRun() {
    clear();
  }

  void append(Gate gate) {
    BlochVector.apply(gate, pole);
  }

  boolean isDiagonal() {
    double x = pole[BlochVector.X];
    double y = pole[BlochVector.Y];
    return pole[BlochVector.Z] > 0 && x * x + y * y <= 4 * TOLERANCE * TOLERANCE;
  }

  void clear() {
    Arrays.fill(pole, 0);
    pole[BlochVector.Z] = 1;
  }
}
