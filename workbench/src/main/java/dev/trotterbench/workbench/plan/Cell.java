package dev.trotterbench.workbench.plan;

import dev.trotterbench.common.Digest;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.Point;
import java.io.Serializable;

/** One row to compute from a circuit. It has no initial state if the circuit alone is measured. */
public record Cell(String id, Point place) implements Serializable {
  public boolean hasState() {
    return place.has(Axes.STATE);
  }

  public String state() {
    return place.get(Axes.STATE);
  }

  /** The id covers the run's seed, so every cell of every run has a stream of its own. */
  public long shotSeed() {
    return new Digest().add("shots").add(id).seed();
  }
}
