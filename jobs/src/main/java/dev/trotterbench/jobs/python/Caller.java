package dev.trotterbench.jobs.python;

import java.util.List;

/** The Python thread that waits for one call. */
@FunctionalInterface
interface Caller {
  void send(String kind, Object value);

  default void warn(String message) {
    send("warning", message);
  }

  default void progress(long done, long total, String unit) {
    send("progress", List.of(done, total, unit));
  }
}
