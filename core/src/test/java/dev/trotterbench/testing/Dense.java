package dev.trotterbench.testing;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.Gate;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.pauli.PauliRotation;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.pauli.PauliTerm;
import java.util.List;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.ejml.dense.row.NormOps_ZDRM;

/** Textbook matrices for a few qubits. They share no algebra with the code under test. */
public final class Dense {
  private Dense() {}

  public static ZMatrixRMaj of(PauliString pauli) {
    ZMatrixRMaj product = identity(0);
    for (char letter : pauli.toString().toCharArray()) {
      product = kronecker(product, named(String.valueOf(letter)));
    }
    return product;
  }

  /** The Hamiltonian without its identity term. */
  public static ZMatrixRMaj of(Hamiltonian hamiltonian) {
    ZMatrixRMaj sum = scaled(0, 0, identity(hamiltonian.qubits()));
    for (PauliTerm term : hamiltonian.terms()) {
      sum = plus(sum, scaled(term.coefficient(), 0, of(term.pauli())));
    }
    return sum;
  }

  public static ZMatrixRMaj of(int qubits, List<PauliRotation> rotations) {
    ZMatrixRMaj product = identity(qubits);
    for (PauliRotation rotation : rotations) {
      product = times(rotation(of(rotation.axis()), rotation.angle()), product);
    }
    return product;
  }

  /** The unitary on all qubits, ancillas included. */
  public static ZMatrixRMaj of(Circuit circuit) {
    ZMatrixRMaj product = identity(circuit.qubits());
    for (Gate gate : circuit.gates()) {
      product = times(of(gate, circuit.qubits()), product);
    }
    return product;
  }

  public static ZMatrixRMaj of(Gate gate, int qubits) {
    String name = gate.kind().name();
    if (name.equals("CX")) {
      ZMatrixRMaj permutation = new ZMatrixRMaj(1 << qubits, 1 << qubits);
      for (int in = 0; in < 1 << qubits; in++) {
        permutation.set(in ^ ((in >> gate.qubit() & 1) << gate.target()), in, 1, 0);
      }
      return permutation;
    }
    if (name.equals("RZZ")) {
      PauliString both =
          PauliString.identity(qubits).with(gate.qubit(), Pauli.Z).with(gate.target(), Pauli.Z);
      return rotation(of(both), gate.angle());
    }
    ZMatrixRMaj single =
        name.startsWith("R") ? rotation(named(name.substring(1)), gate.angle()) : named(name);
    return kronecker(
        kronecker(identity(qubits - 1 - gate.qubit()), single), identity(gate.qubit()));
  }

  /** The block from ancillas in |0⟩ to ancillas in |0⟩, which is unitary only if they return. */
  public static ZMatrixRMaj onDataQubits(Circuit circuit) {
    int size = 1 << circuit.dataQubits();
    return CommonOps_ZDRM.extract(of(circuit), 0, size, 0, size);
  }

  /** exp(−iHt) by a Taylor series with scaling and squaring. */
  public static ZMatrixRMaj evolution(Hamiltonian hamiltonian, double time) {
    ZMatrixRMaj matrix = of(hamiltonian);
    int squarings = Math.max(0, 1 + Math.getExponent(NormOps_ZDRM.normF(matrix) * time));
    ZMatrixRMaj power = identity(hamiltonian.qubits());
    ZMatrixRMaj sum = power;
    for (int k = 1; k <= 20; k++) {
      power = scaled(0, -Math.scalb(time, -squarings) / k, times(matrix, power));
      sum = plus(sum, power);
    }
    for (int i = 0; i < squarings; i++) {
      sum = times(sum, sum);
    }
    return sum;
  }

  /** The Frobenius norm of a − b. */
  public static double distance(ZMatrixRMaj a, ZMatrixRMaj b) {
    return NormOps_ZDRM.normF(plus(a, scaled(-1, 0, b)));
  }

  /** The distance once b has the global phase that brings it nearest to a. */
  public static double distanceUpToPhase(ZMatrixRMaj a, ZMatrixRMaj b) {
    var overlap = CommonOps_ZDRM.trace(times(adjoint(b), a), null);
    double phase = Math.atan2(overlap.imaginary, overlap.real);
    return distance(a, scaled(Math.cos(phase), Math.sin(phase), b));
  }

  /** |Tr(a†b)|²/d². */
  public static double processFidelity(ZMatrixRMaj a, ZMatrixRMaj b) {
    return CommonOps_ZDRM.trace(times(adjoint(a), b), null).getMagnitude2() / a.getNumElements();
  }

  public static ZMatrixRMaj times(ZMatrixRMaj a, ZMatrixRMaj b) {
    ZMatrixRMaj product = new ZMatrixRMaj(a.numRows, b.numCols);
    CommonOps_ZDRM.mult(a, b, product);
    return product;
  }

  public static ZMatrixRMaj plus(ZMatrixRMaj a, ZMatrixRMaj b) {
    ZMatrixRMaj sum = a.copy();
    CommonOps_ZDRM.add(a, b, sum);
    return sum;
  }

  public static ZMatrixRMaj scaled(double real, double imaginary, ZMatrixRMaj a) {
    ZMatrixRMaj copy = a.copy();
    CommonOps_ZDRM.scale(real, imaginary, copy);
    return copy;
  }

  public static ZMatrixRMaj adjoint(ZMatrixRMaj a) {
    return CommonOps_ZDRM.transposeConjugate(a, null);
  }

  public static ZMatrixRMaj identity(int qubits) {
    return CommonOps_ZDRM.identity(1 << qubits);
  }

  private static ZMatrixRMaj rotation(ZMatrixRMaj axis, double angle) {
    return plus(
        scaled(Math.cos(angle / 2), 0, CommonOps_ZDRM.identity(axis.numRows)),
        scaled(0, -Math.sin(angle / 2), axis));
  }

  private static ZMatrixRMaj named(String name) {
    double r = Math.sqrt(0.5);
    double[] entries =
        switch (name) {
          case "I" -> new double[] {1, 0, 0, 0, 0, 0, 1, 0};
          case "X" -> new double[] {0, 0, 1, 0, 1, 0, 0, 0};
          case "Y" -> new double[] {0, 0, 0, -1, 0, 1, 0, 0};
          case "Z" -> new double[] {1, 0, 0, 0, 0, 0, -1, 0};
          case "H" -> new double[] {r, 0, r, 0, r, 0, -r, 0};
          case "S" -> new double[] {1, 0, 0, 0, 0, 0, 0, 1};
          case "SDG" -> new double[] {1, 0, 0, 0, 0, 0, 0, -1};
          default -> throw new IllegalArgumentException(name);
        };
    return new ZMatrixRMaj(2, 2, true, entries);
  }

  private static ZMatrixRMaj kronecker(ZMatrixRMaj a, ZMatrixRMaj b) {
    int size = b.numRows;
    ZMatrixRMaj product = new ZMatrixRMaj(a.numRows * size, a.numRows * size);
    for (int row = 0; row < product.numRows; row++) {
      for (int column = 0; column < product.numCols; column++) {
        double aReal = a.getReal(row / size, column / size);
        double aImag = a.getImag(row / size, column / size);
        double bReal = b.getReal(row % size, column % size);
        double bImag = b.getImag(row % size, column % size);
        product.set(row, column, aReal * bReal - aImag * bImag, aReal * bImag + aImag * bReal);
      }
    }
    return product;
  }
}
