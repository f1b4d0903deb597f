package dev.trotterbench.formats.terms;

import dev.trotterbench.formats.scan.Cursor;
import dev.trotterbench.formats.scan.Limit;
import dev.trotterbench.hamiltonian.fermion.LadderSum;
import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.pauli.PauliString;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A Pauli string as a file gives it, before the Hamiltonian's width is known: a dense label such as
 * XIZ, or indexed factors such as X2 Z0. A fermionic file gives a product of ladder operators in
 * its place. It takes memory in proportion to its text.
 */
public final class Operator {
  public static final Operator IDENTITY = new Operator(null, new int[0], false);

  private static final Pauli[] LETTERS = Pauli.values();

  private final @Nullable PauliString dense;

  /** Ladder operators, or else ascending: 4 × the qubit + the place of its letter in IXYZ. */
  private final int[] factors;

  private final boolean fermionic;

  private Operator(@Nullable PauliString dense, int[] factors, boolean fermionic) {
    this.fermionic = fermionic;
    this.dense = dense;
    this.factors = factors;
  }

  public static Operator dense(PauliString label) {
    return new Operator(label, IDENTITY.factors, false);
  }

  /** The ladder operators are numbered as {@link LadderSum} takes them. */
  static Operator fermionic(int[] ladders) {
    return new Operator(null, ladders, true);
  }

  /** The place of a letter of either case in IXYZ, or −1. */
  public static int letterCode(char letter) {
    return switch (letter) {
      case 'I', 'i' -> 0;
      case 'X', 'x' -> 1;
      case 'Y', 'y' -> 2;
      case 'Z', 'z' -> 3;
      default -> -1;
    };
  }

  public boolean isDense() {
    return dense != null;
  }

  boolean isFermionic() {
    return fermionic;
  }

  /** Empty for the identity. */
  int[] ladders() {
    return fermionic ? factors : IDENTITY.factors;
  }

  /** A dense label as read from its other end. Indexed factors have no ends. */
  Operator mirrored() {
    return dense == null
        ? this
        : dense(PauliString.parse(new StringBuilder(dense.toString()).reverse().toString()));
  }

  boolean isIdentity() {
    return dense != null
        ? dense.isIdentity()
        : !fermionic && Arrays.stream(factors).allMatch(f -> f % 4 == 0);
  }

  /** The least width that holds it. A named identity, as in I5, counts. */
  public int qubits() {
    if (dense != null) {
      return dense.qubits();
    }
    if (fermionic) {
      return Arrays.stream(factors).max().orElse(0) / 2 + 1;
    }
    return factors.length == 0 ? 0 : factors[factors.length - 1] / 4 + 1;
  }

  PauliString on(int qubits) {
    if (dense != null) {
      return dense.qubits() == qubits ? dense : dense.widenedTo(qubits);
    }
    int[] positions = new int[factors.length];
    Pauli[] letters = new Pauli[factors.length];
    for (int i = 0; i < factors.length; i++) {
      positions[i] = factors[i] / 4;
      letters[i] = LETTERS[factors[i] % 4];
    }
    return PauliString.sparse(qubits, positions, letters);
  }

  /** Gathers indexed factors. Refusals name the line of the cursor. */
  public static final class Builder {
    private final Cursor place;
    private int[] factors = new int[8];
    private int count;

    public Builder(Cursor place) {
      this.place = place;
    }

    public void add(int letterCode, int qubit) {
      Limit.QUBITS.check(Math.max(qubit, count) + 1L, place);
      if (count == factors.length) {
        factors = Arrays.copyOf(factors, 2 * count);
      }
      factors[count++] = 4 * qubit + letterCode;
    }

    public Operator build() {
      int[] sorted = Arrays.copyOf(factors, count);
      Arrays.sort(sorted);
      for (int i = 1; i < count; i++) {
        if (sorted[i] / 4 == sorted[i - 1] / 4) {
          throw place.refusal("qubit " + sorted[i] / 4 + " is named twice in one term");
        }
      }
      return new Operator(null, sorted, false);
    }
  }
}
