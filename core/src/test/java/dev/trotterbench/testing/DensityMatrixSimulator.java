package dev.trotterbench.testing;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.Gate;
import dev.trotterbench.circuit.GateKind;
import org.ejml.data.ZMatrixRMaj;

/**
 * The oracle: a density matrix pushed through every gate and every noise channel, as a textbook has
 * it. It shares no algebra with the engines.
 */
public final class DensityMatrixSimulator {
  private final int size;
  private final double[][] real;
  private final double[][] imaginary;

  private DensityMatrixSimulator(int qubits) {
    size = 1 << qubits;
    real = new double[size][size];
    imaginary = new double[size][size];
    real[0][0] = 1;
  }

  /** The probabilities of the data qubits' outcomes, with depolarizing noise after every CNOT. */
  public static double[] distribution(Circuit preparation, Circuit evolution, double errorRate) {
    var state = new DensityMatrixSimulator(Math.max(preparation.qubits(), evolution.qubits()));
    state.run(preparation, errorRate);
    state.run(evolution, errorRate);
    double[] distribution = new double[1 << evolution.dataQubits()];
    for (int i = 0; i < state.size; i++) {
      distribution[i % distribution.length] += state.real[i][i];
    }
    for (int outcome = 0; outcome < distribution.length; outcome++) {
      distribution[outcome] = Math.max(0, distribution[outcome]);
    }
    return distribution;
  }

  private void run(Circuit circuit, double errorRate) {
    for (Gate gate : circuit.gates()) {
      if (gate.kind() == GateKind.CX) {
        cnot(real, gate);
        cnot(imaginary, gate);
        depolarize(real, gate, errorRate);
        depolarize(imaginary, gate, errorRate);
      } else {
        // Uρ, then U(Uρ)†, which is UρU† because ρ is Hermitian.
        ZMatrixRMaj unitary = Dense.of(new Gate(gate.kind(), 0, 0, gate.angle()), 1);
        multiplyFromLeft(unitary, 1 << gate.qubit());
        takeAdjoint();
        multiplyFromLeft(unitary, 1 << gate.qubit());
      }
    }
  }

  private void multiplyFromLeft(ZMatrixRMaj unitary, int bit) {
    for (int low = 0; low < size; low++) {
      if ((low & bit) != 0) {
        continue;
      }
      double[][] oldReal = {real[low], real[low | bit]};
      double[][] oldImaginary = {imaginary[low], imaginary[low | bit]};
      for (int out = 0; out < 2; out++) {
        double[] newReal = new double[size];
        double[] newImaginary = new double[size];
        for (int in = 0; in < 2; in++) {
          double a = unitary.getReal(out, in);
          double b = unitary.getImag(out, in);
          for (int column = 0; column < size; column++) {
            newReal[column] += a * oldReal[in][column] - b * oldImaginary[in][column];
            newImaginary[column] += a * oldImaginary[in][column] + b * oldReal[in][column];
          }
        }
        real[low + out * bit] = newReal;
        imaginary[low + out * bit] = newImaginary;
      }
    }
  }

  private void takeAdjoint() {
    for (int row = 0; row < size; row++) {
      for (int column = 0; column <= row; column++) {
        double oldReal = real[row][column];
        double oldImaginary = imaginary[row][column];
        real[row][column] = real[column][row];
        imaginary[row][column] = -imaginary[column][row];
        real[column][row] = oldReal;
        imaginary[column][row] = -oldImaginary;
      }
    }
  }

  private void cnot(double[][] matrix, Gate gate) {
    double[][] old = matrix.clone();
    for (int row = 0; row < size; row++) {
      matrix[row] = new double[size];
      for (int column = 0; column < size; column++) {
        matrix[row][column] = old[flipped(row, gate)][flipped(column, gate)];
      }
    }
  }

  private static int flipped(int index, Gate cnot) {
    return index ^ (index >> cnot.qubit() & 1) << cnot.target();
  }

  /** ρ → (1 − p)ρ + p · I/4 ⊗ Tr₁₂ρ. */
  private void depolarize(double[][] matrix, Gate gate, double errorRate) {
    int both = 1 << gate.qubit() | 1 << gate.target();
    int[] settings = {0, 1 << gate.qubit(), 1 << gate.target(), both};
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        if (((row | column) & both) != 0) {
          continue;
        }
        double trace = 0;
        for (int setting : settings) {
          trace += matrix[row | setting][column | setting];
        }
        for (int left : settings) {
          for (int right : settings) {
            matrix[row | left][column | right] *= 1 - errorRate;
          }
          matrix[row | left][column | left] += errorRate * trace / 4;
        }
      }
    }
  }
}
