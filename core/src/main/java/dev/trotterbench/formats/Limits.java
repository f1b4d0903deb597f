package dev.trotterbench.formats;

import dev.trotterbench.common.Supported;
import dev.trotterbench.formats.scan.Limit;

/**
 * Holds a generated Hamiltonian, such as a model's, to the same limits on size as one that is read
 * from a file.
 */
@Supported
public final class Limits {
  private Limits() {}

  /** Refuses a Hamiltonian of this size. The source starts the message. */
  public static void check(String source, long terms, long qubits) {
    Limit.checkSize(source, terms, qubits);
  }
}
