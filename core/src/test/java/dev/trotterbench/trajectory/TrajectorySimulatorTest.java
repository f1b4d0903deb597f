package dev.trotterbench.trajectory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.Gate;
import dev.trotterbench.common.BadInputException;
import dev.trotterbench.common.Cost;
import dev.trotterbench.common.Resources;
import dev.trotterbench.exact.ExactSimulator;
import dev.trotterbench.formula.ProductFormula;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.metrics.Counts;
import dev.trotterbench.noise.NoiseModel;
import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.simulation.Request;
import dev.trotterbench.state.InitialStates;
import dev.trotterbench.synthesis.Syntheses;
import dev.trotterbench.synthesis.Synthesis;
import dev.trotterbench.testing.AuthorsFiles;
import dev.trotterbench.testing.DensityMatrixSimulator;
import dev.trotterbench.testing.RandomInputs;
import dev.trotterbench.testing.UnevenNoise;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;

class TrajectorySimulatorTest {
  /** A right engine fails one comparison in a million. */
  private static final double SIGNIFICANCE = 1e-6;

  private static final double[] RATES = {0, 0.002, 0.03, 0.3, 1, 16.0 / 15};

  private static Counts sample(Circuit preparation, Circuit evolution, double rate, int shots) {
    return TrajectorySimulator.sample(
        preparation, evolution, rate, 1, 0, shots, Resources.oneThread());
  }

  private static Circuit compile(Hamiltonian hamiltonian, Synthesis synthesis) {
    var rotations = new ProductFormula(1, 1, 1).rotations(hamiltonian.terms());
    return synthesis.synthesize(hamiltonian.qubits(), rotations, 1, 0);
  }

  private static double[][] exact(Circuit preparation, Circuit evolution, double... rates) {
    return ExactSimulator.distributions(
        evolution, List.of(preparation), rates, Resources.oneThread())[0];
  }

  /** The p-value of Pearson's test. Outcomes expected under ten times are pooled. */
  private static double agreement(double[] distribution, Counts counts) {
    double statistic = 0;
    int cells = 0;
    double rareExpected = 0;
    double rareSeen = 0;
    for (int outcome = 0; outcome < distribution.length; outcome++) {
      double expected = distribution[outcome] * counts.shots();
      if (expected >= 10) {
        statistic += Math.pow(counts.count(outcome) - expected, 2) / expected;
        cells++;
      } else if (expected < 1e-8 && counts.count(outcome) > 0) {
        return 0;
      } else {
        rareExpected += expected;
        rareSeen += counts.count(outcome);
      }
    }
    statistic += Math.pow(rareSeen - rareExpected, 2) / Math.max(10, rareExpected);
    return Gamma.regularizedGammaQ(cells / 2.0, statistic / 2);
  }

  @Property(tries = 120, seed = "1")
  void agreesWithTheOracleOnAnyCircuit(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 4) int qubits,
      @ForAll @IntRange(max = 2) int ancillas,
      @ForAll @IntRange(max = 5) int rate) {
    Random random = new Random(seed);
    Circuit preparation = RandomInputs.circuit(random, qubits, 0, random.nextInt(10));
    Circuit evolution = RandomInputs.circuit(random, qubits, ancillas, random.nextInt(40));
    assertThat(
            agreement(
                DensityMatrixSimulator.distribution(preparation, evolution, RATES[rate]),
                sample(preparation, evolution, RATES[rate], 10_000)))
        .isGreaterThan(SIGNIFICANCE);
  }

  @Property(tries = 40, seed = "9")
  void agreesWithTheOracleUnderUnevenNoise(@ForAll long seed) {
    Random random = new Random(seed);
    Circuit preparation = RandomInputs.circuit(random, 3, 0, random.nextInt(10));
    Circuit evolution = RandomInputs.circuit(random, 3, 1, random.nextInt(30));
    NoiseModel noise = new UnevenNoise(seed, random.nextBoolean() ? 0.2 : 1);
    List<Request> request = List.of(Request.of(preparation, noise, 1, 10_000));
    assertThat(
            agreement(
                DensityMatrixSimulator.of(noise.apply(preparation, evolution)).distribution(),
                TrajectorySimulator.ENGINE
                    .run(evolution, request, Resources.oneThread())
                    .get(0)
                    .counts()))
        .isGreaterThan(SIGNIFICANCE);
  }

  @Test
  void agreesWithTheOracleOnEverySynthesisAndState() {
    Hamiltonian hamiltonian = RandomInputs.hamiltonian(new Random(2), 4, 8);
    for (Synthesis synthesis : Syntheses.all()) {
      Circuit evolution = compile(hamiltonian, synthesis);
      for (String state : List.of("entangled", "superposition", "complex")) {
        Circuit preparation = InitialStates.prepare(state, new NamedHamiltonian("h", hamiltonian));
        assertThat(
                agreement(
                    DensityMatrixSimulator.distribution(preparation, evolution, 0.02),
                    sample(preparation, evolution, 0.02, 30_000)))
            .as("%s, %s", synthesis.name(), state)
            .isGreaterThan(SIGNIFICANCE);
      }
    }
  }

  /** Giving each error p/15 for p/16 is the same as raising the rate by a fifteenth. */
  @Test
  void agreesWithTheExactEngineAtTheRightRateOnly() {
    NamedHamiltonian named =
        new NamedHamiltonian("h", RandomInputs.hamiltonian(new Random(7), 6, 6));
    Circuit preparation = InitialStates.prepare("entangled", named);
    Circuit evolution = compile(named.hamiltonian(), Syntheses.named("star-ancilla"));
    double rate = 0.02;
    double[][] exact = exact(preparation, evolution, rate, rate * 16 / 15, rate * 15 / 16);
    Counts counts = sample(preparation, evolution, rate, 400_000);
    assertThat(agreement(exact[0], counts)).isGreaterThan(0.001);
    assertThat(agreement(exact[1], counts)).isLessThan(1e-12);
    assertThat(agreement(exact[2], counts)).isLessThan(1e-12);
  }

  @Test
  void agreesWithTheExactEngineOnLithiumHydride() {
    NamedHamiltonian named = AuthorsFiles.named("LithiumHydride_sto-3g_JW_NIST_AS5");
    Circuit preparation = InitialStates.prepare("complex", named);
    Circuit evolution = compile(named.hamiltonian(), Syntheses.named("star-ancilla"));
    double rate = 0.0005;
    double[][] exact = exact(preparation, evolution, rate, 1.5 * rate);
    Counts counts = sample(preparation, evolution, rate, 30_000);
    assertThat(agreement(exact[0], counts)).isGreaterThan(0.001);
    assertThat(agreement(exact[1], counts)).isLessThan(1e-12);
  }

  @Property(tries = 30, seed = "3")
  void splitsThreadsAndMemoryChangeNoCount(
      @ForAll long seed,
      @ForAll @IntRange(max = 300) int split,
      @ForAll @IntRange(max = 5) int rate) {
    Random random = new Random(seed);
    Circuit preparation = RandomInputs.circuit(random, 6, 0, 20);
    Circuit evolution =
        compile(
            RandomInputs.hamiltonian(random, 6, 1 + random.nextInt(12)), Syntheses.named("star"));
    Counts head =
        TrajectorySimulator.sample(
            preparation, evolution, RATES[rate], 1, 0, split, new Resources(3, 1L << 30));
    Counts tail =
        TrajectorySimulator.sample(
            preparation, evolution, RATES[rate], 1, split, 300, new Resources(1, 0));
    assertThat(head.plus(tail)).isEqualTo(sample(preparation, evolution, RATES[rate], 300));
  }

  @Test
  void aCallLongerThanAChunkEqualsItsParts() {
    Circuit circuit = RandomInputs.circuit(new Random(8), 3, 0, 12);
    int shots = ShotRunner.CHUNK + 100;
    Counts tail =
        TrajectorySimulator.sample(circuit, circuit, 0.1, 1, 200, shots, Resources.oneThread());
    assertThat(sample(circuit, circuit, 0.1, 200).plus(tail))
        .isEqualTo(sample(circuit, circuit, 0.1, shots));
  }

  @Test
  void neighbouringSeedsShareNoShots() {
    Hamiltonian hamiltonian = Hamiltonian.of(PauliTerm.of(1, "Z".repeat(16)));
    Circuit uniform =
        InitialStates.prepare("superposition", new NamedHamiltonian("z", hamiltonian));
    Circuit nothing = new Circuit(16, 0, List.of());
    Counts first = sample(uniform, nothing, 0, 100);
    Counts second =
        TrajectorySimulator.sample(uniform, nothing, 0, 2, 0, 100, Resources.oneThread());
    assertThat(
            IntStream.range(0, 1 << 16)
                .filter(outcome -> first.count(outcome) > 0 && second.count(outcome) > 0))
        .hasSizeLessThan(4);
  }

  @Test
  void numbersShotsUpToTheLargestInt() {
    Circuit pair = new Circuit(2, 0, List.of(Gate.cx(0, 1)));
    int end = Integer.MAX_VALUE;
    Counts counts =
        TrajectorySimulator.sample(pair, pair, 0, 1, end - 50, end, new Resources(2, 1L << 30));
    assertThat(counts.count(0)).isEqualTo(50);
  }

  @Test
  void refusesWhatItCannotDo() {
    Circuit small = new Circuit(2, 0, List.of());
    Circuit wide = new Circuit(40, 0, List.of());
    assertThatIllegalArgumentException().isThrownBy(() -> sample(small, small, 1.1, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> sample(small, small, Double.NaN, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> sample(small, wide, 0, 1));
    assertThatThrownBy(() -> sample(wide, wide, 0, 1))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("40 qubits", "GB");
  }

  @Test
  void estimatesGrowWithNoiseAndTakeAnyWidth() {
    Hamiltonian hamiltonian = RandomInputs.hamiltonian(new Random(5), 14, 100);
    assertThat(TrajectorySimulator.estimate(hamiltonian, 1, 0.01, 1000).seconds())
        .isGreaterThan(10 * TrajectorySimulator.estimate(hamiltonian, 1, 1e-6, 1000).seconds());
    for (int qubits : new int[] {64, 1000, 5000}) {
      Cost cost =
          TrajectorySimulator.estimate(RandomInputs.hamiltonian(new Random(6), qubits, 5), 1, 0, 1);
      assertThat(cost.bytes()).isGreaterThan(0x1p64);
      assertThat(cost.seconds()).isGreaterThan(1e9);
    }
  }
}
