package dev.trotterbench.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.Gate;
import dev.trotterbench.circuit.GateKind;
import dev.trotterbench.common.BadInputException;
import dev.trotterbench.common.Resources;
import dev.trotterbench.exact.coefficients.PauliGroup;
import dev.trotterbench.exact.coefficients.RewrittenCircuit;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.suites.Suites;
import dev.trotterbench.testing.DensityMatrixSimulator;
import dev.trotterbench.testing.RandomInputs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExactSimulatorTest {
  @Property(tries = 150, seed = "1")
  void equalsTheOracleOnRandomCircuitsAndPreparations(@ForAll long seed) {
    Random random = new Random(seed);
    int qubits = random.nextInt(1, 5);
    Circuit evolution = RandomInputs.circuit(random, qubits, random.nextInt(3), random.nextInt(80));
    List<Circuit> preparations =
        Stream.generate(
                () -> RandomInputs.circuit(random, qubits, random.nextInt(2), random.nextInt(12)))
            .limit(random.nextInt(1, 4))
            .toList();

    assertEqualsOracle(evolution, preparations, 0, random.nextDouble(0.05), 1, 16.0 / 15);
  }

  @Property(tries = 3, seed = "2")
  void equalsTheOracleOverManyTilesAndStages(@ForAll long seed) {
    Circuit evolution = RandomInputs.circuit(new Random(seed), 6, 1, 250);

    assertEqualsOracle(evolution, Circuits.states(6, "complex", "neel"), 0.002);
  }

  @Property(tries = 40, seed = "3")
  void equalsTheOracleOnCompiledCircuits(@ForAll long seed) {
    Random random = new Random(seed);
    int qubits = random.nextInt(1, 6);
    Hamiltonian hamiltonian =
        random.nextBoolean()
            ? Circuits.real(random, qubits, 30)
            : RandomInputs.hamiltonian(random, qubits, 15);
    String synthesis =
        List.of("star-ancilla", "star-ancilla", "ladder", "star", "network").get(random.nextInt(5));
    Circuit evolution = Circuits.compiled(hamiltonian, synthesis, random.nextInt(1, 3));

    assertEqualsOracle(evolution, Circuits.paperStates(qubits), random.nextDouble(0.02));
  }

  /** The axis looks like one of star-ancilla's, but the ancilla does not start in |0⟩. */
  @Test
  void equalsTheOracleWhenThePreparationTurnsTheAncilla() {
    Circuit preparation =
        new Circuit(1, 1, List.of(Gate.rotation(Pauli.X, 0, 0.9), Gate.rotation(Pauli.Y, 1, 2)));
    Gate hadamard = Gate.of(GateKind.H, 0);
    Circuit evolution =
        new Circuit(
            1,
            1,
            List.of(
                hadamard, Gate.cx(0, 1), Gate.rotation(Pauli.Z, 1, 0.7), Gate.cx(0, 1), hadamard));

    assertEqualsOracle(evolution, List.of(preparation), 0.01);
  }

  @ParameterizedTest
  @ValueSource(ints = {63, 64, 65, 128, 1024, 1025, 2500})
  void equalsTheOracleAfterLongRunsOfCnots(int cnots) {
    Random random = new Random(cnots);
    List<Gate> gates = new ArrayList<>();
    for (int run = 0; run < 3; run++) {
      RandomInputs.circuit(random, 3, 0, 5 * cnots).gates().stream()
          .filter(gate -> gate.kind() == GateKind.CX)
          .limit(cnots)
          .forEach(gates::add);
      gates.add(Gate.rotation(run == 1 ? Pauli.X : Pauli.Y, run, 0.7));
    }
    Circuit evolution = new Circuit(3, 0, gates.subList(0, gates.size() - 1));
    Circuit longPreparation = new Circuit(3, 0, gates.subList(cnots, 2 * cnots));

    assertEqualsOracle(evolution, List.of(longPreparation), 0.2 / cnots);
  }

  @Property(tries = 40, seed = "4")
  void takesQuarterTurnsAsCliffordGates(@ForAll long seed) {
    Random random = new Random(seed);
    List<Gate> gates =
        RandomInputs.circuit(random, 3, 0, 40).gates().stream()
            .map(
                gate ->
                    gate.kind().isRotation()
                        ? Gate.rotation(
                            gate.axis(), gate.qubit(), random.nextInt(-5, 6) * Math.PI / 2)
                        : gate)
            .toList();

    assertEqualsOracle(new Circuit(3, 0, gates), Circuits.paperStates(3), 0.01);
    assertThat(PauliGroup.whole(new RewrittenCircuit(3, gates), 3).dimension()).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 30, 2000})
  void outcomesThatASymmetryForbidsAreExactlyZero(int steps) {
    Hamiltonian chain = Suites.resolve("heisenberg:lattice=4").orElseThrow().get(0).hamiltonian();
    // Each bond's XX and YY are neighbours, so the product keeps the number of ones.
    Circuit evolution = Circuits.compiled(chain, "star-ancilla", steps);

    double[] distribution = simulate(evolution, Circuits.states(4, "neel"), 0)[0][0];

    assertThat(IntStream.range(0, 16).filter(outcome -> distribution[outcome] != 0))
        .hasSizeGreaterThan(3)
        .allMatch(outcome -> Integer.bitCount(outcome) == 2);
    assertThat(Arrays.stream(distribution).sum()).isCloseTo(1, within(1e-13));
  }

  @Test
  void aTinyProbabilityIsKept() {
    Circuit nudge = new Circuit(1, 0, List.of(Gate.rotation(Pauli.X, 0, 2e-7)));

    assertThat(simulate(nudge, Circuits.states(1, "0"), 0)[0][0][1])
        .isCloseTo(1e-14, withinPercentage(2));
  }

  @Test
  void anEmptyEvolutionOfManyQubitsNeedsOnlyTheOutcomes() {
    int qubits = 18;
    double[][][] cells =
        ExactSimulator.distributions(
            new Circuit(qubits, 0, List.of()),
            Circuits.states(qubits, "entangled"),
            new double[] {0, 0.01},
            new Resources(2, 10_000_000));

    int lowHalf = (1 << qubits / 2) - 1;
    assertThat(cells[0][0][lowHalf]).isEqualTo(0.5);
    // Qubits 0 and 1 come out unequal if the first or the second CNOT's channel scrambles them.
    double unequal = 0;
    for (int outcome = 0; outcome < 1 << qubits; outcome++) {
      unequal += ((outcome ^ outcome >> 1) & 1) * cells[0][1][outcome];
    }
    assertThat(unequal).isCloseTo((1 - 0.99 * 0.99) / 2, within(1e-10));
  }

  @Test
  void deepNoiseEndsInTheUniformDistribution() {
    Hamiltonian hamiltonian = Hamiltonian.of(PauliTerm.of(1, "XX"), PauliTerm.of(1, "ZY"));
    Circuit evolution = Circuits.compiled(hamiltonian, "ladder", 5000);

    assertThat(simulate(evolution, Circuits.paperStates(2), 0.1)[2][0]).containsOnly(0.25);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.01, 1.07, Double.NaN})
  void refusesARateOutOfRange(double rate) {
    assertThatThrownBy(() -> simulate(new Circuit(1, 0, List.of()), Circuits.states(1, "0"), rate))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("16/15");
  }

  private static double[][][] simulate(Circuit evolution, List<Circuit> states, double... rates) {
    return ExactSimulator.distributions(evolution, states, rates, Resources.oneThread());
  }

  private static void assertEqualsOracle(Circuit evolution, List<Circuit> states, double... rates) {
    double[][][] actual = simulate(evolution, states, rates);
    for (int state = 0; state < states.size(); state++) {
      for (int rate = 0; rate < rates.length; rate++) {
        double[] expected =
            DensityMatrixSimulator.distribution(states.get(state), evolution, rates[rate]);
        assertThat(actual[state][rate]).containsExactly(expected, within(1e-12));
      }
    }
  }
}
