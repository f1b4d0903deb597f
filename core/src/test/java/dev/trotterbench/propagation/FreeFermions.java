package dev.trotterbench.propagation;

import static dev.trotterbench.propagation.Spins.term;

import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.pauli.PauliTerm;
import java.util.ArrayList;
import java.util.List;

/**
 * The chain with the terms J·XX and h·Z, exactly and at any width. With two Majorana operators for
 * each qubit, every term is a product of two neighbouring ones, and turns them into each other.
 */
final class FreeFermions {
  private final int qubits;

  /** By k: the coefficient of the term that joins the operators k and k + 1. */
  private final double[] strengths;

  FreeFermions(int qubits, double coupling, double field) {
    this.qubits = qubits;
    strengths = new double[2 * qubits - 1];
    for (int k = 0; k < strengths.length; k++) {
      strengths[k] = k % 2 == 0 ? field : coupling;
    }
  }

  /** The couplings, and then the fields. */
  List<PauliTerm> terms(double time) {
    List<PauliTerm> terms = new ArrayList<>();
    for (int parity = 1; parity >= 0; parity--) {
      for (int k = parity; k < strengths.length; k += 2) {
        terms.add(term(qubits, time * strengths[k], name(k)));
      }
    }
    return terms;
  }

  Hamiltonian hamiltonian() {
    return Hamiltonian.of(qubits, terms(1));
  }

  /** The string of the term k. */
  String name(int k) {
    return k % 2 == 0 ? "Z" + k / 2 : "X" + k / 2 + "," + (k / 2 + 1);
  }

  /** That string's value, from |0…0⟩, after first-order steps. */
  double afterSteps(int k, double time, int steps) {
    double[][] both = pair(k);
    for (double[] operator : both) {
      for (int step = 0; step < steps; step++) {
        turn(operator, 0, time / steps);
        turn(operator, 1, time / steps);
      }
    }
    return inZeros(both);
  }

  /** The same after second-order steps so many that they err by under 1e-7. */
  double exactly(int k, double time) {
    int steps = 20_000;
    double[][] both = pair(k);
    for (double[] operator : both) {
      turn(operator, 1, time / steps / 2);
      for (int step = 1; step <= steps; step++) {
        turn(operator, 0, time / steps);
        turn(operator, 1, time / steps / (step == steps ? 2 : 1));
      }
    }
    return inZeros(both);
  }

  private double[][] pair(int k) {
    double[][] both = new double[2][2 * qubits];
    both[0][k] = 1;
    both[1][k + 1] = 1;
    return both;
  }

  private void turn(double[] operator, int parity, double time) {
    double cos = Math.cos(2 * time * strengths[parity]);
    double sin = Math.sin(2 * time * strengths[parity]);
    for (int k = parity; k < strengths.length; k += 2) {
      double old = operator[k];
      operator[k] = cos * old + sin * operator[k + 1];
      operator[k + 1] = cos * operator[k + 1] - sin * old;
    }
  }

  private double inZeros(double[][] both) {
    double sum = 0;
    for (int k = 0; k < 2 * qubits; k += 2) {
      sum += both[0][k] * both[1][k + 1] - both[0][k + 1] * both[1][k];
    }
    return sum;
  }
}
