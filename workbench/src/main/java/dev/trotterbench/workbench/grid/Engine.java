package dev.trotterbench.workbench.grid;

import dev.trotterbench.common.BadInputException;
import java.util.Locale;

/** How a cell's outcomes are obtained. */
public enum Engine {
  /** Chosen for each cell by cost and memory. */
  AUTO,
  EXACT,
  TRAJECTORY,
  /** Gate counts and Trotter error only. */
  NONE;

  private final String word = name().toLowerCase(Locale.ROOT);

  public static Engine requestedAt(Point point) {
    return named(point.get(Axes.ENGINE));
  }

  static Engine named(String name) {
    for (Engine engine : values()) {
      if (engine.word.equals(name)) {
        return engine;
      }
    }
    throw new BadInputException(
        "unknown engine '" + name + "'; choose from auto, exact, trajectory, none");
  }

  @Override
  public String toString() {
    return word;
  }
}
