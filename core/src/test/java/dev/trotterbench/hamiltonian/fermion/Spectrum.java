package dev.trotterbench.hamiltonian.fermion;

import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.pauli.PauliTerm;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/** Energies of a real Hamiltonian of up to 30 qubits, by plain diagonalization. */
public final class Spectrum {
  private static final int ALPHA_MODES = 0x55555555;

  private Spectrum() {}

  /** The lowest energy with that many electrons of each spin. */
  public static double groundEnergy(NamedHamiltonian named, int alpha, int beta) {
    int qubits = named.hamiltonian().qubits();
    Map<Long, Integer> rows = new HashMap<>();
    for (int modes = 0; modes < 1 << qubits; modes++) {
      if (Integer.bitCount(modes & ALPHA_MODES) == alpha
          && Integer.bitCount(modes & ~ALPHA_MODES) == beta) {
        String bits =
            Mapping.named(named.mapping()).encode(BitSet.valueOf(new long[] {modes}), qubits);
        rows.put(Long.parseLong(bits, 2), rows.size());
      }
    }
    return lowest(named.hamiltonian(), rows);
  }

  /** The lowest energy of all. */
  public static double groundEnergy(Hamiltonian hamiltonian) {
    Map<Long, Integer> rows = new HashMap<>();
    for (int state = 0; state < 1 << hamiltonian.qubits(); state++) {
      rows.put((long) state, state);
    }
    return lowest(hamiltonian, rows);
  }

  public static double hartreeFockEnergy(NamedHamiltonian named) {
    return lowest(named.hamiltonian(), Map.of(Long.parseLong(named.hartreeFock(), 2), 0));
  }

  private static double lowest(Hamiltonian hamiltonian, Map<Long, Integer> rows) {
    DMatrixRMaj matrix = new DMatrixRMaj(rows.size(), rows.size());
    for (PauliTerm term : hamiltonian.allTerms()) {
      long x = term.pauli().xWord(0);
      long z = term.pauli().zWord(0);
      if (Long.bitCount(x & z) % 2 != 0) {
        throw new IllegalArgumentException(term.pauli() + " is imaginary");
      }
      rows.forEach(
          (state, column) -> {
            Integer row = rows.get(state ^ x);
            int signs = Long.bitCount(x & z) / 2 + Long.bitCount(state & z);
            if (row != null) {
              matrix.add(row, column, signs % 2 == 0 ? term.coefficient() : -term.coefficient());
            }
          });
    }
    var eigen = DecompositionFactory_DDRM.eig(rows.size(), false, true);
    eigen.decompose(matrix);
    double lowest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < rows.size(); i++) {
      lowest = Math.min(lowest, eigen.getEigenvalue(i).real);
    }
    return lowest;
  }
}
