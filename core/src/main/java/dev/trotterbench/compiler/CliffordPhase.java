package dev.trotterbench.compiler;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.CliffordFrame;
import dev.trotterbench.circuit.Gate;
import dev.trotterbench.common.Cancellation;
import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.pauli.SignedPauli;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Finds the global phase of a circuit's Clifford gates, at any width. A tableau forgets that phase,
 * so the state is kept in the CH form ω·C·H|s⟩ of Bravyi et al. (arXiv:1808.00128, section 4.1).
 * There C is made of S, CZ and CNOT gates and so keeps |0…0⟩, and H is a layer of Hadamard gates.
 */
final class CliffordPhase {
  /** The operator i^quarters · X^x · Z^z. */
  private record Operator(BitSet x, BitSet z, int quarters) {
    static Operator of(SignedPauli signed) {
      long[] x = new long[signed.pauli().words()];
      long[] z = new long[x.length];
      int quarters = 1 - signed.sign();
      for (int word = 0; word < x.length; word++) {
        x[word] = signed.pauli().xWord(word);
        z[word] = signed.pauli().zWord(word);
        quarters += Long.bitCount(x[word] & z[word]);
      }
      return new Operator(BitSet.valueOf(x), BitSet.valueOf(z), quarters);
    }
  }

  private final PauliString identity;

  /** The tableau of C. */
  private final CliffordFrame frame;

  private final BitSet hadamards = new BitSet();
  private BitSet basis = new BitSet();

  /** The argument of ω in units of π/4. It may overflow with no harm. */
  private int eighths;

  private CliffordPhase(int qubits) {
    identity = PauliString.identity(qubits);
    frame = new CliffordFrame(qubits);
  }

  /**
   * The α for which the Clifford gates alone take |0…0⟩ to e^{iα}|0…0⟩, given that there is one.
   */
  static double of(Circuit circuit) {
    CliffordPhase state = new CliffordPhase(circuit.qubits());
    circuit.gates().stream().filter(gate -> !gate.isRotation()).forEach(state::apply);
    return (state.eighths & 7) * Math.PI / 4;
  }

  private void apply(Gate gate) {
    Cancellation.check();
    switch (gate.kind()) {
      case S, CX -> frame.apply(gate);
      case H -> hadamard(image(Pauli.X, gate), image(Pauli.Z, gate));
      default -> gate.kind().row().spelling(gate).forEach(this::apply);
    }
  }

  private Operator image(Pauli letter, Gate gate) {
    return Operator.of(frame.image(letter, gate.qubit()));
  }

  /** H = (Z + X)/√2 gives a sum of two basis states, which is brought back into the form. */
  private void hadamard(Operator x, Operator z) {
    int relative = (quartersOnBasis(x) - quartersOnBasis(z)) & 3;
    BitSet other = movedBasis(x);
    eighths += 2 * quartersOnBasis(z);
    basis = movedBasis(z);
    if (basis.equals(other)) {
      eighths += relative == 1 ? 1 : -1;
      return;
    }
    BitSet differing = (BitSet) other.clone();
    differing.xor(basis);
    int pivot = gather(differing);
    if (basis.get(pivot)) {
      basis = other;
      eighths += 2 * relative;
      relative = -relative & 3;
    }
    superpose(pivot, relative);
  }

  /** The k for which H·operator·H|s⟩ = i^k|t⟩. */
  private int quartersOnBasis(Operator operator) {
    int phaseFlips = and(mixed(operator.z, operator.x), basis).cardinality();
    int swaps = and(and(operator.x, operator.z), hadamards).cardinality();
    return operator.quarters + 2 * (phaseFlips + swaps);
  }

  /** The t for which H·operator·H|s⟩ = i^k|t⟩. */
  private BitSet movedBasis(Operator operator) {
    BitSet moved = mixed(operator.x, operator.z);
    moved.xor(basis);
    return moved;
  }

  private BitSet mixed(BitSet whereBare, BitSet underHadamards) {
    BitSet mixed = (BitSet) whereBare.clone();
    mixed.andNot(hadamards);
    mixed.or(and(underHadamards, hadamards));
    return mixed;
  }

  /** Moves gates into C until the two states differ on one qubit alone, which it returns. */
  private int gather(BitSet differing) {
    int pivot =
        differing.stream()
            .filter(q -> !hadamards.get(q))
            .findFirst()
            .orElse(differing.length() - 1);
    differing.clear(pivot);
    if (!differing.isEmpty()) {
      // Flipping the others where the pivot is 1 is a product of three quarter turns.
      int[] others = differing.stream().toArray();
      Pauli[] flips = new Pauli[others.length];
      Arrays.setAll(flips, i -> hadamards.get(others[i]) ? Pauli.Z : Pauli.X);
      SignedPauli flip = new SignedPauli(1, PauliString.sparse(identity.qubits(), others, flips));
      SignedPauli control = on(pivot, hadamards.get(pivot) ? Pauli.X : Pauli.Z);
      frame.prependQuarterTurn(control);
      frame.prependQuarterTurn(flip);
      frame.prependQuarterTurn(control.times(flip).negated());
    }
    return pivot;
  }

  /** Puts the qubit, whose bit of s is 0, into (|0⟩ + i^relative·|1⟩)/√2 before the layer H. */
  private void superpose(int qubit, int relative) {
    if (relative % 2 == 0) {
      hadamards.flip(qubit);
      basis.set(qubit, relative == 2);
      return;
    }
    if (hadamards.get(qubit)) {
      eighths += 2 - relative;
    }
    basis.set(qubit, hadamards.get(qubit) == (relative == 1));
    hadamards.set(qubit);
    frame.prependQuarterTurn(on(qubit, Pauli.Z));
  }

  private SignedPauli on(int qubit, Pauli letter) {
    return new SignedPauli(1, identity.with(qubit, letter));
  }

  private static BitSet and(BitSet first, BitSet second) {
    BitSet both = (BitSet) first.clone();
    both.and(second);
    return both;
  }
}
