package dev.trotterbench.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.common.Resources;
import dev.trotterbench.exact.ExactSimulator;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.metrics.Counts;
import dev.trotterbench.metrics.ShotAverage;
import dev.trotterbench.noise.Depolarizing;
import dev.trotterbench.noise.NoiseModel;
import dev.trotterbench.noise.NoisyCircuit;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.state.StateVector;
import dev.trotterbench.testing.Dense;
import dev.trotterbench.testing.DensityMatrixSimulator;
import dev.trotterbench.testing.RandomInputs;
import dev.trotterbench.testing.UnevenNoise;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.ZMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MeasurementBasisTest {
  private static final int QUBITS = 4;
  private static final Resources RESOURCES = Resources.oneThread();

  /** Tr(ρO), since ⟨v|ρ|v⟩ for v = e + Oe and v = e − Oe differ by 4 Re⟨e|ρO|e⟩. */
  private static double byDensityMatrix(NoisyCircuit circuit, Hamiltonian observable) {
    DensityMatrixSimulator state = DensityMatrixSimulator.of(circuit);
    ZMatrixRMaj matrix = Dense.of(observable);
    double trace = observable.constant();
    for (int column = 0; column < matrix.numCols; column++) {
      for (int sign : new int[] {1, -1}) {
        double[] parts = new double[2 * matrix.numRows];
        for (int row = 0; row < matrix.numRows; row++) {
          parts[2 * row] = (row == column ? 1 : 0) + sign * matrix.getReal(row, column);
          parts[2 * row + 1] = sign * matrix.getImag(row, column);
        }
        trace += sign * state.fidelity(new StateVector(parts)) / 4;
      }
    }
    return trace;
  }

  @Test
  void exactOutcomesAndNoiselessStateGiveTheDensityMatrixsValue() {
    Random random = new Random(1);
    for (int trial = 0; trial < 40; trial++) {
      Circuit preparation = RandomInputs.circuit(random, QUBITS, 0, 8);
      Circuit evolution = RandomInputs.circuit(random, QUBITS, trial % 3, 40);
      Hamiltonian observable = RandomInputs.hamiltonian(random, QUBITS, 12);
      NoiseModel noise = trial % 2 == 0 ? new Depolarizing(0.03) : new UnevenNoise(trial, 0.03);
      double measured = observable.constant();
      for (var part : MeasurementBasis.of(observable).entrySet()) {
        Request request = part.getKey().applyTo(Request.of(preparation, noise, 0, 0));
        double[] outcomes =
            Objects.requireNonNull(
                ExactSimulator.ENGINE
                    .run(evolution, List.of(request), RESOURCES)
                    .get(0)
                    .distribution());
        ShotAverage average = new ShotAverage(part.getValue());
        IntStream.range(0, outcomes.length)
            .forEach(outcome -> average.add(outcome, outcomes[outcome]));
        measured += average.mean();
      }
      assertThat(measured)
          .isCloseTo(
              byDensityMatrix(noise.apply(preparation, evolution), observable), within(1e-12));
      assertThat(
              StateFidelities.noiselessState(preparation, evolution, RESOURCES)
                  .expectation(observable))
          .isCloseTo(
              byDensityMatrix(new Depolarizing(0).apply(preparation, evolution), observable),
              within(1e-12));
    }
  }

  @Test
  void stateVectorGivesTheDensityMatrixsValue() {
    Random random = new Random(2);
    for (int trial = 0; trial < 10; trial++) {
      Circuit circuit = RandomInputs.circuit(random, QUBITS, 0, 40);
      ZMatrixRMaj unitary = Dense.of(circuit);
      double[] parts = new double[2 << QUBITS];
      Arrays.setAll(parts, i -> i % 2 == 0 ? unitary.getReal(i / 2, 0) : unitary.getImag(i / 2, 0));
      Hamiltonian observable = RandomInputs.hamiltonian(random, QUBITS, 30);
      NoisyCircuit plain = new Depolarizing(0).apply(new Circuit(QUBITS, 0, List.of()), circuit);
      assertThat(new StateVector(parts).expectation(observable))
          .isCloseTo(byDensityMatrix(plain, observable), within(1e-12));
    }
  }

  @Test
  void stringsThatAgreeOnEachQubitShareABasis() {
    List<PauliString> strings =
        Stream.of("IIXX", "IXXI", "IIYY", "YIII", "ZZII").map(PauliString::parse).toList();
    assertThat(MeasurementBasis.covering(strings))
        .extracting(basis -> basis.letters().toString())
        .containsExactly("YXXX", "ZZYY");
  }

  /** Near ±1 most runs show no spread at all, where the plain formula would claim no error. */
  @ParameterizedTest
  @ValueSource(doubles = {0.5, 0.1, 0.01, 0.002})
  void halfWidthHoldsTheTruthNineteenTimesInTwenty(double chanceOfOne) {
    int shots = 500;
    int held = 0;
    for (int run = 0; run < 2000; run++) {
      ShotAverage average = new ShotAverage(List.of(PauliTerm.of(1, "Z")));
      average.add(Counts.sample(new double[] {1 - chanceOfOne, chanceOfOne}, shots, run));
      held += Math.abs(average.mean() - (1 - 2 * chanceOfOne)) <= average.halfWidth(shots) ? 1 : 0;
      assertThat(average.halfWidth(shots)).isLessThan(2 / Math.sqrt(shots));
    }
    assertThat(held).isGreaterThan(1870);
  }
}
