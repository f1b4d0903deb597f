package dev.trotterbench.propagation;

import dev.trotterbench.circuit.Gate;
import dev.trotterbench.circuit.GateKind;
import dev.trotterbench.circuit.Instruction;
import dev.trotterbench.noise.OneQubitChannel;
import dev.trotterbench.noise.TwoQubitDepolarizing;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * A run of gates and channels on one pair of qubits, which strings cross in a single pass.
 *
 * <p>A string's two letters on the pair are a number below 16, as in the table of gates: two bits
 * for each qubit, the first qubit's lowest, with 0 for I, 1 for X, 2 for Z and 3 for Y.
 */
record FusedPair(int first, int second, List<Instruction> instructions) {
  static final int STRINGS = 16;

  /**
   * For a gate that starts on the first qubit, and on the second: the string whose expectation each
   * string takes over, negated if the sign changes. A rotation's are those of its quarter turn.
   */
  private static final Map<GateKind, int[][]> SOURCES = new EnumMap<>(GateKind.class);

  static {
    for (GateKind kind : GateKind.values()) {
      int own = (1 << (2 * kind.row().qubits())) - 1;
      double[] numbers = IntStream.rangeClosed(0, own).asDoubleStream().toArray();
      kind.row().transform(Math.PI / 2, numbers);
      int[][] sources = new int[2][STRINGS];
      for (int string = 0; string < STRINGS; string++) {
        int signed = (int) Math.round(numbers[string & own]);
        int source = Math.abs(signed) | (string & ~own);
        sources[0][string] = signed < 0 ? -source : source;
        sources[1][swapped(string)] = signed < 0 ? -swapped(source) : swapped(source);
      }
      SOURCES.put(kind, sources);
    }
  }

  /**
   * Cuts a circuit into pairs, in an order in which they can act. Every qubit gets one, if need be
   * with a spare qubit whose number is {@code qubits}.
   */
  static List<FusedPair> of(int qubits, List<? extends Instruction> instructions) {
    List<FusedPair> pairs = new ArrayList<>();
    FusedPair[] latest = new FusedPair[qubits];
    for (int qubit = 0; qubit < qubits; qubit++) {
      latest[qubit] = new FusedPair(qubit, qubits, new ArrayList<>());
    }
    for (Instruction instruction : instructions) {
      int one = instruction.qubit();
      int other = instruction.target();
      if (one != other && !latest[one].isSameAs(latest[other])) {
        FusedPair pair = new FusedPair(one, other, new ArrayList<>());
        for (int qubit : new int[] {one, other}) {
          if (latest[qubit].second == qubits) {
            pair.instructions.addAll(latest[qubit].instructions);
          }
          latest[qubit] = pair;
        }
        pairs.add(pair);
      }
      latest[one].instructions.add(instruction);
    }
    for (FusedPair alone : latest) {
      if (alone.second == qubits) {
        pairs.add(alone);
      }
    }
    return pairs;
  }

  @SuppressWarnings("ReferenceEquality") // Equal pairs at two places are not the same pair.
  private boolean isSameAs(FusedPair other) {
    return other == this;
  }

  static int swapped(int string) {
    return string >> 2 | (string & 3) << 2;
  }

  /** By string after the pair and string before it: the share of expectation that passes. */
  double[][] matrix() {
    double[][] matrix = new double[STRINGS][STRINGS];
    for (int string = 0; string < STRINGS; string++) {
      matrix[string][string] = 1;
    }
    apply(matrix);
    return matrix;
  }

  /** Takes expectations through the pair. Each string has a row, and each state a column. */
  void apply(double[][] rows) {
    for (Instruction instruction : instructions) {
      int side = instruction.qubit() == first ? 0 : 1;
      if (instruction instanceof OneQubitChannel channel) {
        for (int string = 1; string < STRINGS; string++) {
          int letter = (string >> (2 * side)) & 3;
          if (letter != 0) {
            scale(rows[string], letter == 2 ? channel.zFactor() : channel.xyFactor());
          }
        }
      } else if (instruction instanceof TwoQubitDepolarizing channel) {
        for (int string = 1; string < STRINGS; string++) {
          scale(rows[string], 1 - channel.rate());
        }
      } else if (instruction instanceof Gate gate) {
        int[] sources = Objects.requireNonNull(SOURCES.get(gate.kind()))[side];
        if (gate.isRotation()) {
          rotate(rows, sources, gate.angle());
        } else {
          permute(rows, sources);
        }
      } else {
        throw new IllegalArgumentException("cannot propagate through " + instruction);
      }
    }
  }

  private static void permute(double[][] rows, int[] sources) {
    double[][] before = rows.clone();
    for (int string = 1; string < STRINGS; string++) {
      rows[string] = before[Math.abs(sources[string])];
      if (sources[string] < 0) {
        scale(rows[string], -1);
      }
    }
  }

  private static void rotate(double[][] rows, int[] sources, double angle) {
    double cos = StrictMath.cos(angle);
    double sin = StrictMath.sin(angle);
    for (int string = 1; string < STRINGS; string++) {
      int partner = Math.abs(sources[string]);
      if (partner > string) {
        double signedSin = sources[string] < 0 ? -sin : sin;
        double[] one = rows[string];
        double[] other = rows[partner];
        for (int i = 0; i < one.length; i++) {
          double old = one[i];
          one[i] = cos * old + signedSin * other[i];
          other[i] = cos * other[i] - signedSin * old;
        }
      }
    }
  }

  private static void scale(double[] row, double factor) {
    for (int i = 0; i < row.length; i++) {
      row[i] *= factor;
    }
  }
}
