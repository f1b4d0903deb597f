package dev.trotterbench.jobs.claims;

/** The results lack rows that a claim is about. */
final class MissingRowsException extends RuntimeException {
  private static final long serialVersionUID = 1L;
}
