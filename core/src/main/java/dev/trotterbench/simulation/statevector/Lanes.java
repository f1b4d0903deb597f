package dev.trotterbench.simulation.statevector;

import dev.trotterbench.common.VectorApi;
import java.util.Optional;

/**
 * How many states lie side by side in one array, each as a lane, and the kernel that suits that
 * number. The kernel changes speed and no result.
 */
public final class Lanes {
  /** The number of lanes that runs fastest, and the most that there can be. */
  public static final int FULL = 8;

  /** The Vector API is slow until the JIT has compiled it. Fewer operations never repay that. */
  private static final double VECTOR_OPERATIONS = 5e7;

  private final int count;
  private final LaneKernel kernel;

  Lanes(int count, LaneKernel kernel) {
    this.count = count;
    this.kernel = kernel;
  }

  /** One, two or {@link #FULL} lanes, for about so many multiplications in all. */
  public static Lanes of(int count, double operations) {
    LaneKernel scalar = new ScalarLaneKernel(count);
    boolean worthVectors = count == FULL && operations > VECTOR_OPERATIONS;
    return new Lanes(count, worthVectors ? vectorKernel().orElse(scalar) : scalar);
  }

  /** The Vector API kernel, where the module is present and the JIT makes vector code of it. */
  static Optional<LaneKernel> vectorKernel() {
    return VectorApi.load(LaneKernel.class, "VectorLaneKernel");
  }

  public int count() {
    return count;
  }

  LaneKernel kernel() {
    return kernel;
  }
}
