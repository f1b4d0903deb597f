package dev.trotterbench.jobs.cells;

import dev.trotterbench.metrics.Counts;
import java.io.Serializable;

/** Measured outcomes, and the time that it took to draw them. */
public record Shots(Counts counts, double seconds) implements Serializable {
  public Shots plus(Shots more) {
    return new Shots(counts.plus(more.counts), seconds + more.seconds);
  }
}
