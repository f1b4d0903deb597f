package dev.trotterbench.propagation;

import dev.trotterbench.common.RecentValues;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.pauli.Pauli;
import java.util.BitSet;
import java.util.Optional;

/**
 * The operators U†PU, for the exact evolution U and one letter P. They are kept for the whole JVM,
 * since every circuit of a problem is held against the same ones.
 */
final class ExactOperators {
  private record Evolution(String hamiltonian, double time, double error) {}

  private record Operator(
      Evolution evolution, int qubit, Pauli letter, double cutoff, long work, long bytes) {}

  private static final RecentValues<Evolution, Optional<BackwardCircuit>> CIRCUITS =
      new RecentValues<>();
  private static final RecentValues<Operator, PrintedSum> OPERATORS = new RecentValues<>();

  private final Evolution evolution;
  private final BackwardCircuit circuit;
  private final Precision precision;

  private ExactOperators(Evolution evolution, BackwardCircuit circuit, Precision precision) {
    this.evolution = evolution;
    this.circuit = circuit;
    this.precision = precision;
  }

  /** Empty if the evolution is out of reach. */
  static Optional<ExactOperators> of(Hamiltonian hamiltonian, double time, Precision precision) {
    Evolution evolution =
        new Evolution(hamiltonian.contentHash(), time, HighOrderProduct.wantedError(precision));
    BitSet all = new BitSet();
    all.set(0, hamiltonian.qubits());
    return CIRCUITS
        .get(
            evolution,
            made -> made.map(BackwardCircuit::bytes).orElse(0L),
            () ->
                HighOrderProduct.of(hamiltonian, time, evolution.error)
                    .map(product -> BackwardCircuit.of(hamiltonian.qubits(), product, all)))
        .map(circuit -> new ExactOperators(evolution, circuit, precision));
  }

  double error() {
    return circuit.error();
  }

  /** Its account has the work of making it, whether or not it was kept from before. */
  PrintedSum of(int qubit, Pauli letter, double cutoff) {
    return OPERATORS.get(
        new Operator(evolution, qubit, letter, cutoff, precision.work(), precision.bytes()),
        PrintedSum::bytes,
        () -> new PrintedSum(circuit.carry(qubit, letter, cutoff, precision)));
  }
}
