package dev.trotterbench.workbench.engines;

import dev.trotterbench.simulation.Result;
import dev.trotterbench.simulation.StateFidelity;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the engines made of one cell, or of a range of its shots. What they do not offer is null.
 *
 * @param outcomes the counts, and the distribution if that is exact
 */
public record Measured(@Nullable Result outcomes, @Nullable StateFidelity fidelity, double seconds)
    implements Serializable {
  public static final Measured NOTHING = new Measured(null, null, 0);

  static Measured of(Result result, double seconds) {
    return new Measured(result, result.fidelity(), seconds);
  }

  public Measured withFidelityOf(Measured other) {
    return new Measured(outcomes, other.fidelity, seconds + other.seconds);
  }

  /** Joins two ranges of shots. */
  public Measured plus(Measured more) {
    return of(
        Objects.requireNonNull(outcomes).plus(Objects.requireNonNull(more.outcomes)),
        seconds + more.seconds);
  }
}
