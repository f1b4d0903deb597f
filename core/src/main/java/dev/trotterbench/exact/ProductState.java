package dev.trotterbench.exact;

import dev.trotterbench.circuit.Gate;
import java.util.List;

/** A state of independent qubits, in which a string's expectation is a product over its letters. */
final class ProductState {
  /** A qubit's expectations are indexed by the letter's x bit plus twice its z bit. */
  private static final int X = 1;

  private static final int Z = 2;
  private static final int Y = 3;

  private static final int QUBITS_PER_TABLE = 3;
  private static final int TABLE_MASK = (1 << QUBITS_PER_TABLE) - 1;

  /** For each few qubits, the products indexed by their x bits and above those their z bits. */
  private final double[][] tables;

  /** The state that one-qubit gates make of |0…0⟩. */
  ProductState(int qubits, List<Gate> gates) {
    tables = new double[(qubits + QUBITS_PER_TABLE - 1) / QUBITS_PER_TABLE][];
    double[][] expectations = new double[tables.length * QUBITS_PER_TABLE][];
    for (int qubit = 0; qubit < expectations.length; qubit++) {
      expectations[qubit] = new double[] {1, 0, 1, 0};
    }
    for (Gate gate : gates) {
      apply(gate, expectations[gate.qubit()]);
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

  private static void apply(Gate gate, double[] qubit) {
    double cos = StrictMath.cos(gate.angle());
    double sin = StrictMath.sin(gate.angle());
    switch (gate.kind()) {
      case RX -> turn(qubit, Y, Z, cos, sin);
      case RY -> turn(qubit, Z, X, cos, sin);
      case RZ -> turn(qubit, X, Y, cos, sin);
      case X -> turn(qubit, Y, Z, -1, 0);
      case Y -> turn(qubit, Z, X, -1, 0);
      case Z -> turn(qubit, X, Y, -1, 0);
      case S -> turn(qubit, X, Y, 0, 1);
      case SDG -> turn(qubit, X, Y, 0, -1);
      case H -> {
        turn(qubit, X, Y, -1, 0);
        turn(qubit, Z, X, 0, 1);
      }
      case CX -> throw new IllegalArgumentException(gate + " acts on two qubits");
    }
  }

  /** Turns the Bloch vector from one axis towards another. */
  private static void turn(double[] qubit, int from, int towards, double cos, double sin) {
    double old = qubit[from];
    qubit[from] = cos * old - sin * qubit[towards];
    qubit[towards] = cos * qubit[towards] + sin * old;
  }

  double expectation(long pauli) {
    int x = (int) pauli;
    int z = (int) (pauli >>> PackedPauli.MAX_QUBITS);
    double product = PackedPauli.labelSign(pauli);
    for (double[] table : tables) {
      product *= table[(x & TABLE_MASK) | (z & TABLE_MASK) << QUBITS_PER_TABLE];
      x >>>= QUBITS_PER_TABLE;
      z >>>= QUBITS_PER_TABLE;
    }
    return product;
  }
}
