package dev.trotterbench.workbench.scores;

import dev.trotterbench.metrics.Infidelity;
import dev.trotterbench.simulation.Result;
import dev.trotterbench.workbench.engines.Measured;
import dev.trotterbench.workbench.grid.Point;
import dev.trotterbench.workbench.rows.ResultRow;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One cell after its simulation, from which each {@link CellScore} takes its value.
 *
 * @param control the result of the noisy preparation with no evolution, where that is known
 */
public record ScoredCell(
    ScoredStart start, Point place, Measured measured, @Nullable Result control) {
  public void fill(ResultRow row) {
    for (CellScore score : CellScore.values()) {
      if (score.isWantedAt(place)) {
        score.fill(this, row);
      }
    }
  }

  /** Null if no engine gave the outcomes. Then the exact target was not paid for either. */
  @Nullable Result result() {
    return measured.outcomes();
  }

  /** Of a result that has an exact distribution. */
  Optional<Infidelity> exactInfidelity(@Nullable Result of) {
    return Optional.ofNullable(of)
        .map(Result::distribution)
        .map(distribution -> Infidelity.between(start.targetOutcomes(), distribution));
  }
}
