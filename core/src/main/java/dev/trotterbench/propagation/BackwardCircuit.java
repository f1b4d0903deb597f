package dev.trotterbench.propagation;

import dev.trotterbench.circuit.Instruction;
import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.pauli.PauliTerm;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * A circuit made ready for carrying operators from its end to its start. It is immutable. A wire is
 * a qubit just after a pair: 2p for pair p's first qubit, and 2p + 1 for its second.
 */
final class BackwardCircuit {
  private static final String LETTERS = "IXZY";
  private static final int BYTES_OF_PAIR = 120;
  private static final int FROM_ZERO = -1;
  private static final int OPEN = -2;

  private final List<FusedPair> pairs;

  /** By wire. */
  private final Outlook[] outlooks;

  /** By wire: the same qubit's wire before that pair, or else how the qubit starts. */
  private final int[] earlier;

  /** By qubit. */
  private final int[] lastWires;

  private final double error;

  /**
   * The qubits that are not open start in |0⟩, and no letter is left on them.
   *
   * @param error by which the circuit misses what it stands for
   */
  BackwardCircuit(int qubits, List<? extends Instruction> instructions, BitSet open, double error) {
    this.error = error;
    pairs = FusedPair.of(qubits, instructions);
    if (open.isEmpty()) {
      outlooks = MeanField.outlooks(qubits, pairs);
    } else {
      outlooks = new Outlook[2 * pairs.size()];
      Arrays.fill(outlooks, Outlook.NONE);
    }
    earlier = new int[outlooks.length];
    lastWires = new int[qubits + 1];
    Arrays.setAll(lastWires, qubit -> open.get(qubit) ? OPEN : FROM_ZERO);
    for (int wire = 0; wire < earlier.length; wire++) {
      FusedPair pair = pairs.get(wire / 2);
      int qubit = wire % 2 == 0 ? pair.first() : pair.second();
      earlier[wire] = lastWires[qubit];
      lastWires[qubit] = wire;
    }
  }

  static BackwardCircuit of(int qubits, HighOrderProduct product, BitSet open) {
    return new BackwardCircuit(qubits, product.gates(), open, product.error());
  }

  double error() {
    return error;
  }

  long bytes() {
    return pairs.stream().mapToLong(pair -> BYTES_OF_PAIR + 6L * pair.instructions().size()).sum();
  }

  MovingSum carry(int qubit, Pauli letter, double cutoff, Precision budget) {
    PauliString string = PauliString.identity(qubit + 1).with(qubit, letter);
    return carry(List.of(new PauliTerm(1, string)), cutoff, budget.work(), budget.bytes());
  }

  /** Once the work is spent, the cutoff is loosened so that the rest costs little. */
  MovingSum carry(List<PauliTerm> operator, double cutoff, long work, long bytes) {
    MovingSum sum = atEnd(operator, cutoff, bytes);
    for (int index = pairs.size() - 1; index >= 0 && sum.table.size > 0; index--) {
      if (sum.touches(pairs.get(index))) {
        long affordable = sum.work() > work ? 1 + work / 4 / (index + 1) : Long.MAX_VALUE;
        sum.shrinkTo((int) Math.min(affordable, sum.table.limit() * 7L / 8));
        sum.cross(crossing(index));
      }
    }
    return sum;
  }

  private Crossing crossing(int index) {
    FusedPair pair = pairs.get(index);
    double[][] matrix = pair.matrix();
    Outlook[] before = new Outlook[2];
    for (int side = 0; side < 2; side++) {
      int wire = earlier[2 * index + side];
      before[side] = wire < 0 ? Outlook.NONE : outlooks[wire];
      outlooks[2 * index + side].shiftAfter(matrix, side);
      before[side].shiftBefore(matrix, side);
      if (wire == FROM_ZERO) {
        Crossing.startFromZero(matrix, side);
      }
    }
    return new Crossing(
        pair.first(),
        pair.second(),
        matrix,
        Outlook.handicaps(outlooks[2 * index], outlooks[2 * index + 1]),
        Outlook.handicaps(before[0], before[1]));
  }

  private MovingSum atEnd(List<PauliTerm> operator, double cutoff, long bytes) {
    StringTable table = new StringTable(lastWires.length, bytes);
    int least = Integer.MAX_VALUE;
    for (PauliTerm term : operator) {
      int[] support = term.pauli().support();
      int[] letters = new int[support.length];
      int handicap = 0;
      for (int i = 0; i < support.length; i++) {
        letters[i] = LETTERS.indexOf(term.pauli().at(support[i]).name());
        handicap += outlooks[lastWires[support[i]]].handicap(letters[i]);
      }
      table.add(support, letters, term.coefficient(), handicap);
      least = Math.min(least, handicap);
    }
    return new MovingSum(table, new Truncation(cutoff, least));
  }
}
