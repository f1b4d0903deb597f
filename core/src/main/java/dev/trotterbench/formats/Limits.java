package dev.trotterbench.formats;

import dev.trotterbench.common.BadInputException;
import java.util.Locale;

/** How large an input may be. Each limit is checked before the memory for it is taken. */
public final class Limits {
  /** Of a file, and of all that it unpacks to. */
  static final int BYTES = 512 << 20;

  static final int TERMS = 10_000_000;
  static final int QUBITS = 100_000;

  /** Terms times qubits. A letter takes two bits, so this is 1 GB of strings. */
  static final long LETTERS = 4_000_000_000L;

  static final int ORBITALS = 500;

  /** Of brackets, and of the groups in an HDF5 file. */
  static final int NESTING = 32;

  /** Of gzip and zip files inside each other. */
  static final int ARCHIVE_NESTING = 4;

  /** Of the members of a zip file, and of the objects in an HDF5 file. */
  static final int MEMBERS = 100_000;

  static final int TITLE_LINES = 100;

  private Limits() {}

  /** Refuses a Hamiltonian of this size. The source starts the message. */
  public static void check(String source, long terms, long qubits) {
    if (qubits > QUBITS) {
      throw new BadInputException(source + ": " + exceeded(QUBITS, "qubits"));
    }
    if (terms > TERMS) {
      throw new BadInputException(source + ": " + exceeded(TERMS, "terms"));
    }
    if (terms * qubits > LETTERS) {
      throw new BadInputException(source + ": " + exceeded(LETTERS, "letters (terms × qubits)"));
    }
  }

  static String exceeded(long limit, String unit) {
    return String.format(Locale.ROOT, "more than the limit of %,d %s", limit, unit);
  }
}
