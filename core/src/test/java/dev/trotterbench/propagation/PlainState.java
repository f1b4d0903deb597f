package dev.trotterbench.propagation;

import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.state.StateVector;
import java.util.List;

/** A state vector that shares no code with propagation. */
final class PlainState {
  private final double[] real;
  private final double[] imaginary;

  PlainState(StateVector state) {
    real = new double[1 << state.qubits()];
    imaginary = new double[real.length];
    for (int i = 0; i < real.length; i++) {
      real[i] = state.real(i);
      imaginary[i] = state.imaginary(i);
    }
  }

  /** |0…0⟩. */
  PlainState(int qubits) {
    real = new double[1 << qubits];
    imaginary = new double[real.length];
    real[0] = 1;
  }

  /** Applies exp(−i · term) for each term in turn. */
  PlainState steps(List<PauliTerm> step, int steps) {
    double[][] spare = new double[2][real.length];
    for (int i = 0; i < steps; i++) {
      for (PauliTerm term : step) {
        times(term.pauli(), spare);
        double cos = Math.cos(term.coefficient());
        double sin = Math.sin(term.coefficient());
        for (int j = 0; j < real.length; j++) {
          real[j] = cos * real[j] + sin * spare[1][j];
          imaginary[j] = cos * imaginary[j] - sin * spare[0][j];
        }
      }
    }
    return this;
  }

  double expectation(List<PauliTerm> observable) {
    double[][] image = new double[2][real.length];
    double sum = 0;
    for (PauliTerm term : observable) {
      times(term.pauli(), image);
      for (int i = 0; i < real.length; i++) {
        sum += term.coefficient() * (real[i] * image[0][i] + imaginary[i] * image[1][i]);
      }
    }
    return sum;
  }

  private void times(PauliString string, double[][] image) {
    int x = (int) string.xWord(0);
    int z = (int) string.zWord(0);
    int ys = Integer.bitCount(x & z);
    double[] toReal = ys % 2 == 0 ? real : imaginary;
    double[] toImaginary = ys % 2 == 0 ? imaginary : real;
    int realSign = ys % 4 == 0 || ys % 4 == 3 ? 1 : -1;
    int imaginarySign = ys % 4 < 2 ? 1 : -1;
    for (int i = 0; i < real.length; i++) {
      int sign = 1 - 2 * (Integer.bitCount(i & z) & 1);
      image[0][i ^ x] = sign * realSign * toReal[i];
      image[1][i ^ x] = sign * imaginarySign * toImaginary[i];
    }
  }
}
