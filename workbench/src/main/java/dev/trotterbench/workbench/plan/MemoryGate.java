package dev.trotterbench.workbench.plan;

import dev.trotterbench.common.Amounts;
import dev.trotterbench.common.Cancellation;
import dev.trotterbench.common.Cost;
import dev.trotterbench.hamiltonian.Hamiltonian;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/**
 * Shares one JVM's heap among its tasks by their estimates. A large task waits for room, where a
 * fixed share per core would refuse it, and one that could never fit is refused before it starts.
 */
public final class MemoryGate {
  private static final long MEBIBYTE = 1 << 20;

  /** What Spark and the rows in flight need beside the tasks. */
  private static final long RESERVED_BYTES = 256 * MEBIBYTE;

  private static final Semaphore FREE_MEBIBYTES =
      new Semaphore((int) (capacity() / MEBIBYTE), true);

  private MemoryGate() {}

  /** What tasks may use of this JVM's heap. */
  public static long capacity() {
    return capacity(Runtime.getRuntime().maxMemory());
  }

  /** What tasks may use of a heap of the given size. A large array must fit the old generation. */
  public static long capacity(long heapBytes) {
    return Math.max(heapBytes / 4, Math.min(heapBytes / 3 * 2, heapBytes - RESERVED_BYTES));
  }

  /** Why work on the Hamiltonian cannot be done in this much memory, if it cannot. */
  public static Optional<String> refusal(Hamiltonian hamiltonian, Cost cost, long availableBytes) {
    return cost.bytes() <= availableBytes
        ? Optional.empty()
        : Optional.of(
            "%d qubits and %s would need %s of memory, and %s is available"
                .formatted(
                    hamiltonian.qubits(),
                    Amounts.count(hamiltonian.terms().size(), "term"),
                    Amounts.bytes(cost.bytes()),
                    Amounts.bytes((double) availableBytes)));
  }

  /** Waits until so many bytes are free. They must not be more than the {@link #capacity}. */
  public static <T> T run(long bytes, Supplier<T> work) {
    int mebibytes = (int) (bytes / MEBIBYTE);
    try {
      FREE_MEBIBYTES.acquire(mebibytes);
    } catch (InterruptedException e) {
      throw Cancellation.after(e);
    }
    try {
      return work.get();
    } finally {
      FREE_MEBIBYTES.release(mebibytes);
    }
  }
}
