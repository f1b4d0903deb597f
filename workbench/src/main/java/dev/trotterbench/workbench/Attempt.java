package dev.trotterbench.workbench;

import dev.trotterbench.common.BadInputException;

/** What became of a request to the {@link Workbench}: its answer, or why there is none. */
public sealed interface Attempt<T> {
  /** The answer, or else the exception that a command would report. */
  T orThrow();

  /** The work was done. */
  record Done<T>(T answer) implements Attempt<T> {
    @Override
    public T orThrow() {
      return answer;
    }
  }

  /** Why work was not done. */
  enum Cause {
    /** The user can mend it, or another compiler's program failed. */
    BAD_INPUT,
    /** It would not fit this JVM's heap. */
    TOO_LARGE,
    /** Its thread was interrupted. */
    CANCELLED,
    /** A fault of ours, or of a plugin's. */
    FAULT
  }

  /** The work was not done. */
  record Failed<T>(Cause cause, Throwable thrown) implements Attempt<T> {
    /** One line for the user. */
    public String message() {
      return cause == Cause.FAULT ? thrown.toString() : String.valueOf(thrown.getMessage());
    }

    @Override
    public T orThrow() {
      if (thrown instanceof Error error) {
        throw error;
      }
      throw cause == Cause.TOO_LARGE
          ? new BadInputException(message(), thrown)
          : (RuntimeException) thrown;
    }
  }
}
