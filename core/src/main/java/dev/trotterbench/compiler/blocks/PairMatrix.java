package dev.trotterbench.compiler.blocks;

import dev.trotterbench.circuit.Gate;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The 4×4 matrix of gates on two qubits, phase included. It shares no arithmetic with the search
 * for a block's short form, so it can vouch for the result.
 */
public final class PairMatrix {
  /** On each entry. Rounding stays below it in blocks of up to about 100,000 gates. */
  private static final double TOLERANCE = 1e-11;

  private static final double ROOT_HALF = Math.sqrt(0.5);

  /** By row and column. The first qubit is the low bit of a row. */
  private final double[] real = new double[16];

  private final double[] imaginary = new double[16];
  private final int first;

  private PairMatrix(List<Gate> gates, int first) {
    this.first = first;
    for (int i = 0; i < 4; i++) {
      real[5 * i] = 1;
    }
    gates.forEach(this::append);
  }

  /** Whether two lists of gates on the same two qubits are equal up to a phase. */
  public static boolean agree(List<Gate> first, List<Gate> second, int one, int other) {
    return phase(first, new PairBlock(one, other, second)).isPresent();
  }

  /** The α for which the gates are e^{iα} times the block; empty if there is none. */
  static OptionalDouble phase(List<Gate> gates, PairBlock block) {
    PairMatrix made = new PairMatrix(gates, block.one());
    PairMatrix given = new PairMatrix(block.gates(), block.one());
    double cos = 0;
    double sin = 0;
    for (int i = 0; i < 16; i++) {
      cos += (given.real[i] * made.real[i] + given.imaginary[i] * made.imaginary[i]) / 4;
      sin += (given.real[i] * made.imaginary[i] - given.imaginary[i] * made.real[i]) / 4;
    }
    boolean agree = true;
    for (int i = 0; i < 16; i++) {
      given.multiply(i, cos, sin);
      agree &=
          Math.abs(made.real[i] - given.real[i]) + Math.abs(made.imaginary[i] - given.imaginary[i])
              < TOLERANCE;
    }
    return agree ? OptionalDouble.of(StrictMath.atan2(sin, cos)) : OptionalDouble.empty();
  }

  private void append(Gate gate) {
    // The bits of an entry's index that stand for the gate's qubits.
    int own = gate.qubit() == first ? 4 : 8;
    int target = gate.target() == first ? 4 : 8;
    double cos = gate.isRotation() ? StrictMath.cos(gate.angle() / 2) : 1;
    double sin = gate.isRotation() ? StrictMath.sin(gate.angle() / 2) : 0;
    switch (gate.kind()) {
      case RZ, RZZ -> {
        for (int i = 0; i < 16; i++) {
          multiply(i, cos, Integer.bitCount(i & (own | target)) == 1 ? sin : -sin);
        }
      }
      case S -> timesI(own, 1);
      case SDG -> timesI(own, -1);
      case H -> mix(0, own, ROOT_HALF, ROOT_HALF, ROOT_HALF, -ROOT_HALF);
      case RY -> mix(0, own, cos, -sin, sin, cos);
      case RX -> {
        timesI(own, 1);
        mix(0, own, cos, -sin, sin, cos);
        timesI(own, -1);
      }
      case CX -> mix(own, target, 0, 1, 1, 0);
      default -> gate.kind().row().spelling(gate).forEach(this::append);
    }
  }

  private void timesI(int bit, int sign) {
    for (int i = bit; i < 16; i = (i + 1) | bit) {
      multiply(i, 0, sign);
    }
  }

  private void multiply(int i, double cos, double sin) {
    double before = real[i];
    real[i] = cos * before - sin * imaginary[i];
    imaginary[i] = sin * before + cos * imaginary[i];
  }

  /** Applies the real matrix (a b; c d) to one bit, where the control's bit, if any, is set. */
  private void mix(int control, int bit, double a, double b, double c, double d) {
    for (double[] part : new double[][] {real, imaginary}) {
      for (int i = 0; i < 16; i++) {
        if ((i & (control | bit)) == control) {
          double zero = part[i];
          part[i] = a * zero + b * part[i | bit];
          part[i | bit] = c * zero + d * part[i | bit];
        }
      }
    }
  }
}
