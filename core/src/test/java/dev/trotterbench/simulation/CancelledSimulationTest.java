package dev.trotterbench.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.common.Resources;
import dev.trotterbench.evolution.ExactEvolution;
import dev.trotterbench.exact.ExactSimulator;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.metrics.Counts;
import dev.trotterbench.noise.Depolarizing;
import dev.trotterbench.noise.NoiseModel;
import dev.trotterbench.state.StateVector;
import dev.trotterbench.testing.RandomInputs;
import dev.trotterbench.testing.UnevenNoise;
import dev.trotterbench.trajectory.TrajectorySimulator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every kind of simulating ends when its thread is interrupted. */
class CancelledSimulationTest {
  private static final Circuit CIRCUIT = RandomInputs.circuit(new Random(1), 4, 0, 50);
  private static final StateVector TARGET = RandomInputs.state(new Random(2), 4);
  private static final Resources TWO_THREADS = new Resources(2, 1 << 28);
  private static final NoiseModel PAPER = new Depolarizing(0.01);

  private static final Map<String, Runnable> WORK =
      Map.of(
          "exact", () -> simulate(ExactSimulator.ENGINE, PAPER),
          "exact, uneven", () -> simulate(ExactSimulator.ENGINE, new UnevenNoise(1, 0.01)),
          "trajectories", () -> simulate(TrajectorySimulator.ENGINE, PAPER),
          "dense", () -> ExactEvolution.of(hamiltonian(3)).evolve(basisState(3), 1),
          "sparse", () -> ExactEvolution.of(hamiltonian(9)).evolve(basisState(9), 1),
          "diamond", () -> ExactEvolution.of(hamiltonian(3)).trotterError(List.of(), 1, 1, 0),
          "probes", () -> ExactEvolution.of(hamiltonian(9)).trotterError(List.of(), 1, 1, 0),
          "noiseless", () -> StateFidelities.noiseless(CIRCUIT, CIRCUIT, TARGET, TWO_THREADS),
          "control", () -> StateFidelities.control(CIRCUIT, PAPER, TARGET, TWO_THREADS),
          "shots", () -> Counts.sample(new double[] {0.5, 0.5}, 1_000_000_000, 0));

  static List<String> kinds() {
    return WORK.keySet().stream().sorted().toList();
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void stops(String kind) {
    assertCancelled(WORK.get(kind));
  }

  @Test
  void aCancelledEvolutionStillServesSeveralThreads() {
    ExactEvolution shared = ExactEvolution.of(hamiltonian(5));
    assertCancelled(() -> shared.evolve(basisState(5), 1e4));

    double[] alone = ExactEvolution.of(hamiltonian(5)).evolve(basisState(5), 1e4).distribution();
    assertThat(IntStream.range(0, 16).parallel().mapToObj(i -> shared.evolve(basisState(5), 1e4)))
        .allSatisfy(state -> assertThat(state.distribution()).isEqualTo(alone));
  }

  private static void assertCancelled(Runnable work) {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(work::run).isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  private static void simulate(Simulator engine, NoiseModel noise) {
    engine.run(
        CIRCUIT, List.of(Request.of(CIRCUIT, noise, 1, 100).withTarget(TARGET)), TWO_THREADS);
  }

  private static Hamiltonian hamiltonian(int qubits) {
    return RandomInputs.hamiltonian(new Random(3), qubits, 20);
  }

  private static double[] basisState(int qubits) {
    double[] state = new double[2 << qubits];
    state[0] = 1;
    return state;
  }
}
