package dev.trotterbench.jobs.cli;

import java.io.PrintWriter;

/** Writes messages to standard error, one line each, whatever the user's text in them holds. */
record Messages(PrintWriter err) {
  void info(String message) {
    err.println(printable(message));
    err.flush();
  }

  void warning(String message) {
    info("warning: " + message);
  }

  void error(String message) {
    info("trotterbench: " + message);
  }

  /** Replaces line breaks and terminal escapes. */
  static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }
}
