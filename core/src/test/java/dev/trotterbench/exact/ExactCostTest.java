package dev.trotterbench.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.common.BadInputException;
import dev.trotterbench.common.Cost;
import dev.trotterbench.common.Resources;
import dev.trotterbench.exact.coefficients.RewrittenCircuit;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.suites.Suites;
import dev.trotterbench.synthesis.Syntheses;
import dev.trotterbench.synthesis.Synthesis;
import dev.trotterbench.testing.RandomInputs;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ExactCostTest {
  private static final double[] RATES = {0.001, 0.01};

  @Property(tries = 15, seed = "1")
  void theEstimatedBytesAreEnoughForEverySynthesis(@ForAll long seed) {
    Random random = new Random(seed);
    int qubits = random.nextInt(1, 6);
    Hamiltonian hamiltonian = RandomInputs.hamiltonian(random, qubits, random.nextInt(1, 9));
    long bytes = (long) ExactSimulator.estimate(hamiltonian, 2, 3, RATES.length).bytes();

    for (Synthesis synthesis : Syntheses.all()) {
      assertThat(simulate(Circuits.compiled(hamiltonian, synthesis.name(), 2), bytes).length)
          .isEqualTo(3);
    }
  }

  @Test
  void theEstimateIsOneLaneAndTheAncillaOfARealHamiltonianAddsNothing() {
    Hamiltonian hamiltonian = Circuits.real(new Random(1), 7, 40);
    long bytes = (long) ExactSimulator.estimate(hamiltonian, 1, 3, RATES.length).bytes();
    Circuit evolution = Circuits.compiled(hamiltonian, "star-ancilla", 1);

    long halfALane = Double.BYTES << 13;

    assertThat(simulate(evolution, bytes).length).isEqualTo(3);
    assertThatThrownBy(() -> simulate(evolution, bytes - halfALane))
        .isInstanceOf(BadInputException.class)
        .hasMessageMatching(".*would need .* MB for the 2\\^14 coefficients.*");
  }

  @Test
  void aGroupPastTheArrayLimitIsRefusedWithItsMemory() {
    Circuit evolution = Circuits.compiled(ising(16), "ladder", 1);

    assertThatThrownBy(() -> simulate(evolution, Long.MAX_VALUE))
        .isInstanceOf(BadInputException.class)
        .hasMessageMatching(".*34,3\\d\\d.\\d MB for the 2\\^32 .*at most 2\\^30");
  }

  @Test
  void tooManyAncillasAreRefused() {
    assertThatThrownBy(() -> simulate(new Circuit(3, 30, List.of()), Long.MAX_VALUE))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("at most 32 qubits");
  }

  @Test
  void theEstimateCountsTheCircuitOfManySteps() {
    Circuit step = Circuits.compiled(ising(4), "star-ancilla", 1);
    double imageBytes = Long.BYTES * RewrittenCircuit.IMAGES_PER_CHANNEL * step.cnots();

    assertThat(ExactSimulator.estimate(ising(4), 1_000_000, 1, 1).bytes())
        .isGreaterThan(1e6 * imageBytes);
  }

  @Test
  void anyWidthHasAnEstimate() {
    Cost wide = ExactSimulator.estimate(ising(100), 1, 3, 4);
    Cost widest = ExactSimulator.estimate(ising(1000), 0, 3, 4);

    assertThat(wide.bytes()).isEqualTo(0x1p203);
    assertThat(widest.bytes()).isEqualTo(13 * 0x1p1003);
    assertThat(widest.seconds()).isGreaterThan(wide.seconds());
    assertThat(ExactSimulator.estimate(ising(2000), 0, 1, 1).seconds()).isInfinite();
  }

  private static Hamiltonian ising(int sites) {
    return Suites.resolve("ising:lattice=" + sites).orElseThrow().get(0).hamiltonian();
  }

  private static double[][][] simulate(Circuit evolution, long bytes) {
    return ExactSimulator.distributions(
        evolution, Circuits.paperStates(evolution.dataQubits()), RATES, new Resources(1, bytes));
  }
}
