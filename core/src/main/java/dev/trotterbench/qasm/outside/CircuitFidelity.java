package dev.trotterbench.qasm.outside;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.Gate;
import dev.trotterbench.circuit.GateKind;
import dev.trotterbench.circuit.PlacedCircuit;
import dev.trotterbench.common.Resources;
import dev.trotterbench.evolution.ExactEvolution;
import dev.trotterbench.evolution.TrotterError;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.simulation.StateFidelities;
import dev.trotterbench.state.StateVector;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How near any circuit, with its layouts and ancillas, is to the exact evolution. */
public final class CircuitFidelity {
  /** The widest Hamiltonian that has a process fidelity. */
  static final int QUBIT_LIMIT = 18;

  /** The widest state that is simulated where ancillas take part: 2n qubits and the ancillas. */
  private static final int PAIRED_QUBIT_LIMIT = 21;

  private static final TrotterError UNKNOWN = new TrotterError(null, null, null);

  private CircuitFidelity() {}

  /** The seed matters only where the fidelity is estimated. */
  public static TrotterError of(
      Hamiltonian hamiltonian, PlacedCircuit circuit, double time, long seed) {
    if (hamiltonian.qubits() > QUBIT_LIMIT) {
      return UNKNOWN;
    }
    return LogicalRotations.of(circuit)
        .map(rotations -> ExactEvolution.of(hamiltonian).trotterError(rotations, 1, time, seed))
        .orElseGet(() -> withAncillasTracedOut(hamiltonian, circuit, time));
  }

  /**
   * Each data qubit starts maximally entangled with a partner that nothing touches. The state
   * fidelity of the pairs is the process fidelity, whatever becomes of the ancillas.
   */
  private static TrotterError withAncillasTracedOut(
      Hamiltonian hamiltonian, PlacedCircuit circuit, double time) {
    int qubits = hamiltonian.qubits();
    if (qubits + circuit.compact().qubits() > PAIRED_QUBIT_LIMIT) {
      return UNKNOWN;
    }
    List<Gate> pairing = new ArrayList<>();
    for (int qubit = 0; qubit < qubits; qubit++) {
      pairing.addAll(List.of(Gate.of(GateKind.H, qubit), Gate.cx(qubit, qubits + qubit)));
    }
    Circuit pairs = new Circuit(2 * qubits, 0, pairing);
    List<PauliTerm> terms =
        hamiltonian.terms().stream()
            .map(term -> new PauliTerm(term.coefficient(), term.pauli().widenedTo(2 * qubits)))
            .toList();
    StateVector target = ExactEvolution.of(Hamiltonian.of(2 * qubits, terms)).state(pairs, time);
    int unused = circuit.width();
    PlacedCircuit paired =
        new PlacedCircuit(
            2 * qubits,
            circuit.gates(),
            withPartners(circuit.initialLayout(), qubits, unused),
            withPartners(circuit.finalLayout(), qubits, unused));
    PlacedCircuit.Compact both = paired.compact(paired.atStart(pairs));
    return new TrotterError(
        StateFidelities.noiseless(
            both.preparation(), both.evolution(), target, Resources.oneThread()),
        null,
        null);
  }

  private static List<Integer> withPartners(List<Integer> layout, int qubits, int first) {
    return Stream.concat(
            layout.stream().limit(qubits), IntStream.range(first, first + qubits).boxed())
        .toList();
  }
}
