package dev.trotterbench.synthesis.network.wide;

import static dev.trotterbench.synthesis.Rotations.block;
import static dev.trotterbench.synthesis.Rotations.withoutIdentity;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.trotterbench.pauli.PauliRotation;
import dev.trotterbench.synthesis.Rotations;
import dev.trotterbench.synthesis.network.moves.Block;
import dev.trotterbench.synthesis.network.moves.NetworkStep;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TableauScorerTest {
  @Test
  void tableauScorerPricesMovesAsScoringTheirResultsWould() {
    TableauWeights weights = new TableauWeights(5, 0.1, 0, 1, 4, 0.3, 0, 0.2, 0, 0, 0, 20, 8);
    List<PauliRotation> rotations = withoutIdentity(Rotations.random(new Random(15), 6, 150));
    Tableau tableau = new Tableau(new Block(block(rotations).axes(), false));
    tableau.apply(NetworkStep.move(1, 3, 4, 2));
    TableauScorer scorer = new TableauScorer(tableau, weights);
    scorer.expect(150, 6);
    Map<NetworkStep, Float> offers = new HashMap<>();
    scorer.score(
        tableau, false, (worth, a, p, b, q) -> offers.put(NetworkStep.move(a, p, b, q), worth));
    assertThat(offers).hasSizeGreaterThan(20);
    offers.forEach(
        (move, worth) -> {
          Tableau after = tableau.blank().copyFrom(tableau);
          after.apply(move);
          assertThat(scorer.score(after, false, (unused, a, p, b, q) -> {}))
              .isCloseTo(worth, within(1e-3));
        });
  }
}
