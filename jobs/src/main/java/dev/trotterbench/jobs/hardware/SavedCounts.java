package dev.trotterbench.jobs.hardware;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The table in a counts file, with its outcomes still spelt as the file spells them.
 *
 * @param weights counts or probabilities
 * @param shots null if the file gives probabilities and not their number of shots
 */
record SavedCounts(Map<String, Double> weights, @Nullable Integer shots, Spelling spelling) {
  /** What the keys are. */
  enum Keys {
    /** Bit strings, rows or hexadecimal numbers, of the classical bits. */
    BITS,
    /**
     * Bit strings or rows: of the qubits that the file lists, else of the bits or of every qubit.
     */
    BITS_OR_QUBITS,
    INTEGERS_OF_BITS,
    INTEGERS_OF_QUBITS,
    INTEGERS_OF_EITHER
  }

  /**
   * What the file's form tells of its keys.
   *
   * @param order null if tools that write this form differ, and none is the usual one
   * @param assumedTool the usual tool, if others write the same form in another order
   * @param listedQubits those that a key is of, in order, if the file lists them
   */
  record Spelling(
      Keys keys,
      @Nullable BitOrder order,
      @Nullable String assumedTool,
      List<Integer> listedQubits) {
    static Spelling of(Keys keys, @Nullable BitOrder order) {
      return new Spelling(keys, order, null, List.of());
    }

    Spelling assuming(String tool) {
      return new Spelling(keys, order, tool, listedQubits);
    }
  }
}
