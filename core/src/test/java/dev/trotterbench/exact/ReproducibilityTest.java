package dev.trotterbench.exact;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.common.Digest;
import dev.trotterbench.common.Resources;
import dev.trotterbench.exact.fidelity.FidelitySimulation;
import dev.trotterbench.exact.outcomes.OutcomeSimulation;
import dev.trotterbench.exact.uneven.UnevenSimulation;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.noise.Depolarizing;
import dev.trotterbench.noise.NoiseModel;
import dev.trotterbench.simulation.CircuitSize;
import dev.trotterbench.simulation.Request;
import dev.trotterbench.simulation.Result;
import dev.trotterbench.simulation.Workload;
import dev.trotterbench.state.StateVector;
import dev.trotterbench.testing.RandomInputs;
import dev.trotterbench.testing.UnevenNoise;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A cell's bits depend on the cell alone. */
class ReproducibilityTest {
  private static final int QUBITS = 7;
  private static final Hamiltonian HAMILTONIAN = Circuits.real(new Random(1), QUBITS, 70);
  private static final Circuit EVOLUTION = Circuits.compiled(HAMILTONIAN, "star-ancilla", 1);
  private static final List<Circuit> STATES =
      Circuits.states(QUBITS, "neel", "entangled", "complex", "superposition", "0000111");
  private static final double[] RATES = {0.01, 0, 0.001, 16.0 / 15, 0.02, 1, 0.005};
  private static final double[][][] ALL_CELLS =
      ExactSimulator.distributions(EVOLUTION, STATES, RATES, Resources.oneThread());
  private static final List<Result> ALL_FIDELITIES =
      ExactSimulator.ENGINE.run(
          EVOLUTION, SmallCircuit.requests(QUBITS, new Depolarizing(1)), Resources.oneThread());

  @ParameterizedTest
  @CsvSource({"1, 1", "2, 1", "5, 1", "1, 2", "3, 2", "5, 2", "2, 3", "3, 4", "1, 5"})
  void whicheverCellsShareTheCall(int states, int rates) {
    double[][][] some =
        ExactSimulator.distributions(
            EVOLUTION,
            STATES.subList(0, states),
            Arrays.copyOf(RATES, rates),
            Resources.oneThread());

    for (int state = 0; state < states; state++) {
      assertThat(some[state]).isDeepEqualTo(Arrays.copyOf(ALL_CELLS[state], rates));
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "1, 4", "2, 8", "3, 100"})
  void whateverTheThreadsAndTheMemory(int threads, int spareLanes) {
    double least = ExactSimulator.estimate(HAMILTONIAN, 1, STATES.size(), RATES.length).bytes();
    long laneBytes = (long) Double.BYTES << 2 * QUBITS;
    Resources resources = new Resources(threads, (long) least + spareLanes * laneBytes);

    assertThat(digest(ExactSimulator.distributions(EVOLUTION, STATES, RATES, resources)))
        .isEqualTo(digest(ALL_CELLS));
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 0", "5, 1, 4", "12, 2, 100"})
  void andSoDoesAFidelity(int cells, int threads, int spareLanes) {
    List<Request> requests = SmallCircuit.requests(QUBITS, new Depolarizing(1));
    Workload workload = new Workload(requests.size(), List.of(new Depolarizing(1)), 0, true);
    double least = ExactSimulator.ENGINE.estimate(CircuitSize.of(HAMILTONIAN, 1), workload).bytes();
    long laneBytes = (long) Double.BYTES << (2 * QUBITS + 1);
    Resources resources = new Resources(threads, (long) least + spareLanes * laneBytes);

    List<Result> some = ExactSimulator.ENGINE.run(EVOLUTION, requests.subList(0, cells), resources);

    assertThat(SmallCircuit.digest(some))
        .isEqualTo(SmallCircuit.digest(ALL_FIDELITIES.subList(0, cells)));
  }

  @Test
  void andSoDoesACellUnderUnevenNoise() {
    Request request = SmallCircuit.requests(QUBITS, new UnevenNoise(3, 0.01)).get(11);
    Workload workload = new Workload(1, List.of(request.noise()), 0, true);
    double least = ExactSimulator.ENGINE.estimate(CircuitSize.of(HAMILTONIAN, 1), workload).bytes();

    assertThat(
            Stream.of(Resources.oneThread(), new Resources(3, (long) least))
                .map(resources -> ExactSimulator.ENGINE.run(EVOLUTION, List.of(request), resources))
                .map(SmallCircuit::digest)
                .distinct())
        .hasSize(1);
  }

  /**
   * The flags give a JVM with no Vector API, and ones with vectors of 128, 256 and up to 512 bits.
   */
  @ParameterizedTest
  @CsvSource({
    "java.base, 64, 0",
    "jdk.incubator.vector, 16, 3",
    "jdk.incubator.vector, 32, 3",
    "jdk.incubator.vector, 64, 3"
  })
  void whicheverKernels(String module, int vectorBytes, int vectorKernels)
      throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process child =
        new ProcessBuilder(
                java,
                "--add-modules=" + module,
                "-XX:MaxVectorSize=" + vectorBytes,
                "-cp",
                System.getProperty("java.class.path"),
                SmallCircuit.class.getName())
            .redirectErrorStream(true)
            .start();

    assertThat(new String(child.getInputStream().readAllBytes(), UTF_8))
        .endsWith(vectorKernels + " " + SmallCircuit.digestOfEveryWidth());
    assertThat(child.waitFor()).isZero();
  }

  /** Work that is quick even while the Vector API is still interpreted. */
  static final class SmallCircuit {
    private SmallCircuit() {}

    public static void main(String[] arguments) {
      // So much work turns each pass to its vector kernel at once.
      long loaded =
          Stream.of(OutcomeSimulation.KERNELS, FidelitySimulation.KERNELS, UnevenSimulation.KERNELS)
              .filter(kernels -> kernels.vectorsFor(1e12).isPresent())
              .count();
      System.out.print(loaded + " " + digestOfEveryWidth());
    }

    static String digestOfEveryWidth() {
      Circuit evolution = RandomInputs.circuit(new Random(2), 3, 1, 60);
      List<Request> requests = requests(3, new UnevenNoise(3, 0.1));
      List<Result> results = new ArrayList<>();
      for (int cells : new int[] {3, 8, requests.size()}) {
        results.addAll(
            ExactSimulator.ENGINE.run(
                evolution, requests.subList(0, cells), Resources.oneThread()));
      }
      return digest(results);
    }

    private static List<Request> requests(int qubits, NoiseModel last) {
      StateVector target = RandomInputs.state(new Random(1), qubits);
      List<Request> requests = new ArrayList<>();
      for (Circuit state : Circuits.paperStates(qubits)) {
        for (NoiseModel noise :
            List.of(new Depolarizing(0.01), new Depolarizing(0.001), new Depolarizing(0), last)) {
          requests.add(Request.of(state, noise, 1, 0).withTarget(target));
        }
      }
      return requests;
    }

    private static String digest(List<Result> results) {
      Digest digest = new Digest();
      for (Result result : results) {
        digest.add(result.fidelity().toString()).add(Arrays.toString(result.distribution()));
      }
      return digest.id();
    }
  }

  private static String digest(double[][][] cells) {
    Digest digest = new Digest();
    Arrays.stream(cells)
        .flatMap(Arrays::stream)
        .flatMapToDouble(Arrays::stream)
        .forEach(probability -> digest.add(Double.doubleToRawLongBits(probability)));
    return digest.id();
  }
}
