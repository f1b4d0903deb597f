package dev.trotterbench.jobs.cells;

import dev.trotterbench.common.Digest;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One row to compute from a circuit.
 *
 * @param noise the initial state and error rate, or null if the circuit alone is measured
 */
record Cell(String id, @Nullable Noise noise, EngineChoice choice) implements Serializable {
  record Noise(String state, double errorRate) implements Serializable {}

  String state() {
    return Objects.requireNonNull(noise).state();
  }

  double errorRate() {
    return Objects.requireNonNull(noise).errorRate();
  }

  /** The id covers the run's seed, so every cell of every run has a stream of its own. */
  long shotSeed() {
    return new Digest().add("shots").add(id).seed();
  }
}
