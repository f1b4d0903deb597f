package dev.trotterbench.workbench.plan;

import dev.trotterbench.common.Revision;
import dev.trotterbench.workbench.grid.Engine;
import dev.trotterbench.workbench.grid.Point;
import dev.trotterbench.workbench.scores.CellScore;
import dev.trotterbench.workbench.scores.CircuitScore;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The revisions of all that lies between a circuit and its scores. */
final class ScoringRevisions {
  private static final Revision EVOLUTION = new Revision("exact-evolution", 1);
  private static final Revision DEPOLARIZING = new Revision("depolarizing-noise", 1);
  private static final Revision CALIBRATED = new Revision("calibrated-noise", 1);

  /** Either engine may stand in for the other, for a control or a costly state fidelity. */
  private static final List<Revision> SIMULATION =
      List.of(
          new Revision("initial-states", 1),
          new Revision("engine-choice", 1),
          new Revision("exact-engine", 1),
          new Revision("trajectory-engine", 1));

  private ScoringRevisions() {}

  static Stream<Revision> at(Point circuit, boolean isCalibrated) {
    Stream<Revision> ofCircuit =
        Stream.concat(
            Stream.of(EVOLUTION), Stream.of(CircuitScore.values()).map(CircuitScore::revision));
    if (Engine.requestedAt(circuit) == Engine.NONE) {
      return ofCircuit;
    }
    return Stream.of(
            ofCircuit,
            SIMULATION.stream(),
            Stream.of(isCalibrated ? CALIBRATED : DEPOLARIZING),
            Stream.of(CellScore.values()).map(CellScore::revision))
        .flatMap(Function.identity());
  }
}
