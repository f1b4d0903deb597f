package dev.trotterbench.qasm;

import java.util.Locale;

/**
 * How large a circuit file may be. A small heap lowers the limits, so that it is never exhausted.
 */
public final class QasmLimits {
  private static final long HEAP = Runtime.getRuntime().maxMemory();
  private static final int MOST_BYTES = 256 << 20;
  private static final int MOST_GATES = 10_000_000;
  private static final int MOST_ANCILLAS = 50_000;

  public static final int BYTES = (int) Math.min(MOST_BYTES, HEAP / 16);

  /** After every definition is expanded. */
  static final int GATES = (int) Math.min(MOST_GATES, HEAP / 250);

  /** That gates act on. Checking a circuit takes memory in the square of its qubits. */
  static final int ANCILLAS = (int) Math.min(MOST_ANCILLAS, Math.sqrt(HEAP / 4.0));

  private QasmLimits() {}

  public static String tooManyBytes() {
    return "the circuit is past the limit of "
        + (BYTES >> 20)
        + " MiB"
        + forThisHeap(BYTES < MOST_BYTES);
  }

  static String tooManyGates() {
    return String.format(Locale.ROOT, "the circuit expands past the limit of %,d gates", GATES)
        + forThisHeap(GATES < MOST_GATES);
  }

  static String tooManyAncillas(int ancillas) {
    return String.format(
            Locale.ROOT,
            "the circuit acts on %,d qubits beyond its Hamiltonian's, past the limit of %,d",
            ancillas,
            ANCILLAS)
        + forThisHeap(ANCILLAS < MOST_ANCILLAS);
  }

  private static String forThisHeap(boolean lowered) {
    return lowered ? " for this heap" : "";
  }
}
