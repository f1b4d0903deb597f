package dev.trotterbench.evolution;

import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.simulation.statevector.RealPauli;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Computes the entries of a Hamiltonian's matrix on demand. The matrix is real and symmetric, since
 * a state's real and imaginary parts have a row each. Terms that flip the same qubits make a group,
 * and each group gives one entry in every row.
 */
final class TermGroups {
  /** An entry this much smaller than its terms is what rounding leaves when they cancel. */
  private static final double CANCELLED = 0x1p-50;

  private final int[] flips;
  private final int[] starts;
  private final double[] noise;
  private final int[] masks;
  private final long[] coefficientBits;

  TermGroups(Hamiltonian hamiltonian) {
    Map<Long, List<PauliTerm>> groups = new TreeMap<>();
    for (PauliTerm term : hamiltonian.terms()) {
      groups.computeIfAbsent(RealPauli.of(term.pauli()).x(), x -> new ArrayList<>()).add(term);
    }
    flips = new int[groups.size()];
    starts = new int[groups.size() + 1];
    noise = new double[groups.size()];
    masks = new int[hamiltonian.terms().size()];
    coefficientBits = new long[masks.length];
    int group = 0;
    int count = 0;
    for (List<PauliTerm> terms : groups.values()) {
      for (PauliTerm term : terms) {
        RealPauli pauli = RealPauli.of(term.pauli());
        flips[group] = (int) pauli.x();
        noise[group] += CANCELLED * term.magnitude();
        masks[count] = (int) pauli.z();
        coefficientBits[count++] = Double.doubleToRawLongBits(pauli.sign() * term.coefficient());
      }
      starts[++group] = count;
    }
  }

  /** Whether every term has an even number of Ys. */
  static boolean isReal(Hamiltonian hamiltonian) {
    for (PauliTerm term : hamiltonian.terms()) {
      if (Long.bitCount(term.pauli().xWord(0) & term.pauli().zWord(0)) % 2 != 0) {
        return false;
      }
    }
    return true;
  }

  int size() {
    return flips.length;
  }

  /** The column of the group's entry in a row. */
  int column(int group, int row) {
    return row ^ flips[group];
  }

  /** The group's entry in a row; exactly 0 where its terms cancel. */
  double entry(int group, int row) {
    double sum = 0;
    for (int term = starts[group]; term < starts[group + 1]; term++) {
      long sign = (long) Integer.bitCount(masks[term] & row) << 63;
      sum += Double.longBitsToDouble(coefficientBits[term] ^ sign);
    }
    return Math.abs(sum) > noise[group] ? sum : 0;
  }
}
