package dev.trotterbench.exact.coefficients;

import dev.trotterbench.common.VectorApi;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Decides when a pass turns from its scalar kernel to the one on the Vector API. The choice changes
 * the speed and never a result.
 *
 * <p>Until the JIT has compiled them, Vector API calls are far slower than scalar code, and a JVM
 * pays most of a second for that with each kernel. So it turns to a vector kernel only when the
 * scalar one has lost about as much. That is counted in visits of a rotation to a string.
 */
public final class KernelChoice<T> {
  private final Class<T> kernel;
  private final AtomicLong visitsLeft;
  private boolean tried;
  private @Nullable T vectors;

  /** The vector kernel has the interface's name after "Vector", and is loaded only when needed. */
  public KernelChoice(Class<T> kernel, long scalarVisits) {
    this.kernel = kernel;
    visitsLeft = new AtomicLong(scalarVisits);
  }

  /** Counts some work, and gives the vector kernel if it is due and this JVM can run it. */
  public Optional<T> vectorsFor(double visits) {
    boolean due = visitsLeft.get() <= 0 || visitsLeft.addAndGet(-(long) visits) <= 0;
    return due ? loaded() : Optional.empty();
  }

  private synchronized Optional<T> loaded() {
    if (!tried) {
      vectors = VectorApi.load(kernel, "Vector" + kernel.getSimpleName()).orElse(null);
      tried = true;
    }
    return Optional.ofNullable(vectors);
  }
}
