package dev.trotterbench.hamiltonian.fermion;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.pauli.PauliString;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;

/**
 * A mapping from fermionic modes to as many qubits. In each of them qubit k holds the parity of a
 * run of modes that ends at k, so they differ only in where the runs begin.
 */
public enum Mapping {
  /** Jordan–Wigner: a qubit holds its own mode. */
  JW,
  /** Bravyi–Kitaev: the runs of a Fenwick tree, as in OpenFermion's {@code bravyi_kitaev}. */
  BK,
  /** Every run begins at mode 0. No qubit is tapered off. */
  PARITY;

  public static Mapping named(String name) {
    for (Mapping mapping : values()) {
      if (mapping.label().equalsIgnoreCase(name)) {
        return mapping;
      }
    }
    throw new BadInputException("unknown mapping '" + name + "'; choose from jw, bk, parity");
  }

  /** The name in flags and result rows. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The basis state with these modes occupied, as a bit string with qubit 0 on the right. */
  public String encode(BitSet occupied, int modes) {
    int[] occupiedBelow = new int[modes + 1];
    StringBuilder bits = new StringBuilder(modes);
    for (int qubit = 0; qubit < modes; qubit++) {
      occupiedBelow[qubit + 1] = occupiedBelow[qubit] + (occupied.get(qubit) ? 1 : 0);
      bits.append((occupiedBelow[qubit + 1] - occupiedBelow[firstMode(qubit)]) % 2);
    }
    return bits.reverse().toString();
  }

  /** The Majorana operator a + a† of a mode. */
  PauliString evenMajorana(int mode, int modes) {
    return majorana(mode, modes, mode - 1);
  }

  /** The Majorana operator i(a† − a) of a mode. */
  PauliString oddMajorana(int mode, int modes) {
    return majorana(mode, modes, mode);
  }

  /** Flips every qubit that holds the mode, and reads the parity of the modes up to the last. */
  private PauliString majorana(int mode, int modes, int lastCountedMode) {
    int[] qubits = new int[modes];
    Pauli[] letters = new Pauli[modes];
    int count = 0;
    for (int qubit = mode; qubit < modes; qubit++) {
      if (firstMode(qubit) <= mode) {
        qubits[count] = qubit;
        letters[count++] = qubit == lastCountedMode ? Pauli.Y : Pauli.X;
      }
    }
    for (int qubit = lastCountedMode; qubit >= 0; qubit = firstMode(qubit) - 1) {
      if (qubit != mode) {
        qubits[count] = qubit;
        letters[count++] = Pauli.Z;
      }
    }
    return PauliString.sparse(modes, Arrays.copyOf(qubits, count), letters);
  }

  /** The qubit holds the parity of the modes from this one up to its own number. */
  public int firstMode(int qubit) {
    return switch (this) {
      case JW -> qubit;
      case BK -> qubit & (qubit + 1);
      case PARITY -> 0;
    };
  }
}
