package dev.trotterbench.workbench.plan;

import dev.trotterbench.simulation.Result;
import java.io.Serializable;

/** What an engine made of some of a cell's shots, and the time that it took. */
public record Shots(Result result, double seconds) implements Serializable {
  Shots withFidelityOf(Shots other) {
    return new Shots(
        new Result(result.counts(), result.distribution(), other.result.fidelity()),
        seconds + other.seconds);
  }

  public Shots plus(Shots more) {
    return new Shots(result.plus(more.result), seconds + more.seconds);
  }
}
