package dev.trotterbench.jobs.findings;

import static dev.trotterbench.jobs.findings.MadeUp.answer;
import static dev.trotterbench.jobs.findings.MadeUp.experiment;
import static dev.trotterbench.jobs.findings.MadeUp.fidelities;
import static dev.trotterbench.jobs.findings.MadeUp.method;
import static org.assertj.core.api.Assertions.assertThat;

import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.Point;
import dev.trotterbench.workbench.rows.Column;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Rankings of rows that are made up here, so that the right answer is plain. */
class AnswerTest {
  private static final NoiseSetting HIGH = new NoiseSetting(null, 0.02);
  private static final NoiseSetting LINE = new NoiseSetting("line", 0.01);
  static final Variant OUTSIDE =
      new Variant(Point.ORIGIN.with(Axes.COMPILER, "qiskit").with(Axes.DROP_BUDGET, 0.0), "");

  private static List<Object> firstRow(Answer answer) {
    return answer.tables().get(0).rows().get(0);
  }

  @Test
  void eachRateHasItsOwnWinner() {
    Answer answer =
        answer(
            fidelities("lex", 0.8, 0.8),
            fidelities("mag", 0.9, 0.9),
            fidelities("lex", 0.3, 0.3).under(HIGH),
            fidelities("mag", 0.1, 0.3).under(HIGH));
    assertThat(answer.sentences())
        .containsExactly(
            "mag has the best mean state fidelity at 0.1%, ahead of the next method by 0.1000.",
            "lex has the best mean state fidelity at 2%, ahead of the next method by 0.1000.",
            "The best method beats doing nothing at 0.1%.",
            "The best method is worse than doing nothing at 2%.");
    assertThat(answer.tables().get(0).rows().get(1))
        .containsExactly("2%", "lex", "0.3000", "mag", "0.1000", "1–0", "0.5000", "-0.2000");
    assertThat(answer.caveats()).isEmpty();
    assertThat(answer.intervals()).isEmpty();
  }

  @Test
  void ownHamiltoniansAreAnsweredOneByOne() {
    Answer answer = answer(fidelities("lex", 0.9, 0.3), fidelities("mag", 0.6, 0.4));
    assertThat(answer.sentences())
        .contains(
            "The best method beats doing nothing in the mean, but is worse on 1 of the 2 Hamiltonians.");
    assertThat(answer.byHamiltonian(10).orElseThrow().rows())
        .containsExactly(
            List.of("h0", "0.1%", "lex", "0.9000", "mag", "0.3000", "0.5000", "0.4000"),
            List.of("h1", "0.1%", "mag", "0.4000", "lex", "0.1000", "0.5000", "-0.1000"));
  }

  @Test
  void onlyASuiteHasAnInterval() {
    double[] scattered = IntStream.range(0, 30).mapToDouble(i -> i % 2 == 0 ? 0.9 : 0.2).toArray();
    Answer suite = answer(fidelities("lex", scattered).inSuite());
    // The deviation is 0.35 √(30/29), and Student's t for 29 degrees of freedom is 2.0452.
    assertThat(firstRow(suite)).endsWith("0.0500 ± 0.1329");
    assertThat(suite.intervals()).containsExactly(Answer.SUITE_INTERVAL);
    assertThat(suite.sentences()).endsWith("The best method cannot be told from doing nothing.");
    assertThat(firstRow(answer(fidelities("lex", scattered)))).endsWith("0.0500");
    assertThat(firstRow(answer(fidelities("lex", 0.9, 0.2).inSuite()))).endsWith("0.0500");
  }

  @Test
  void methodThatSkipsHamiltoniansNeitherWinsNorShrinksTheRanking() {
    Answer answer =
        answer(
            fidelities("lex", 0.8, 0.4),
            fidelities("mag", 0.9, 0.1),
            fidelities("few", 0.85),
            fidelities("tsp", Double.NaN, Double.NaN, 1));
    assertThat(firstRow(answer)).startsWith("0.1%", "lex", "0.6000", "mag", "0.1000");
    assertThat(answer.tables().get(1).rows())
        .containsExactly(List.of("0.1%", "few", "1", "0.8500", "mag", "0.9000", "-0.0500", "0–1"));
    assertThat(answer.caveats())
        .satisfiesExactly(
            cover -> assertThat(cover).contains("covers 2 of the 3 Hamiltonians"),
            unranked -> assertThat(unranked).startsWith("Left out").contains(": few; tsp."));
    assertThat(answer(fidelities("lex", 0.8, 0.4), fidelities("few", 0.85)).sentences())
        .contains("Not ranked, but ahead on the cells that it has: few.");
  }

  @Test
  void curveIsNeverOverFewerHamiltoniansThanItsNeighbour() {
    Experiment circuits =
        experiment(
                new MadeUp(method("lex"), Column.PROCESS_FIDELITY, 0.8, 0.4),
                new MadeUp(method("few"), Column.PROCESS_FIDELITY, 0.8))
            .byCircuit();
    assertThat(circuits.curve(method("few"), any -> true, Sample::processFidelity).points())
        .isEmpty();
    assertThat(circuits.curve(method("lex"), any -> true, Sample::processFidelity).points())
        .hasSize(1);
  }

  @Test
  void equalMethodsTie() {
    assertThat(answer(fidelities("lex", 0.8), fidelities("mag", 0.8)).sentences())
        .startsWith("lex ties with the next method for the best mean state fidelity.");
  }

  @Test
  void withoutStateFidelityAllAreRankedByWhatAllHave() {
    Answer answer =
        answer(
            fidelities("lex", 0.8).with(Column.EXACT_HELLINGER_INFIDELITY, 0.2),
            new MadeUp(method("mag"), Column.EXACT_HELLINGER_INFIDELITY, 0.1));
    assertThat(answer.sentences())
        .containsExactly(
            "mag has the best mean Hellinger infidelity, ahead of the next method by 0.1000.");
    assertThat(answer.caveats()).singleElement().asString().startsWith("State fidelity is missing");
  }

  @Test
  void unsimulatedMethodDoesNotTakeTheScoreFromTheOthers() {
    Answer answer =
        answer(
            fidelities("lex", 0.8),
            fidelities("mag", 0.9),
            new MadeUp(method("long"), Column.PROCESS_FIDELITY, 1));
    assertThat(firstRow(answer)).startsWith("0.1%", "mag", "0.9000");
    assertThat(answer.caveats()).singleElement().asString().contains("Left out", "long");
  }

  @Test
  void shotNoiseNamesNoWinner() {
    MadeUp exact = fidelities("lex", 0.9);
    assertThat(firstRow(answer(exact, fidelities("mag", 0.93).sampled(1000, 0.02))))
        .startsWith("0.1%", "cannot tell", "mag");
    assertThat(firstRow(answer(exact, fidelities("mag", 0.93).sampled(1000, 0.005))))
        .startsWith("0.1%", "mag");
    // No shot met an error, or there was only one.
    assertThat(firstRow(answer(exact, fidelities("mag", 1).sampled(16, 0.0))))
        .contains("cannot tell");
    assertThat(firstRow(answer(exact, fidelities("mag", 1).sampled(1, null))))
        .contains("cannot tell");
    // The third is so uncertain that it may be the best, and may beat doing nothing.
    assertThat(
            answer(
                    fidelities("lex", 0.45),
                    fidelities("mag", 0.44),
                    fidelities("tsp", 0.43).sampled(100, 0.05))
                .sentences())
        .satisfiesExactly(
            winner -> assertThat(winner).startsWith("Shot noise hides").contains(": lex; tsp."),
            control -> assertThat(control).contains("cannot be told from doing nothing"));
  }

  /** Twenty methods are all exactly as good as doing nothing. */
  @Test
  void bestOfManyNoisyValuesIsSeldomCalledAWin() {
    Random random = new Random(1);
    int wins = 0;
    for (int trial = 0; trial < 100; trial++) {
      MadeUp[] methods =
          IntStream.range(0, 20)
              .mapToObj(
                  i ->
                      fidelities("m" + i, 0.5 + 0.005 * random.nextGaussian())
                          .sampled(10_000, 0.005))
              .toArray(MadeUp[]::new);
      wins += answer(methods).sentences().toString().matches(".*(beats|ahead of).*") ? 1 : 0;
    }
    assertThat(wins).isLessThanOrEqualTo(5);
  }

  @Test
  void doingNothingHasItsBestLayout() {
    MadeUp lex = fidelities("lex", 0.7).under(LINE).with(Column.CONTROL_HELLINGER_INFIDELITY, 0.3);
    assertThat(answer(lex).sentences().get(1)).startsWith("Doing nothing may still be better");
    assertThat(firstRow(answer(lex))).endsWith("≥ 0.5000", "≤ 0.2000");

    MadeUp mag =
        fidelities("mag", 0.6)
            .under(LINE)
            .with(Column.CONTROL_STATE_FIDELITY, 0.75)
            .with(Column.CONTROL_HELLINGER_INFIDELITY, 0.1);
    assertThat(answer(lex, mag).sentences())
        .endsWith("The best method is worse than doing nothing.");
    assertThat(
            new TreeSet<>(experiment(lex, mag).samples().map(Sample::controlInfidelity).toList()))
        .containsExactly(0.1);

    Variant none = new Variant(method("lex").place().with(Axes.SYNTHESIS, "none"), "");
    MadeUp empty =
        new MadeUp(none, Column.STATE_FIDELITY, 0.6)
            .under(LINE)
            .with(Column.CONTROL_STATE_FIDELITY, null);
    assertThat(firstRow(answer(lex, empty))).endsWith("0.6000", "0.1000");

    lex.with(Column.BEST_CONTROL_STATE_FIDELITY, 0.65);
    assertThat(firstRow(answer(lex))).endsWith("0.6500", "0.0500");
    assertThat(answer(lex).sentences()).endsWith("The best method beats doing nothing.");
  }

  @Test
  void autoHasItsOwnCircuitsAtEachRate() {
    Variant auto = new Variant(method("mag").place().with(Axes.DROP_BUDGET, null), "");
    Experiment circuits =
        experiment(
                fidelities("lex", 0.5),
                fidelities("lex", 0.5).under(HIGH),
                new MadeUp(auto, Column.STATE_FIDELITY, 0.75).with(Column.CNOTS, 75),
                new MadeUp(auto, Column.STATE_FIDELITY, 0.25).with(Column.CNOTS, 25).under(HIGH))
            .byCircuit();
    assertThat(circuits.groups())
        .extracting(
            group -> circuits.label(group.variant()) + " " + group.all().mean(Sample::cnots))
        .containsExactly(
            "lex 100.0", "mag (drop auto, for 0.1%) 75.0", "mag (drop auto, for 2%) 25.0");
  }

  @Test
  void devicesAreRankedApart() {
    NoiseSetting calibrated = new NoiseSetting("chip", null);
    assertThat(
            experiment(
                    fidelities("lex", 0.2).under(calibrated),
                    fidelities("mag", 0.1).under(calibrated),
                    fidelities("mag", 0.9))
                .byDevice())
        .extracting(part -> part.whereAndWhen() + ": " + firstRow(new Answer(part)).subList(0, 2))
        .containsExactly(
            " on all-to-all at t = 1: [0.1%, mag]", " on chip at t = 1: [calibrated, lex]");
  }

  @Test
  void outsideCircuitsThatCannotBeJudgedAreMarked() {
    MadeUp outside = new MadeUp(OUTSIDE, Column.STATE_FIDELITY, 0.9);
    assertThat(answer(outside).label(OUTSIDE)).isEqualTo("qiskit [unchecked]");
    assertThat(answer(outside.with(Column.PROCESS_FIDELITY, 0.1)).label(OUTSIDE))
        .isEqualTo("qiskit [unchecked]");
    assertThat(answer(outside.with(Column.PROCESS_FIDELITY, 0.99)).label(OUTSIDE))
        .isEqualTo("qiskit");
  }

  @Test
  void olderOutsideRowsAreHeldAgainstOurOwnProducts() {
    MadeUp ours = fidelities("lex", 0.6).with(Column.PROCESS_FIDELITY, 0.68);
    MadeUp outside = new MadeUp(OUTSIDE, Column.STATE_FIDELITY, 0.99);
    assertThat(firstRow(answer(ours, outside.with(Column.PROCESS_FIDELITY, 0.68))))
        .startsWith("0.1%", "qiskit");
    Answer caught = answer(ours, outside.with(Column.PROCESS_FIDELITY, 0.0006));
    assertThat(firstRow(caught)).startsWith("0.1%", "lex");
    assertThat(caught.sentences()).noneMatch(sentence -> sentence.contains("qiskit"));
    assertThat(caught.caveats())
        .singleElement()
        .asString()
        .contains("qiskit [falls short]", "0.0006", "0.6800");
    assertThat(answer(outside.with(Column.IMPLIED_PROCESS_FIDELITY, 0.7)).sentences())
        .containsExactly("No method can be named the best, since every one falls short.");
  }
}
