package dev.trotterbench.simulation;

import dev.trotterbench.circuit.Gate;
import dev.trotterbench.circuit.Instruction;
import dev.trotterbench.common.BadInputException;
import dev.trotterbench.common.Cancellation;
import dev.trotterbench.common.Resources;
import dev.trotterbench.common.Workers;
import dev.trotterbench.noise.NoisyCircuit;
import dev.trotterbench.noise.TwoQubitDepolarizing;
import dev.trotterbench.state.BlochVector;
import dev.trotterbench.state.StateVector;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * The state fidelity of a noisy circuit in which few qubits are busy at a time, such as a chain of
 * CNOTs, without the 4^n numbers of its density matrix ρ.
 *
 * <p>The vector ρψ is built up qubit by qubit. A qubit is open from its first two-qubit instruction
 * to its last, and then its part of ρ is applied to ψ. So what is kept is a sum, over the Pauli
 * strings of the open qubits, of the string times a vector. With at most w qubits open, time and
 * memory grow as 4^w · 2^n.
 */
final class ShallowCircuit {
  /** The target is a vector like the others, with each outcome's real and imaginary part. */
  private final double[] target;

  private final long bytes;
  private final List<Integer> open = new ArrayList<>();
  private double[][] vectors;

  /**
   * {@code weights[v][s]} is that of vector v beside string s. A string has two bits for each open
   * qubit, which index a {@link BlochVector}.
   */
  private double[][] weights = {{1}};

  private ShallowCircuit(StateVector state, long bytes) {
    this.bytes = bytes;
    target = new double[2 << state.qubits()];
    Arrays.setAll(target, i -> i % 2 == 0 ? state.real(i / 2) : state.imaginary(i / 2));
    vectors = new double[][] {target};
  }

  static double fidelity(NoisyCircuit circuit, StateVector target, Resources resources) {
    // Each qubit's instructions, so that those on it alone can wait, or go ahead of their turn.
    List<Deque<Instruction>> waiting = new ArrayList<>();
    for (int qubit = 0; qubit < circuit.qubits(); qubit++) {
      waiting.add(new ArrayDeque<>());
    }
    List<Instruction> onPairs = new ArrayList<>();
    for (Instruction instruction : circuit.instructions()) {
      waiting.get(instruction.qubit()).add(instruction);
      if (instruction.isOnTwoQubits()) {
        waiting.get(instruction.target()).add(instruction);
        onPairs.add(instruction);
      }
    }
    ShallowCircuit sum = new ShallowCircuit(target, resources.bytes());
    boolean[] closed = new boolean[circuit.qubits()];
    for (Instruction pair : onPairs) {
      List<Integer> both = List.of(pair.qubit(), pair.target());
      both.forEach(qubit -> sum.runAlone(qubit, waiting.get(qubit)));
      sum.applyToPair(pair);
      for (int qubit : both) {
        waiting.get(qubit).remove();
        closed[qubit] = sum.closeIfDone(qubit, waiting.get(qubit));
      }
    }
    for (int qubit = 0; qubit < closed.length; qubit++) {
      if (!closed[qubit]) {
        sum.closeIfDone(qubit, waiting.get(qubit));
      }
    }
    return sum.overlap();
  }

  /** Opens the qubit if need be, and runs its instructions up to the next on two qubits. */
  private void runAlone(int qubit, Deque<Instruction> waiting) {
    if (!open.contains(qubit)) {
      open(qubit);
    }
    int shift = 2 * open.indexOf(qubit);
    while (!waiting.isEmpty() && !waiting.element().isOnTwoQubits()) {
      Instruction instruction = waiting.remove();
      for (double[] row : weights) {
        Cancellation.check();

        for (int string = 0; string < row.length; string++) {
          if ((string >> shift & 3) == 0) {
            applyToLetters(instruction, row, string, 1 << shift);
          }
        }
      }
    }
  }

  private static void applyToLetters(Instruction instruction, double[] row, int first, int stride) {
    double[] letters = new double[4];
    Arrays.setAll(letters, letter -> row[first + letter * stride]);
    BlochVector.apply(instruction, letters);
    for (int letter = 0; letter < letters.length; letter++) {
      row[first + letter * stride] = letters[letter];
    }
  }

  /** |0⟩ is (I + Z)/2. The halves are applied when a qubit closes. */
  private void open(int qubit) {
    double strings = 4.0 * weights[0].length;
    if (Double.BYTES * strings * (target.length / 2.0 + 2 * vectors.length) > bytes
        || strings > Integer.MAX_VALUE) {
      throw new BadInputException(
          "the preparation entangles %s qubits at a time, too many for the memory of its control"
              .formatted(open.size() + 1));
    }
    open.add(qubit);
    for (int vector = 0; vector < weights.length; vector++) {
      double[] old = weights[vector];
      weights[vector] = Arrays.copyOf(old, 4 * old.length);
      System.arraycopy(old, 0, weights[vector], BlochVector.Z * old.length, old.length);
    }
  }

  private void applyToPair(Instruction instruction) {
    int first = 2 * open.indexOf(instruction.qubit());
    int second = 2 * open.indexOf(instruction.target());
    for (double[] row : weights) {
      Cancellation.check();

      for (int string = 0; string < row.length; string++) {
        boolean isIdentityOnPair = (string & (3 << first | 3 << second)) == 0;
        if (instruction instanceof TwoQubitDepolarizing channel) {
          row[string] *= isIdentityOnPair ? 1 : 1 - channel.rate();
        } else if (isIdentityOnPair) {
          applyToLetterPairs((Gate) instruction, row, string, first, second);
        }
      }
    }
  }

  private static void applyToLetterPairs(Gate gate, double[] row, int rest, int first, int second) {
    double[] pairs = new double[16];
    Arrays.setAll(pairs, pair -> row[rest | ((pair & 3) << first) | ((pair >> 2) << second)]);
    gate.kind().row().transform(gate.angle(), pairs);
    for (int pair = 0; pair < pairs.length; pair++) {
      row[rest | ((pair & 3) << first) | ((pair >> 2) << second)] = pairs[pair];
    }
  }

  /** Applies the qubit's letters to the vectors, if nothing more will entangle it. */
  private boolean closeIfDone(int qubit, Deque<Instruction> waiting) {
    runAlone(qubit, waiting);
    if (!waiting.isEmpty()) {
      return false;
    }
    int shift = 2 * open.indexOf(qubit);
    open.remove(Integer.valueOf(qubit));
    double[][] sums = new double[weights[0].length / 4][];
    double[][] ones = new double[sums.length][sums.length];
    for (int rest = 0; rest < sums.length; rest++) {
      Cancellation.check();
      sums[rest] = new double[target.length];
      ones[rest][rest] = 1;
      int string = (rest >> shift << (shift + 2)) | (rest & ((1 << shift) - 1));
      for (int vector = 0; vector < vectors.length; vector++) {
        for (int letter = 0; letter < 4; letter++) {
          double weight = weights[vector][string | letter << shift];
          if (weight != 0) {
            addLetterTimes(vectors[vector], qubit, letter, weight, sums[rest]);
          }
        }
      }
    }
    vectors = sums;
    weights = ones;
    return true;
  }

  private void addLetterTimes(double[] vector, int qubit, int letter, double weight, double[] sum) {
    boolean isAncilla = qubit >= Integer.numberOfTrailingZeros(target.length) - 1;
    if (isAncilla && letter != 0) {
      return;
    }
    // Y is i · X · Z, and multiplying by i is X · Z on the bit that tells real from imaginary.
    int phase = letter == BlochVector.Y ? 1 : 0;
    int flips = (letter & 1) << (qubit + 1) | phase;
    int signs = (letter >> 1) << (qubit + 1) | phase;
    double[] factors = isAncilla ? new double[] {weight} : new double[] {weight / 2, -weight / 2};
    Workers.ALONE.forRanges(
        vector.length,
        (first, end) -> {
          for (int slot = first; slot < end; slot++) {
            sum[slot ^ flips] += factors[Integer.bitCount(slot & signs) & 1] * vector[slot];
          }
        });
  }

  private double overlap() {
    double overlap = 0;
    for (int slot = 0; slot < target.length; slot++) {
      overlap += target[slot] * vectors[0][slot];
    }
    return overlap;
  }
}
