package dev.trotterbench.evolution;

import dev.trotterbench.common.Cancellation;
import java.util.List;
import org.ejml.data.Complex_F64;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;

/**
 * Measures how far a unitary W is from the identity on the worst state. This diamond distance is
 * 2·sin(a/2) for the smallest arc a that holds W's eigenvalues, or 2 if a ≥ π.
 *
 * <p>An arc below π also holds the direction of Tr W. With that direction turned to 1, the Cayley
 * transform i(1 − W)/(1 + W) is Hermitian with the eigenvalues tan(θ/2). These rise with θ and are
 * well conditioned however small or degenerate the angles are.
 */
final class DiamondDistance {
  /** A larger tangent means an arc within 2e-6 of π, and so a distance within 1e-12 of 2. */
  private static final double TANGENT_LIMIT = 1e6;

  private DiamondDistance() {}

  /** For the diagonal blocks of W and its trace. */
  static double of(List<ZMatrixRMaj> blocks, Complex_F64 trace) {
    double direction = StrictMath.atan2(trace.imaginary, trace.real);
    double cos = StrictMath.cos(direction);
    double sin = StrictMath.sin(direction);
    double lowest = 0;
    double highest = 0;
    for (ZMatrixRMaj block : blocks) {
      Cancellation.check();
      // i(1 − W)/(1 + W) = 2i/(1 + W) − i, and the last term has no Hermitian part.
      ZMatrixRMaj cayley = block.copy();
      CommonOps_ZDRM.scale(cos, -sin, cayley);
      for (int i = 0; i < cayley.numRows; i++) {
        cayley.setReal(i, i, cayley.getReal(i, i) + 1);
      }
      if (!CommonOps_ZDRM.invert(cayley) || !isBounded(cayley)) {
        return 2;
      }
      CommonOps_ZDRM.scale(0, 2, cayley);
      for (double tangent : Eigensystem.valuesOf(cayley)) {
        lowest = Math.min(lowest, tangent);
        highest = Math.max(highest, tangent);
      }
      if (lowest * highest <= -1) {
        return 2;
      }
    }
    return 2 * StrictMath.sin(StrictMath.atan(highest) - StrictMath.atan(lowest));
  }

  private static boolean isBounded(ZMatrixRMaj matrix) {
    for (double part : matrix.data) {
      if (!(Math.abs(part) < TANGENT_LIMIT)) {
        return false;
      }
    }
    return true;
  }
}
