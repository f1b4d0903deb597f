package dev.trotterbench.exact.coefficients;

import static dev.trotterbench.state.BlochVector.X;
import static dev.trotterbench.state.BlochVector.Y;
import static dev.trotterbench.state.BlochVector.Z;

import dev.trotterbench.circuit.Instruction;
import dev.trotterbench.state.BlochVector;
import java.util.List;

/** A state of independent qubits, in which a string's expectation is a product over its letters. */
final class ProductState {
  private static final int QUBITS_PER_TABLE = 3;
  private static final int TABLE_MASK = (1 << QUBITS_PER_TABLE) - 1;

  /** For each few qubits, the products indexed by their x bits and above those their z bits. */
  private final double[][] tables;

  /** The qubits at which a string's x bit, or its z bit, anticommutes with a stabilizer. */
  private long xClashes;

  private long zClashes;

  /** The state that one-qubit gates and channels make of |0…0⟩. */
  ProductState(int qubits, List<Instruction> instructions) {
    tables = new double[(qubits + QUBITS_PER_TABLE - 1) / QUBITS_PER_TABLE][];
    double[][] expectations = new double[tables.length * QUBITS_PER_TABLE][];
    for (int qubit = 0; qubit < expectations.length; qubit++) {
      expectations[qubit] = new double[] {1, 0, 1, 0};
    }
    for (Instruction instruction : instructions) {
      BlochVector.apply(instruction, expectations[instruction.qubit()]);
    }
    for (int qubit = 0; qubit < qubits; qubit++) {
      noteStabilizer(expectations[qubit], 1L << qubit);
    }
    for (int table = 0; table < tables.length; table++) {
      tables[table] = new double[1 << (2 * QUBITS_PER_TABLE)];
      for (int bits = 0; bits < tables[table].length; bits++) {
        double product = 1;
        for (int i = 0; i < QUBITS_PER_TABLE; i++) {
          int letter = (bits >> i & 1) + 2 * (bits >> (QUBITS_PER_TABLE + i) & 1);
          product *= expectations[table * QUBITS_PER_TABLE + i][letter];
        }
        tables[table][bits] = product;
      }
    }
  }

  /** A Bloch vector along one axis gives no expectation to the letters of the other two. */
  private void noteStabilizer(double[] qubit, long bit) {
    if (qubit[X] == 0 && qubit[Y] == 0) {
      xClashes |= bit;
    } else if (qubit[Y] == 0 && qubit[Z] == 0) {
      zClashes |= bit;
    } else if (qubit[X] == 0 && qubit[Z] == 0) {
      xClashes |= bit;
      zClashes |= bit;
    }
  }

  /** A bit for each qubit whose stabilizer anticommutes with the string. It is linear in it. */
  long clashingQubits(long pauli) {
    return (pauli & xClashes) ^ (pauli >>> PackedPauli.MAX_QUBITS & zClashes);
  }

  double expectation(long pauli) {
    int x = (int) pauli;
    int z = PackedPauli.zBits(pauli);
    double product = PackedPauli.labelSign(pauli);
    for (double[] table : tables) {
      product *= table[(x & TABLE_MASK) | (z & TABLE_MASK) << QUBITS_PER_TABLE];
      x >>>= QUBITS_PER_TABLE;
      z >>>= QUBITS_PER_TABLE;
    }
    return product;
  }
}
