package dev.trotterbench.qasm.outside;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.Gate;
import dev.trotterbench.common.Lists;
import dev.trotterbench.evolution.ExactEvolution;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.pauli.PauliRotation;
import dev.trotterbench.state.StateVector;
import dev.trotterbench.synthesis.Syntheses;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A test state for guessing which qubit of a circuit is which. It starts as a product state in
 * which no two qubits look alike, and has then gone through some evolution.
 */
final class ProbeState {
  /** The golden angle, which spreads any number of points evenly around a sphere. */
  private static final double TURN = Math.PI * (3 - Math.sqrt(5));

  private final StateVector state;

  ProbeState(StateVector state) {
    this.state = state;
  }

  static Circuit preparation(int qubits) {
    List<Gate> gates = new ArrayList<>();
    for (int qubit = 0; qubit < qubits; qubit++) {
      gates.add(Gate.rotation(Pauli.Y, qubit, StrictMath.acos(1 - (2 * qubit + 0.7) / qubits)));
      gates.add(Gate.rotation(Pauli.Z, qubit, TURN * (qubit + 1)));
    }
    return new Circuit(qubits, 0, gates);
  }

  static ProbeState after(Circuit preparation, List<PauliRotation> rotations) {
    int qubits = preparation.dataQubits();
    List<Gate> gates = new ArrayList<>(preparation.gates());
    gates.addAll(Syntheses.named("ladder").synthesize(qubits, rotations, 1, 0).gates());
    return of(qubits, gates);
  }

  /** Of all the circuit's qubits, ancillas included. */
  static ProbeState afterInverse(Circuit preparation, Circuit circuit) {
    List<Gate> gates = new ArrayList<>(preparation.gates());
    Lists.reversed(circuit.gates()).forEach(gate -> gates.add(gate.inverse()));
    return of(circuit.qubits(), gates);
  }

  private static ProbeState of(int qubits, List<Gate> gates) {
    return new ProbeState(
        ExactEvolution.of(Hamiltonian.of(qubits, List.of()))
            .state(new Circuit(qubits, 0, gates), 0));
  }

  /** For each qubit here, the other state's qubit that is most like it, closest pairs first. */
  List<Integer> matchQubits(ProbeState other) {
    int qubits = state.qubits();
    List<double[]> ours = IntStream.range(0, qubits).mapToObj(this::alone).toList();
    List<double[]> theirs =
        IntStream.range(0, other.state.qubits()).mapToObj(other::alone).toList();
    List<Integer> match = new ArrayList<>(Collections.nCopies(qubits, -1));
    IntStream.range(0, qubits * theirs.size())
        .boxed()
        .sorted(
            Comparator.comparingDouble(
                pair -> squaredDistance(ours.get(pair % qubits), theirs.get(pair / qubits))))
        .forEachOrdered(
            pair -> {
              if (match.get(pair % qubits) < 0 && !match.contains(pair / qubits)) {
                match.set(pair % qubits, pair / qubits);
              }
            });
    return match;
  }

  /** The fidelity with the other state, whose qubit {@code places[j]} stands for qubit j here. */
  double overlap(ProbeState other, List<Integer> places) {
    double real = 0;
    double imaginary = 0;
    for (int here = 0; here < 1 << state.qubits(); here++) {
      int there = 0;
      for (int qubit = 0; qubit < places.size(); qubit++) {
        there |= (here >> qubit & 1) << places.get(qubit);
      }
      real +=
          state.real(here) * other.state.real(there)
              + state.imaginary(here) * other.state.imaginary(there);
      imaginary +=
          state.real(here) * other.state.imaginary(there)
              - state.imaginary(here) * other.state.real(there);
    }
    return real * real + imaginary * imaginary;
  }

  /** One qubit's density matrix: the probability of 0, and the two parts of the coherence. */
  private double[] alone(int qubit) {
    double[] matrix = new double[3];
    for (int zero = 0; zero < 1 << state.qubits(); zero++) {
      int one = zero | 1 << qubit;
      if (one != zero) {
        matrix[0] +=
            state.real(zero) * state.real(zero) + state.imaginary(zero) * state.imaginary(zero);
        matrix[1] +=
            state.real(zero) * state.real(one) + state.imaginary(zero) * state.imaginary(one);
        matrix[2] +=
            state.real(zero) * state.imaginary(one) - state.imaginary(zero) * state.real(one);
      }
    }
    return matrix;
  }

  private static double squaredDistance(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> (a[i] - b[i]) * (a[i] - b[i])).sum();
  }
}
