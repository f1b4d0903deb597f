package dev.trotterbench.exact;

import dev.trotterbench.common.VectorApi;
import java.util.Optional;

/** Chooses the kernel. The choice changes the speed and never a result. */
final class Kernels {
  static final Kernel SCALAR = new ScalarKernel();
  private static final Kernel SINGLE_LANE = new SingleLaneKernel();

  /**
   * Until the JIT has compiled them, Vector API calls are far slower than scalar code. At about
   * this many visits of a coefficient, a fresh JVM needs hundreds of circuits to earn that back.
   */
  private static final double MIN_VECTOR_VISITS = 5e4;

  private Kernels() {}

  static Kernel choose(int cells, double visits) {
    if (cells == 1) {
      return SINGLE_LANE;
    }
    return visits >= MIN_VECTOR_VISITS ? vector().orElse(SCALAR) : SCALAR;
  }

  /** The Vector API kernel, if this JVM can run it at speed. */
  static Optional<Kernel> vector() {
    return Loaded.VECTOR;
  }

  /** Keeps small runs from loading the Vector API at all. */
  private static final class Loaded {
    static final Optional<Kernel> VECTOR = VectorApi.load(Kernel.class, "VectorTileKernel");
  }
}
