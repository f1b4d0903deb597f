package dev.trotterbench.synthesis.network.narrow;

import static dev.trotterbench.synthesis.Rotations.assertEqualUnitaries;
import static dev.trotterbench.synthesis.Rotations.block;
import static dev.trotterbench.synthesis.Rotations.withoutIdentity;
import static org.assertj.core.api.Assertions.assertThat;

import dev.trotterbench.pauli.PauliRotation;
import dev.trotterbench.synthesis.Rotations;
import dev.trotterbench.synthesis.network.moves.BestMoves;
import dev.trotterbench.synthesis.network.moves.Block;
import dev.trotterbench.synthesis.network.moves.Network;
import dev.trotterbench.synthesis.network.moves.NetworkStep;
import dev.trotterbench.synthesis.network.wide.Tableau;
import dev.trotterbench.synthesis.network.wide.TableauSearch;
import dev.trotterbench.synthesis.network.wide.TableauWeights;
import dev.trotterbench.synthesis.schedule.Objective;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class FrameSearchTest {
  /** With nothing or noise for a guide, both searches must fall back on forced moves. */
  @Test
  void blindSearchesStillEndInRightCircuits() {
    TableauWeights perverse = new TableauWeights(0, -1, 0, 1, 2, -1, 0, 1, 0, 0, 0, 8, 4);
    FrameWeights blind = new FrameWeights(0, 0, 0, 0, 0, 0, 1, 1e9);
    Random random = new Random(13);
    for (int trial = 0; trial < 8; trial++) {
      List<PauliRotation> rotations = withoutIdentity(Rotations.random(random, 5, 4));
      Block block = block(rotations);
      Tableau start = new Tableau(block);
      List<NetworkStep> moves = new ArrayList<>(new TableauSearch(start, 2, perverse).moves());
      assertEqualUnitaries(rotations, start.network(moves).circuit(rotations));
      // A path is only replaced by one that is no longer, so this one is padded.
      moves.addAll(Collections.nCopies(400, NetworkStep.move(0, 1, 1, 1)));
      FramePath path =
          new FrameSearch(5, 2, blind, new SplittableRandom(trial))
              .shortcut(FramePath.of(block, start.network(moves)))
              .orElseThrow();
      assertEqualUnitaries(rotations, start.network(path.steps()).circuit(rotations));
    }
  }

  @Test
  void windowsShortenAPoorNetworkAndKeepItsUnitary() {
    List<PauliRotation> rotations = withoutIdentity(Rotations.random(new Random(16), 6, 30));
    Tableau start = new Tableau(block(rotations));
    TableauWeights aimless = new TableauWeights(0, 0, 0, 1, 2, 0.01, 0, 1, 0, 0, 0, 8, 0);
    Network poor = start.network(new TableauSearch(start, 1, aimless).moves());
    for (Objective objective : Objective.values()) {
      Network polished = new WindowSearch(true, objective, 20_000_000, 1).improve(poor);
      assertThat(polished.cnots()).isLessThan(poor.cnots());
      assertThat(polished.depth()).isLessThan(poor.depth());
      assertEqualUnitaries(rotations, polished.circuit(rotations));
    }
  }

  @Test
  void scorerRanksMovesAsScoringTheirResultsWould() {
    int qubits = 5;
    PackedAxis[] axes =
        block(Rotations.about("XYZZX ZZIYY YXXZI IYYXZ")).axes().stream()
            .map(PackedAxis::of)
            .toArray(PackedAxis[]::new);
    FrameWeights noiseless = new FrameWeights(0, 1, 4, 0.5, 0.7, 0.3, 1, 0);
    PendingRotations pending =
        new PendingRotations(axes, true, noiseless.priorities(axes, true, new SplittableRandom(0)));
    List<SearchState> beam = List.of(SearchState.start(UnsignedFrame.identity(qubits), pending));
    FrameScorer scorer = new FrameScorer(qubits, noiseless, 0);
    scorer.expect(axes.length);
    BestMoves moves = new BestMoves(1000);
    scorer.score(beam.get(0), 0, (1 << qubits) - 1, moves);
    int[] ranked = moves.drain();
    assertThat(ranked).hasSize(9 * qubits * (qubits - 1) / 2);
    float previous = Float.POSITIVE_INFINITY;
    for (int candidate : ranked) {
      float worth = scorer.score(PackedMove.child(candidate, beam), 0, 0, moves);
      assertThat(worth).isLessThan(previous + 1e-4f);
      previous = worth;
    }
  }
}
