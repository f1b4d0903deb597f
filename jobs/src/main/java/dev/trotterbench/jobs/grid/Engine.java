package dev.trotterbench.jobs.grid;

import java.util.Locale;

/** How a cell's outcomes are obtained. */
public enum Engine {
  /** Chosen for each cell by cost and memory. */
  AUTO,
  EXACT,
  TRAJECTORY,
  /** Gate counts and Trotter error only. */
  NONE;

  static Engine of(Setting setting) {
    for (Engine engine : values()) {
      if (engine.toString().equalsIgnoreCase(setting.single())) {
        return engine;
      }
    }
    throw setting.refusal(
        "unknown engine '" + setting.single() + "'; choose from auto, exact, trajectory, none");
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
