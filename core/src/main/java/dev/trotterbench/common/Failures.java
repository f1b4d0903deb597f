package dev.trotterbench.common;

import java.util.Objects;

/** Shortens an exception from a library to one line for the user. */
public final class Failures {
  private Failures() {}

  public static String firstLine(Throwable failure) {
    String message = Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    return message.strip().lines().findFirst().orElse(failure.toString());
  }
}
