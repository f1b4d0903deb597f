package dev.trotterbench.workbench.plan;

import dev.trotterbench.common.Revision;
import dev.trotterbench.workbench.engines.Engine;
import dev.trotterbench.workbench.engines.EngineChoice;
import dev.trotterbench.workbench.engines.Engines;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.Point;
import dev.trotterbench.workbench.scores.CellScore;
import dev.trotterbench.workbench.scores.CircuitScore;
import java.util.function.Function;
import java.util.stream.Stream;

/** The revisions of all that lies between a circuit and its scores. */
final class ScoringRevisions {
  private static final Revision EVOLUTION = new Revision("exact-evolution", 1);
  private static final Revision DEPOLARIZING = new Revision("depolarizing-noise", 1);
  private static final Revision CALIBRATED = new Revision("calibrated-noise", 1);

  private static final Revision STATES = new Revision("initial-states", 1);

  private ScoringRevisions() {}

  static Stream<Revision> at(Point circuit, boolean isCalibrated) {
    Stream<Revision> ofCircuit =
        Stream.concat(
            Stream.of(EVOLUTION), Stream.of(CircuitScore.values()).map(CircuitScore::revision));
    Engine requested = Engines.named(circuit.get(Axes.ENGINE));
    if (requested.equals(Engines.NONE)) {
      return ofCircuit;
    }
    // Any built-in engine may stand in for another, for a control or a costly state fidelity.
    return Stream.of(
            ofCircuit,
            Stream.concat(Stream.of(requested), Engines.BUILT_IN.stream()).map(Revision::of),
            Stream.of(STATES, EngineChoice.REVISION, isCalibrated ? CALIBRATED : DEPOLARIZING),
            Stream.of(CellScore.values()).map(CellScore::revision))
        .flatMap(Function.identity());
  }
}
