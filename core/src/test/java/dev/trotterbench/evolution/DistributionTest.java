package dev.trotterbench.evolution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.common.BadInputException;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.simulation.statevector.Subspace;
import dev.trotterbench.state.InitialStates;
import dev.trotterbench.testing.AuthorsFiles;
import dev.trotterbench.testing.Dense;
import dev.trotterbench.testing.RandomInputs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.ZMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DistributionTest {
  private static double[] randomState(Random random, int qubits) {
    return random.doubles(2 << qubits, -1, 1).map(x -> x / Math.sqrt(1 << qubits)).toArray();
  }

  private static double[] sparse(SparseEvolution evolution, double[] state, double time) {
    return evolution.evolve(List.of(state), 1, time).get(0);
  }

  @Property(tries = 100, seed = "1")
  void matchesTheTextbook(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 4) int qubits,
      @ForAll @IntRange(max = 10) int terms) {
    Random random = new Random(seed);
    Hamiltonian hamiltonian = RandomInputs.hamiltonian(random, qubits, terms);
    Circuit preparation = RandomInputs.circuit(random, qubits, 0, random.nextInt(30));
    double time = random.nextDouble(-5, 5);
    ZMatrixRMaj whole = Dense.times(Dense.evolution(hamiltonian, time), Dense.of(preparation));
    double[] distribution = ExactEvolution.of(hamiltonian).distribution(preparation, time);
    assertThat(distribution).hasSize(1 << qubits);
    for (int outcome = 0; outcome < distribution.length; outcome++) {
      double amplitude = Math.hypot(whole.getReal(outcome, 0), whole.getImag(outcome, 0));
      assertThat(distribution[outcome]).isCloseTo(amplitude * amplitude, within(1e-12));
    }
  }

  @Property(tries = 100, seed = "2")
  void theSeriesMatchesTheTextbook(
      @ForAll long seed,
      @ForAll @IntRange(max = 10) int terms,
      @ForAll @IntRange(min = -18, max = 3) int exponent) {
    Random random = new Random(seed);
    Hamiltonian hamiltonian = RandomInputs.hamiltonian(random, 3, terms);
    double time = random.nextDouble(-1, 1) * Math.pow(10, exponent);
    double[] state = randomState(random, 3);
    ZMatrixRMaj expected =
        Dense.times(Dense.evolution(hamiltonian, time), new ZMatrixRMaj(8, 1, true, state));
    assertThat(sparse(new SparseEvolution(hamiltonian), state, time))
        .containsExactly(expected.data, within(1e-11));
  }

  @Test
  void rowsMadeAgainGiveTheSameBitsAsStoredRows() {
    Random random = new Random(3);
    Hamiltonian hamiltonian = RandomInputs.hamiltonian(random, 10, 30);
    double[] state = randomState(random, 10);
    assertThat(sparse(new SparseEvolution(hamiltonian, 20_000), state, 0.3))
        .containsExactly(sparse(new SparseEvolution(hamiltonian), state, 0.3));
  }

  /** Fields of 100 for the time 100 on free spins, whose evolution has a closed form. */
  @ParameterizedTest
  @ValueSource(ints = {4, 9})
  void staysExactForLargeCoefficientsAndTimes(int qubits) {
    List<PauliTerm> terms = new ArrayList<>();
    for (int qubit = 0; qubit < 4; qubit++) {
      String label = "I".repeat(qubits - 1 - qubit) + "%s" + "I".repeat(qubit);
      terms.add(PauliTerm.of(60 + qubit, label.formatted(qubit % 2 == 0 ? "X" : "Y")));
      terms.add(PauliTerm.of(80, label.formatted("Z")));
    }
    double[] distribution =
        ExactEvolution.of(Hamiltonian.of(qubits, terms))
            .distribution(new Circuit(qubits, 0, List.of()), 100);
    for (int outcome = 0; outcome < 16; outcome++) {
      double expected = 1;
      for (int qubit = 0; qubit < 4; qubit++) {
        double field = Math.hypot(60 + qubit, 80);
        double flipped = Math.pow((60 + qubit) / field * Math.sin(field * 100), 2);
        expected *= (outcome >> qubit & 1) == 1 ? flipped : 1 - flipped;
      }
      assertThat(distribution[outcome]).isCloseTo(expected, within(1e-10));
    }
  }

  @Test
  void bothMethodsAgreeOnLithiumHydride() {
    Hamiltonian hamiltonian = AuthorsFiles.named("LithiumHydride_sto-3g_JW_NIST_AS5").hamiltonian();
    Subspace flips = Subspace.ofFlips(hamiltonian);
    double[] state = randomState(new Random(4), 10);
    assertThat(sparse(new SparseEvolution(hamiltonian), state, 1))
        .containsExactly(new DenseEvolution(hamiltonian, flips).evolve(state, 1), within(1e-13));
  }

  @Test
  void aDiagonalHamiltonianKeepsExactZeros() {
    Hamiltonian hamiltonian = Hamiltonian.of(PauliTerm.of(2, "Z".repeat(12)));
    Circuit entangled = InitialStates.prepare("entangled", new NamedHamiltonian("z", hamiltonian));
    double[] distribution = ExactEvolution.of(hamiltonian).distribution(entangled, 1);
    assertThat(distribution[0b000000_111111]).isCloseTo(0.5, within(1e-15));
    assertThat(Arrays.stream(distribution).filter(p -> p != 0)).hasSize(2);
  }

  @Test
  void refusesWhatItCannotDo() {
    Hamiltonian wide = Hamiltonian.of(PauliTerm.of(1, "X".repeat(1000)));
    assertThatThrownBy(
            () -> ExactEvolution.of(wide).distribution(new Circuit(1000, 0, List.of()), 1))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("at most 29 qubits");
    assertThat(ExactEvolution.estimateDistribution(wide, 1).bytes()).isGreaterThan(0x1p1000);
    Hamiltonian narrow = Hamiltonian.of(PauliTerm.of(1, "X".repeat(9)));
    assertThatThrownBy(
            () -> ExactEvolution.of(narrow).distribution(new Circuit(9, 0, List.of()), 1e12))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("too long");
  }
}
