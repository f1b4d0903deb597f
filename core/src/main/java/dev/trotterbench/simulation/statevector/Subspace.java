package dev.trotterbench.simulation.statevector;

import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.pauli.PauliTerm;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;

/**
 * An immutable space of 64-bit vectors under XOR. Operators whose X parts lie in it never leave one
 * of its cosets, so each coset is a block that can be simulated alone.
 */
public final class Subspace {
  public static final Subspace ZERO = new Subspace(new long[0]);

  /** No vector has the highest bit of an earlier one. */
  private final long[] basis;

  private Subspace(long[] basis) {
    this.basis = basis;
  }

  /** The span of the terms' X parts, on the lowest 64 qubits. */
  public static Subspace ofFlips(Hamiltonian hamiltonian) {
    Subspace span = ZERO;
    for (PauliTerm term : hamiltonian.terms()) {
      span = span.with(term.pauli().xWord(0));
    }
    return span;
  }

  /** The span of this space and the vector. Elements of this space keep their coordinates. */
  public Subspace with(long vector) {
    long rest = representative(vector);
    if (rest == 0) {
      return this;
    }
    long[] wider = Arrays.copyOf(basis, basis.length + 1);
    wider[basis.length] = rest;
    return new Subspace(wider);
  }

  /**
   * The space of all vectors of so many bits. Its basis is this one's, and then the lowest bits.
   */
  public Subspace completedTo(int bits) {
    Subspace whole = this;
    for (int bit = 0; bit < bits; bit++) {
      whole = whole.with(1L << bit);
    }
    return whole;
  }

  /** A space, and the number of the first vector that was left out of it. */
  public record Growth(Subspace span, int end) {}

  /** Adds the numbered vectors from the first on, while they are allowed and the rank fits. */
  public Growth grownTo(int maxRank, IntToLongFunction vectors, int first, IntPredicate allowed) {
    Subspace span = this;
    int end = first;
    for (; allowed.test(end); end++) {
      Subspace wider = span.with(vectors.applyAsLong(end));
      if (wider.rank() > maxRank) {
        break;
      }
      span = wider;
    }
    return new Growth(span, end);
  }

  /** The span of the vectors, the same as adding them to {@link #ZERO} one by one. */
  public static Subspace of(long... vectors) {
    long[] basis = new long[vectors.length];
    int rank = 0;
    for (long vector : vectors) {
      basis[rank] = reduce(vector, basis, rank);
      rank += basis[rank] == 0 ? 0 : 1;
    }
    return new Subspace(Arrays.copyOf(basis, rank));
  }

  /** The vectors that the bits of coordinates select. */
  public long[] basis() {
    return basis.clone();
  }

  public int rank() {
    return basis.length;
  }

  /** The one member of the vector's coset whose coordinates are 0. */
  public long representative(long vector) {
    return reduce(vector, basis, basis.length);
  }

  private static long reduce(long vector, long[] basis, int rank) {
    long rest = vector;
    for (int i = 0; i < rank; i++) {
      // The mask is all ones if the rest has this basis vector's highest bit.
      rest ^= basis[i] & (rest << Long.numberOfLeadingZeros(basis[i]) >> 63);
    }
    return rest;
  }

  /** The i for which the vector is {@code representative(vector) ^ element(i)}. */
  public long coordinates(long vector) {
    long rest = vector;
    long coordinates = 0;
    for (int i = 0; i < basis.length; i++) {
      if ((rest & Long.highestOneBit(basis[i])) != 0) {
        rest ^= basis[i];
        coordinates |= 1L << i;
      }
    }
    return coordinates;
  }

  public long element(long coordinates) {
    return sum(basis, coordinates);
  }

  /** The sum of the vectors that the bits of the selection pick. */
  public static long sum(long[] vectors, long selection) {
    long sum = 0;
    for (long rest = selection; rest != 0; rest &= rest - 1) {
      sum ^= vectors[Long.numberOfTrailingZeros(rest)];
    }
    return sum;
  }

  /** Every {@link #sum} of the vectors, indexed by its selection. */
  public static long[] sums(long[] vectors) {
    long[] sums = new long[1 << vectors.length];
    for (int bit = 0; bit < vectors.length; bit++) {
      for (int i = 0; i < 1 << bit; i++) {
        sums[(1 << bit) + i] = sums[i] ^ vectors[bit];
      }
    }
    return sums;
  }

  /** The same for vectors of 32 bits. */
  public static int[] sums(int[] vectors) {
    int[] sums = new int[1 << vectors.length];
    for (int bit = 0; bit < vectors.length; bit++) {
      for (int i = 0; i < 1 << bit; i++) {
        sums[(1 << bit) + i] = sums[i] ^ vectors[bit];
      }
    }
    return sums;
  }

  /** The mask m for which {@code |m & i|} and {@code |mask & element(i)|} have equal parity. */
  long restrict(long mask) {
    long restricted = 0;
    for (int i = 0; i < basis.length; i++) {
      restricted |= (Long.bitCount(mask & basis[i]) & 1L) << i;
    }
    return restricted;
  }
}
