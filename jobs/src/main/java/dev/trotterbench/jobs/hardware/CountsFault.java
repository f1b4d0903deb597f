package dev.trotterbench.jobs.hardware;

/** What is wrong with a counts file. {@link CountsReader} adds the file's name. */
final class CountsFault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  CountsFault(String cause) {
    super(cause);
  }

  CountsFault(String cause, Throwable reason) {
    super(cause, reason);
  }
}
