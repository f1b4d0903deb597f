package dev.trotterbench.jobs.findings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.trotterbench.workbench.rows.Column;
import dev.trotterbench.workbench.rows.ResultRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatisticsTest {
  /** Each value is a family of three Hamiltonians, so that ten values make a suite. */
  private static Samples samples(double... infidelities) {
    return new Samples(
        IntStream.range(0, 3 * infidelities.length)
            .mapToObj(
                i ->
                    new Sample(
                        new ResultRow()
                            .set(Column.HAMILTONIAN, "h" + i)
                            .set(Column.MOLECULE, "molecule" + i / 3)
                            .set(Column.EXACT_HELLINGER_INFIDELITY, infidelities[i / 3]),
                        true))
            .toList());
  }

  /** Student's sleep data (Biometrika 6, 1908), whose paired interval is 0.7001 to 2.4599. */
  @Test
  void pairedIntervalIsThePublishedOne() {
    PairedComparison result =
        PairedComparison.of(
                samples(0.7, -1.6, -0.2, -1.2, -0.1, 3.4, 3.7, 0.8, 0.0, 2.0, Double.NaN, 5),
                samples(1.9, 0.8, 1.1, 0.1, -0.1, 4.4, 5.5, 1.6, 4.6, 3.4, 1),
                Measure.HELLINGER_INFIDELITY)
            .orElseThrow();
    assertThat(List.of(result.wins(), result.losses(), result.ties())).containsExactly(27L, 0L, 3L);
    assertThat(result.meanLead() + result.margin()).isCloseTo(2.4599, within(1e-4));
    assertThat(result.meanLead() - result.margin()).isCloseTo(0.7001, within(1e-4));
  }

  @Test
  void copiesWithinAFamilyDoNotNarrowTheInterval() {
    List<Sample> ours = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      ours.add(
          new Sample(
              new ResultRow()
                  .set(Column.HAMILTONIAN, "h" + i)
                  .set(Column.MOLECULE, "molecule" + i % 3)
                  .set(Column.EXACT_HELLINGER_INFIDELITY, 1.0 + i % 3),
              true));
    }
    PairedComparison result =
        PairedComparison.of(
                new Samples(ours), samples(new double[30]), Measure.HELLINGER_INFIDELITY)
            .orElseThrow();
    // The values 1, 2 and 3 have deviation 1, and Student's t for two degrees of freedom is 4.3027.
    assertThat(result.margin()).isCloseTo(4.3027 / Math.sqrt(3), within(1e-4));
    assertThat(result.losses()).isEqualTo(30);
  }

  @Test
  void exactValuesDecideOnlyWhereBothMethodsHaveThem() {
    Samples ours = sampledAndExact(0.32, 0.30);
    assertThat(lead(ours, sampledAndExact(0.29, 0.31))).isCloseTo(0.01, within(1e-12));
    assertThat(lead(ours, sampledAndExact(0.29, Double.NaN))).isCloseTo(-0.03, within(1e-12));
  }

  private static Samples sampledAndExact(double sampled, double exact) {
    ResultRow row =
        new ResultRow()
            .set(Column.HAMILTONIAN, "h0")
            .set(Column.HELLINGER_INFIDELITY, sampled)
            .set(Column.EXACT_HELLINGER_INFIDELITY, exact);
    return new Samples(List.of(new Sample(row, false)));
  }

  private static double lead(Samples ours, Samples theirs) {
    return compare(ours, theirs).meanLead();
  }

  /** One distribution, drawn anew for two methods, must seldom give either a win. */
  @ParameterizedTest
  @CsvSource({"2, 16", "4, 64", "4, 4096", "8, 256"})
  void sampledHellingerSeldomTellsEqualMethodsApart(int qubits, int shots) {
    Random random = new Random(shots);
    int trials = 400;
    long falseWins = 0;
    long trueWins = 0;
    for (int trial = 0; trial < trials; trial++) {
      Samples drawn = drawn(qubits, shots, 0.5, random);
      PairedComparison equal = compare(drawn, drawn(qubits, shots, 0.5, random));
      falseWins += equal.wins() + equal.losses();
      trueWins += compare(drawn, drawn(qubits, shots, 1, random)).wins();
    }
    assertThat(falseWins).isLessThanOrEqualTo(trials / 20);
    if (shots > 1000) {
      assertThat(trueWins).isEqualTo(trials);
    }
  }

  /** The target is the outcome 0. So large a share of the shots gives a random outcome. */
  private static Samples drawn(int qubits, int shots, double noise, Random random) {
    long hits =
        IntStream.range(0, shots)
            .filter(shot -> random.nextDouble() >= noise || random.nextInt(1 << qubits) == 0)
            .count();
    ResultRow row =
        new ResultRow()
            .set(Column.HAMILTONIAN, "h0")
            .set(Column.QUBITS, qubits)
            .set(Column.SHOTS, shots)
            .set(Column.HELLINGER_INFIDELITY, Math.sqrt(1 - Math.sqrt((double) hits / shots)));
    return new Samples(List.of(new Sample(row, false)));
  }

  private static PairedComparison compare(Samples ours, Samples theirs) {
    return PairedComparison.of(ours, theirs, Measure.HELLINGER_INFIDELITY).orElseThrow();
  }

  @Test
  void integralWeighsUnevenSteps() {
    assertThat(new Curve(new TreeMap<>(Map.of(1.0, 1.0, 2.0, 0.0, 5.0, 0.0))).normalisedIntegral())
        .isEqualTo(0.125);
  }
}
