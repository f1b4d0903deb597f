package dev.trotterbench.synthesis.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.pauli.PauliRotation;
import dev.trotterbench.synthesis.Rotations;
import dev.trotterbench.synthesis.Syntheses;
import dev.trotterbench.synthesis.Synthesis;
import dev.trotterbench.synthesis.schedule.Objective;
import dev.trotterbench.testing.Dense;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkSynthesisTest {
  private static final Synthesis NETWORK = Syntheses.named("network");

  private static void assertEqualUnitaries(List<PauliRotation> rotations, Circuit circuit) {
    assertThat(Dense.distanceUpToPhase(Dense.of(circuit.qubits(), rotations), Dense.of(circuit)))
        .isLessThan(1e-10);
  }

  @ParameterizedTest
  @CsvSource({
    "XI IZ YI, 0",
    "XYZ, 4",
    // Any two-qubit gate needs at most three CNOTs (Vatan and Williams, 2004).
    "XX YY ZZ, 3",
    "XX YY, 2",
    // A diagonal gate on n qubits needs at most 2^n − 2 (Bullock and Markov, 2004).
    "IZZ ZIZ ZZI ZZZ, 6",
    "IIZZ IZIZ IZZI IZZZ ZIIZ ZIZI ZIZZ ZZII ZZIZ ZZZI ZZZZ, 14",
    // One CNOT for each pair, and n − 1 to restore the frame.
    "IIZZ IZIZ IZZI ZIIZ ZIZI ZZII, 9",
    // The paper's example, at 36 with star + ancilla.
    "XXXX XXYY XYXY XYYX YXXY YXYX YYXX YYYY, 14"
  })
  void matchesKnownConstructions(String labels, int cnots) {
    assertThat(Rotations.cnots("network", Rotations.about(labels))).isLessThanOrEqualTo(cnots);
  }

  @Test
  void neverLosesToLadderOrStar() {
    Random random = new Random(9);
    for (int trial = 0; trial < 40; trial++) {
      List<PauliRotation> rotations = Rotations.random(random, 2 + 2 * trial, 1 + trial % 3);
      assertThat(Rotations.cnots("network", rotations))
          .isLessThanOrEqualTo(Rotations.cnots("ladder", rotations))
          .isLessThanOrEqualTo(Rotations.cnots("star", rotations));
    }
  }

  @Test
  void productLongerThanTheWindowKeepsItsUnitary() {
    List<PauliRotation> rotations =
        Rotations.random(new Random(10), 4, 3 * PendingRotations.WINDOW);
    Circuit circuit = NETWORK.synthesize(4, rotations, 1, 0);
    assertEqualUnitaries(rotations, circuit);
    assertThat(circuit.cnots()).isLessThan(Rotations.cnots("ladder", rotations) / 2);
  }

  @Test
  void manyStepsCostNoMoreThanOneStepEach() {
    List<PauliRotation> step = Rotations.random(new Random(11), 5, 12);
    List<PauliRotation> steps =
        Collections.nCopies(100, step).stream().flatMap(List::stream).toList();
    assertThat(Rotations.cnots("network", steps))
        .isLessThanOrEqualTo(100 * Rotations.cnots("network", step));
  }

  @Test
  void seedDecidesTheCircuitAndEffortShortensIt() {
    List<PauliRotation> rotations = Rotations.random(new Random(12), 6, 40);
    Circuit circuit = NETWORK.synthesize(6, rotations, 1, 1);
    assertThat(NETWORK.synthesize(6, rotations, 1, 1)).isEqualTo(circuit);
    assertThat(NETWORK.synthesize(6, rotations, 1, 2)).isNotEqualTo(circuit);
    assertThat(NETWORK.synthesize(6, rotations, 4, 1).cnots()).isLessThan(circuit.cnots());
  }

  private static Block block(List<PauliRotation> rotations) {
    return new Block(rotations.stream().map(PauliRotation::axis).toList(), true);
  }

  private static List<PauliRotation> withoutIdentity(List<PauliRotation> rotations) {
    return rotations.stream().filter(rotation -> !rotation.axis().isIdentity()).toList();
  }

  /** With nothing or noise for a guide, both searches must fall back on forced moves. */
  @Test
  void blindSearchesStillEndInRightCircuits() {
    TableauWeights perverse = new TableauWeights(0, -1, 0, 1, 2, -1, 0, 1, 0, 0, 0, 8, 4);
    ScoreWeights blind = new ScoreWeights(0, 0, 0, 0, 0, 0, 1, 1e9);
    Random random = new Random(13);
    for (int trial = 0; trial < 8; trial++) {
      List<PauliRotation> rotations = withoutIdentity(Rotations.random(random, 5, 4));
      Block block = block(rotations);
      Tableau start = new Tableau(block);
      List<Step> moves = new ArrayList<>(new TableauSearch(start, 2, perverse).moves());
      assertEqualUnitaries(rotations, start.network(moves).circuit(rotations));
      // A route is only replaced by one that is no longer, so this one is padded.
      moves.addAll(Collections.nCopies(400, Step.move(0, 1, 1, 1)));
      Route route =
          new BeamSearch(5, 2, blind, new SplittableRandom(trial))
              .reroute(Route.of(block, start.network(moves)))
              .orElseThrow();
      assertEqualUnitaries(rotations, start.network(route.steps()).circuit(rotations));
    }
  }

  @Test
  void tableauScorerPricesMovesAsScoringTheirResultsWould() {
    TableauWeights weights = new TableauWeights(5, 0.1, 0, 1, 4, 0.3, 0, 0.2, 0, 0, 0, 20, 8);
    List<PauliRotation> rotations = withoutIdentity(Rotations.random(new Random(15), 6, 150));
    Tableau tableau = new Tableau(new Block(block(rotations).axes(), false));
    tableau.apply(Step.move(1, 3, 4, 2));
    TableauScorer scorer = new TableauScorer(tableau, weights);
    scorer.expect(150, 6);
    Map<Step, Float> offers = new HashMap<>();
    scorer.score(tableau, false, (worth, a, p, b, q) -> offers.put(Step.move(a, p, b, q), worth));
    assertThat(offers).hasSizeGreaterThan(20);
    offers.forEach(
        (move, worth) -> {
          Tableau after = tableau.blank().copyFrom(tableau);
          after.apply(move);
          assertThat(scorer.score(after, false, (unused, a, p, b, q) -> {}))
              .isCloseTo(worth, within(1e-3));
        });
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
    Axis[] axes =
        block(Rotations.about("XYZZX ZZIYY YXXZI IYYXZ")).axes().stream()
            .map(Axis::of)
            .toArray(Axis[]::new);
    ScoreWeights noiseless = new ScoreWeights(0, 1, 4, 0.5, 0.7, 0.3, 1, 0);
    PendingRotations pending =
        new PendingRotations(axes, true, noiseless.priorities(axes, true, new SplittableRandom(0)));
    List<SearchState> beam = List.of(SearchState.start(UnsignedFrame.identity(qubits), pending));
    MoveScorer scorer = new MoveScorer(qubits, noiseless, 0);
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

  @Test
  void bestMovesAreThoseThatAStableSortPutsFirst() {
    Random random = new Random(14);
    for (int capacity = 1; capacity < 60; capacity++) {
      int[] values = random.ints(random.nextInt(300), -40, 40).toArray();
      BestMoves bestMoves = new BestMoves(capacity);
      IntStream.range(0, values.length).forEach(i -> bestMoves.offer(values[i], i));
      assertThat(IntStream.of(bestMoves.drain()).boxed().toList())
          .isEqualTo(
              IntStream.range(0, values.length)
                  .boxed()
                  .sorted((a, b) -> values[b] - values[a])
                  .limit(capacity)
                  .toList());
    }
  }
}
