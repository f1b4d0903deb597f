package dev.trotterbench.compiler;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.Gate;
import java.util.BitSet;

/**
 * The global phase that a tableau forgets, at any width. The state is kept in the CH form ω·C·H|s⟩
 * of Bravyi et al. (arXiv:1808.00128, section 4.1), where C is made of S, CZ and CNOT gates and so
 * keeps |0…0⟩, and H is a layer of Hadamard gates.
 */
final class CliffordPhase {
  /** One qubit's row of C's tableau: C†ZC = Z^g and C†XC = i^gamma · X^f · Z^m. */
  private static final class Row {
    final BitSet g = new BitSet();
    final BitSet f = new BitSet();
    final BitSet m = new BitSet();
    int gamma;
  }

  private final Row[] rows;
  private final BitSet hadamards = new BitSet();
  private BitSet basis = new BitSet();

  /** The argument of ω in units of π/4. Like each gamma, it may overflow with no harm. */
  private int eighths;

  private CliffordPhase(int qubits) {
    rows = new Row[qubits];
    for (int qubit = 0; qubit < qubits; qubit++) {
      rows[qubit] = new Row();
      rows[qubit].g.set(qubit);
      rows[qubit].f.set(qubit);
    }
  }

  /**
   * The α for which the Clifford gates alone take |0…0⟩ to e^{iα}|0…0⟩, given that there is one.
   */
  static double of(Circuit circuit) {
    CliffordPhase state = new CliffordPhase(circuit.qubits());
    circuit.gates().forEach(state::apply);
    return (state.eighths & 7) * Math.PI / 4;
  }

  private void apply(Gate gate) {
    Row row = rows[gate.qubit()];
    switch (gate.kind()) {
      case H -> hadamard(row);
      case S -> quarterTurns(row, 1);
      case Z -> quarterTurns(row, 2);
      case SDG -> quarterTurns(row, 3);
      case X -> flip(row);
      case Y -> {
        quarterTurns(row, 2);
        flip(row);
        eighths += 2;
      }
      case CX -> {
        Row target = rows[gate.target()];
        row.gamma += target.gamma + 2 * and(row.m, target.f).cardinality();
        target.g.xor(row.g);
        row.f.xor(target.f);
        row.m.xor(target.m);
      }
      case RX, RY, RZ -> {}
    }
  }

  private static void quarterTurns(Row row, int turns) {
    if (turns % 2 == 1) {
      row.m.xor(row.g);
    }
    row.gamma -= turns;
  }

  private void flip(Row row) {
    eighths += 2 * (row.gamma + quartersOnBasis(row.f, row.m));
    basis = movedBasis(row.f, row.m);
  }

  /** H = (Z + X)/√2 gives a sum of two basis states, which is brought back into the form. */
  private void hadamard(Row row) {
    BitSet none = new BitSet();
    int quartersOfZ = quartersOnBasis(none, row.g);
    int relative = (row.gamma + quartersOnBasis(row.f, row.m) - quartersOfZ) & 3;
    BitSet other = movedBasis(row.f, row.m);
    eighths += 2 * quartersOfZ;
    basis = movedBasis(none, row.g);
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

  /** The k for which H·X^x·Z^z·H|s⟩ = i^k|t⟩. */
  private int quartersOnBasis(BitSet x, BitSet z) {
    BitSet swapped = and(x, hadamards);
    return 2 * (and(mixed(z, x), basis).cardinality() + and(swapped, z).cardinality());
  }

  /** The t for which H·X^x·Z^z·H|s⟩ = i^k|t⟩. */
  private BitSet movedBasis(BitSet x, BitSet z) {
    BitSet moved = mixed(x, z);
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
    differing.stream()
        .forEach(
            qubit -> {
              if (hadamards.get(pivot)) {
                prependCx(qubit, pivot);
              } else if (hadamards.get(qubit)) {
                prependCz(pivot, qubit);
              } else {
                prependCx(pivot, qubit);
              }
            });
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
    for (Row row : rows) {
      if (row.f.get(qubit)) {
        row.m.flip(qubit);
        row.gamma--;
      }
    }
  }

  private void prependCx(int control, int target) {
    for (Row row : rows) {
      flipIf(row.g, control, row.g.get(target));
      flipIf(row.f, target, row.f.get(control));
      flipIf(row.m, control, row.m.get(target));
    }
  }

  private void prependCz(int first, int second) {
    for (Row row : rows) {
      flipIf(row.m, first, row.f.get(second));
      flipIf(row.m, second, row.f.get(first));
      row.gamma += row.f.get(first) && row.f.get(second) ? 2 : 0;
    }
  }

  private static void flipIf(BitSet bits, int index, boolean condition) {
    if (condition) {
      bits.flip(index);
    }
  }

  private static BitSet and(BitSet first, BitSet second) {
    BitSet both = (BitSet) first.clone();
    both.and(second);
    return both;
  }
}
