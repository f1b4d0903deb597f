package dev.trotterbench.testing;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.Gate;
import dev.trotterbench.circuit.GateKind;
import dev.trotterbench.circuit.Instruction;
import dev.trotterbench.noise.Depolarizing;
import dev.trotterbench.noise.NoisyCircuit;
import dev.trotterbench.noise.OneQubitChannel;
import dev.trotterbench.noise.ReadoutFlip;
import dev.trotterbench.noise.TwoQubitDepolarizing;
import dev.trotterbench.state.StateVector;
import java.util.List;
import org.ejml.data.ZMatrixRMaj;

/**
 * The oracle: a density matrix pushed through every gate and every noise channel, as a textbook has
 * it. It shares no algebra with the engines.
 */
public final class DensityMatrixSimulator {
  private final NoisyCircuit circuit;
  private final int size;
  private final double[][] real;
  private final double[][] imaginary;

  private DensityMatrixSimulator(NoisyCircuit circuit) {
    this.circuit = circuit;
    size = 1 << circuit.qubits();
    real = new double[size][size];
    imaginary = new double[size][size];
    real[0][0] = 1;
  }

  /** The state at the end of the circuit. */
  public static DensityMatrixSimulator of(NoisyCircuit circuit) {
    var state = new DensityMatrixSimulator(circuit);
    circuit.instructions().forEach(state::apply);
    return state;
  }

  /** The probabilities of the data qubits' outcomes, with depolarizing noise after every CNOT. */
  public static double[] distribution(Circuit preparation, Circuit evolution, double errorRate) {
    return of(new Depolarizing(errorRate).apply(preparation, evolution)).distribution();
  }

  /** The probabilities of what is reported for the data qubits. */
  public double[] distribution() {
    double[] distribution = new double[1 << circuit.dataQubits()];
    for (int i = 0; i < size; i++) {
      for (int reported = 0; reported < distribution.length; reported++) {
        distribution[reported] +=
            Math.max(0, real[i][i]) * readoutProbability(i % distribution.length, reported);
      }
    }
    return distribution;
  }

  private double readoutProbability(int outcome, int reported) {
    double probability = 1;
    int unexplained = outcome ^ reported;
    for (ReadoutFlip flip : circuit.readout()) {
      int bit = 1 << flip.qubit();
      double flipped = (outcome & bit) == 0 ? flip.zeroToOne() : flip.oneToZero();
      probability *= (unexplained & bit) == 0 ? 1 - flipped : flipped;
      unexplained &= ~bit;
    }
    return unexplained == 0 ? probability : 0;
  }

  /** ⟨ψ|ρ|ψ⟩ with the ancillas traced out. */
  public double fidelity(StateVector target) {
    int outcomes = 1 << circuit.dataQubits();
    double sum = 0;
    for (int row = 0; row < size; row++) {
      int i = row % outcomes;
      for (int j = 0; j < outcomes; j++) {
        double re = target.real(i) * target.real(j) + target.imaginary(i) * target.imaginary(j);
        double im = target.real(i) * target.imaginary(j) - target.imaginary(i) * target.real(j);
        sum += re * real[row][row - i + j] - im * imaginary[row][row - i + j];
      }
    }
    return sum;
  }

  private void apply(Instruction instruction) {
    if (instruction instanceof Gate gate && gate.kind() == GateKind.RZZ) {
      apply(Gate.cx(gate.qubit(), gate.target()));
      apply(new Gate(GateKind.RZ, gate.target(), gate.target(), gate.angle()));
      apply(Gate.cx(gate.qubit(), gate.target()));
      return;
    }
    if (instruction instanceof Gate gate && gate.kind() != GateKind.CX) {
      // Uρ, then U(Uρ)†, which is UρU† because ρ is Hermitian.
      ZMatrixRMaj unitary = Dense.of(new Gate(gate.kind(), 0, 0, gate.angle()), 1);
      multiplyFromLeft(unitary, 1 << gate.qubit());
      takeAdjoint();
      multiplyFromLeft(unitary, 1 << gate.qubit());
      return;
    }
    for (double[][] matrix : List.of(real, imaginary)) {
      if (instruction instanceof TwoQubitDepolarizing channel) {
        depolarize(matrix, channel, channel.rate());
      } else if (instruction instanceof OneQubitChannel channel) {
        shrink(matrix, channel);
      } else {
        cnot(matrix, (Gate) instruction);
      }
    }
  }

  /** The coherences shrink by one factor, and the difference of the populations by the other. */
  private void shrink(double[][] matrix, OneQubitChannel channel) {
    int bit = 1 << channel.qubit();
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        if (((row ^ column) & bit) != 0) {
          matrix[row][column] *= channel.xyFactor();
        } else if ((row & bit) == 0) {
          double difference = matrix[row][column] - matrix[row | bit][column | bit];
          matrix[row][column] -= (1 - channel.zFactor()) * difference / 2;
          matrix[row | bit][column | bit] += (1 - channel.zFactor()) * difference / 2;
        }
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
  private void depolarize(double[][] matrix, Instruction gate, double errorRate) {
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
