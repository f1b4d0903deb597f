package dev.trotterbench.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.Gate;
import dev.trotterbench.circuit.GateKind;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.data.ZMatrixRMaj;
import org.junit.jupiter.api.Test;

class DensityMatrixSimulatorTest {
  @Property(tries = 30, seed = "1")
  void withoutNoiseItIsTheUnitarysFirstColumn(@ForAll long seed) {
    Circuit circuit = RandomInputs.circuit(new Random(seed), 2, 1, 30);
    ZMatrixRMaj unitary = Dense.of(circuit);
    double[] expected = new double[4];
    for (int row = 0; row < 8; row++) {
      expected[row % 4] +=
          Math.pow(Math.hypot(unitary.getReal(row, 0), unitary.getImag(row, 0)), 2);
    }

    assertThat(DensityMatrixSimulator.distribution(new Circuit(2, 0, List.of()), circuit, 0))
        .containsExactly(expected, within(1e-13));
  }

  @Test
  void aNoisyBellPairMixesWithTheUniformDistribution() {
    Circuit bell = new Circuit(2, 0, List.of(Gate.of(GateKind.H, 0), Gate.cx(0, 1)));

    assertThat(DensityMatrixSimulator.distribution(bell, new Circuit(2, 0, List.of()), 0.2))
        .containsExactly(new double[] {0.45, 0.05, 0.05, 0.45}, within(1e-15));
  }
}
