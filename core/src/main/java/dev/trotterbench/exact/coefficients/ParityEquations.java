package dev.trotterbench.exact.coefficients;

import dev.trotterbench.simulation.statevector.Subspace;
import java.util.Arrays;

/**
 * Linear equations over GF(2): which of up to 32 columns, each of 32 bits, add up to a given right
 * side? A solution has a bit for each column.
 */
final class ParityEquations {
  /** Each vector has a sum of columns in its high half, which elimination clears first. */
  private final Subspace augmented;

  ParityEquations(long[] columns) {
    long[] vectors = new long[columns.length];
    for (int i = 0; i < columns.length; i++) {
      vectors[i] = columns[i] << Integer.SIZE | 1L << i;
    }
    augmented = Subspace.of(vectors);
  }

  /** A solution, or a number that fails {@link #isSolution}. It is linear in the right side. */
  long solve(long rightSide) {
    return augmented.representative(rightSide << Integer.SIZE);
  }

  static boolean isSolution(long answer) {
    return answer >>> Integer.SIZE == 0;
  }

  /** A basis of the solutions for the right side 0. */
  long[] kernel() {
    long[] basis = augmented.basis();
    int found = 0;
    for (long vector : basis) {
      if (isSolution(vector)) {
        basis[found++] = vector;
      }
    }
    return Arrays.copyOf(basis, found);
  }
}
