package dev.trotterbench.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.common.Resources;
import dev.trotterbench.testing.DensityMatrixSimulator;
import dev.trotterbench.testing.RandomInputs;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ExactSimulatorTest {
  @Property(tries = 150, seed = "1")
  void equalsTheOracleOnRandomCircuits(@ForAll long seed) {
    Random random = new Random(seed);
    int qubits = random.nextInt(1, 5);
    Circuit evolution = RandomInputs.circuit(random, qubits, random.nextInt(3), random.nextInt(80));
    List<Circuit> preparations = new ArrayList<>();
    for (int i = random.nextInt(3); i >= 0; i--) {
      preparations.add(RandomInputs.circuit(random, qubits, random.nextInt(2), random.nextInt(12)));
    }
    double[] rates = {0, random.nextDouble(0.05), 1, 16.0 / 15};
    double[][][] actual =
        ExactSimulator.distributions(evolution, preparations, rates, Resources.oneThread());
    for (int state = 0; state < actual.length; state++) {
      for (int rate = 0; rate < rates.length; rate++) {
        assertThat(actual[state][rate])
            .containsExactly(
                DensityMatrixSimulator.distribution(
                    preparations.get(state), evolution, rates[rate]),
                within(1e-12));
      }
    }
  }
}
