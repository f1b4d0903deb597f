package dev.trotterbench.simulation;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.Instruction;
import dev.trotterbench.circuit.QuarterTurns;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.simulation.statevector.FinalFrame;
import dev.trotterbench.simulation.statevector.RealRotation;
import dev.trotterbench.simulation.statevector.Subspace;
import java.io.Serializable;
import java.util.List;

/**
 * The few numbers that the cost of simulating an evolution depends on.
 *
 * @param qubits the data qubits
 * @param likelyCnots the CNOTs that a shot is expected to meet, with a chain for the preparation
 * @param mostCnots a bound on the evolution's CNOTs
 * @param flipRank the rank of the rotations' X parts: a basis state spreads over 2^flipRank others
 * @param pauliRank the rank of the rotations' axes together with the measured Z's: 2^pauliRank
 *     Pauli strings bear on the outcomes
 */
public record CircuitSize(
    int qubits, double rotations, double likelyCnots, double mostCnots, int flipRank, int pauliRank)
    implements Serializable {
  /** Cancellation leaves a little over half of the two CNOTs that a letter takes. */
  private static final double LIKELY_CNOTS_PER_LETTER = 1.2;

  /**
   * The size of what any built-in synthesis will make, before compiling.
   *
   * @param sweeps how often the circuit goes through the terms; 0 for an empty evolution
   */
  public static CircuitSize of(Hamiltonian hamiltonian, long sweeps) {
    int qubits = hamiltonian.qubits();
    double likelyCnots = qubits;
    double letters = 0;
    int oddY = 0;
    for (PauliTerm term : hamiltonian.terms()) {
      likelyCnots += LIKELY_CNOTS_PER_LETTER * sweeps * term.pauli().weight();
      letters += term.pauli().weight();
      oddY |= Long.bitCount(term.pauli().xWord(0) & term.pauli().zWord(0)) & 1;
    }
    int terms = hamiltonian.terms().size();
    int rank = Subspace.ofFlips(hamiltonian).rank();
    // An ancilla adds to the rank only if a term has an odd number of Y's. Past one word of qubits
    // no memory would do, so a bound is enough.
    int beyondZ = qubits > Long.SIZE ? Math.min(qubits, terms) : rank + oddY;
    return new CircuitSize(
        qubits,
        (double) sweeps * terms,
        likelyCnots,
        2 * letters * sweeps,
        qubits < Long.SIZE ? rank : qubits,
        qubits + (sweeps == 0 ? 0 : beyondZ));
  }

  /** Measuring X or Y can undo the symmetries that keep the ranks low. */
  public CircuitSize inAnyBasis() {
    // Ranks past those of the data come from ancillas.
    return new CircuitSize(
        qubits,
        rotations,
        likelyCnots,
        mostCnots,
        Math.max(qubits, flipRank) + 1,
        Math.max(2 * qubits, pauliRank) + 1);
  }

  /** The size of any circuit. Past 31 qubits, where no engine works, the ranks are bounds. */
  public static CircuitSize of(Circuit circuit) {
    int qubits = circuit.dataQubits();
    List<Instruction> gates = QuarterTurns.asCliffords(circuit.gates());
    double rotations = (double) gates.stream().filter(Instruction::isRotation).count();
    int cnots = circuit.cnots();
    if (circuit.qubits() >= Integer.SIZE) {
      return new CircuitSize(
          qubits, rotations, qubits + cnots, cnots, circuit.qubits(), 2 * circuit.qubits());
    }
    Subspace flips = Subspace.ZERO;
    Subspace beyondZ = Subspace.ZERO;
    for (RealRotation rotation : new FinalFrame(circuit.qubits(), gates).rotations()) {
      flips = flips.with(rotation.x() >> 1);
      beyondZ = beyondZ.with(rotation.x() >> 1 | rotation.z() >> 1 >> qubits << Integer.SIZE);
    }
    return new CircuitSize(
        qubits, rotations, qubits + cnots, cnots, flips.rank(), qubits + beyondZ.rank());
  }
}
