package dev.trotterbench.formats;

import java.util.Map;

/** What the user says about a file where its content leaves a choice. */
public final class ReadOptions {
  private final Map<String, String> flags;

  private ReadOptions(Map<String, String> flags) {
    this.flags = Map.copyOf(flags);
  }

  public static ReadOptions of(Map<String, String> flags) {
    return new ReadOptions(flags);
  }

  boolean qubitZeroOnTheLeft() {
    return "left".equals(flags.get("qubit-order"));
  }
}
