package dev.trotterbench.evolution;

import dev.trotterbench.common.Cancellation;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.decomposition.eig.SymmetricQRAlgorithmDecomposition_DDRM;
import org.ejml.dense.row.decomposition.hessenberg.TridiagonalDecompositionHouseholder_DDRM;

/**
 * The eigensystem of a Hermitian matrix A + iB. EJML solves only real ones, so unless B is zero it
 * is given [A −B; B A], which has each eigenvalue twice.
 */
final class Eigensystem {
  /** EJML's test of convergence is relative to the diagonal, so that is moved away from zero. */
  private static final double SHIFT = 2;

  private final SymmetricQRAlgorithmDecomposition_DDRM solver;
  private final int size;
  private final double[] values;

  private Eigensystem(ZMatrixRMaj matrix, boolean withVectors) {
    Cancellation.check();
    size = matrix.numRows;
    DMatrixRMaj real = realForm(matrix);
    double scale = scale(real);
    for (int i = 0; i < real.data.length; i++) {
      real.data[i] = real.data[i] / scale + (i % (real.numRows + 1) == 0 ? SHIFT : 0);
    }
    solver =
        new SymmetricQRAlgorithmDecomposition_DDRM(
            new TridiagonalDecompositionHouseholder_DDRM(), withVectors);
    if (!solver.decompose(real)) {
      throw new IllegalStateException("the QR algorithm did not converge");
    }
    values = new double[real.numRows];
    for (int i = 0; i < values.length; i++) {
      values[i] = (solver.getEigenvalue(i).real - SHIFT) * scale;
    }
  }

  /** Of the matrix's Hermitian part. */
  static Eigensystem of(ZMatrixRMaj matrix) {
    return new Eigensystem(matrix, true);
  }

  /** Of the matrix's Hermitian part, in no order, each once or twice. */
  static double[] valuesOf(ZMatrixRMaj matrix) {
    return new Eigensystem(matrix, false).values;
  }

  double[] values() {
    return values;
  }

  /** The matrix M, with a column for each of {@link #values}, for which f(H) = M f(values) M†. */
  ZMatrixRMaj modes() {
    ZMatrixRMaj modes = new ZMatrixRMaj(size, values.length);
    boolean doubled = values.length > size;
    double weight = doubled ? Math.sqrt(0.5) : 1;
    for (int mode = 0; mode < values.length; mode++) {
      double[] vector = solver.getEigenVector(mode).data;
      for (int row = 0; row < size; row++) {
        modes.set(row, mode, weight * vector[row], doubled ? weight * vector[size + row] : 0);
      }
    }
    return modes;
  }

  private static DMatrixRMaj realForm(ZMatrixRMaj matrix) {
    int size = matrix.numRows;
    boolean complex = false;
    for (int i = 1; i < 2 * size * size; i += 2) {
      complex |= matrix.data[i] != 0;
    }
    int realSize = complex ? 2 * size : size;
    DMatrixRMaj real = new DMatrixRMaj(realSize, realSize);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        double a = (matrix.getReal(i, j) + matrix.getReal(j, i)) / 2;
        real.unsafe_set(i, j, a);
        if (complex) {
          double b = (matrix.getImag(i, j) - matrix.getImag(j, i)) / 2;
          real.unsafe_set(size + i, size + j, a);
          real.unsafe_set(size + i, j, b);
          real.unsafe_set(i, size + j, -b);
        }
      }
    }
    return real;
  }

  /** A positive bound on the eigenvalues' magnitudes. */
  private static double scale(DMatrixRMaj matrix) {
    double bound = Double.MIN_NORMAL;
    for (int row = 0; row < matrix.numRows; row++) {
      double sum = 0;
      for (int column = 0; column < matrix.numCols; column++) {
        sum += Math.abs(matrix.unsafe_get(row, column));
      }
      bound = Math.max(bound, sum);
    }
    return bound;
  }
}
