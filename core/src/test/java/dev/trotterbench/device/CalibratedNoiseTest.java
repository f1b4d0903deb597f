package dev.trotterbench.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.Gate;
import dev.trotterbench.circuit.GateKind;
import dev.trotterbench.circuit.PlacedCircuit;
import dev.trotterbench.common.Resources;
import dev.trotterbench.compiler.routing.Router;
import dev.trotterbench.evolution.ExactEvolution;
import dev.trotterbench.exact.ExactSimulator;
import dev.trotterbench.formats.HamiltonianReader;
import dev.trotterbench.formats.ReadOptions;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.metrics.Counts;
import dev.trotterbench.metrics.Infidelity;
import dev.trotterbench.noise.Depolarizing;
import dev.trotterbench.noise.NoiseModel;
import dev.trotterbench.noise.NoisyCircuit;
import dev.trotterbench.noise.OneQubitChannel;
import dev.trotterbench.noise.PauliChannel;
import dev.trotterbench.noise.TwoQubitDepolarizing;
import dev.trotterbench.qasm.QasmReader;
import dev.trotterbench.simulation.Request;
import dev.trotterbench.simulation.Result;
import dev.trotterbench.state.InitialStates;
import dev.trotterbench.state.StateVector;
import dev.trotterbench.testing.DensityMatrixSimulator;
import dev.trotterbench.testing.RandomInputs;
import dev.trotterbench.testing.ReferenceData;
import dev.trotterbench.trajectory.TrajectorySimulator;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalibratedNoiseTest {
  private static final Resources RESOURCES = Resources.oneThread();

  /** A ring with a chord, and figures far worse than a real machine's, so that each one shows. */
  private static Machine randomMachine(Random random, int qubits) {
    List<CouplingGraph.Edge> edges = new ArrayList<>(Topology.RING.graph(qubits).edges());
    edges.add(new CouplingGraph.Edge(0, 2 + random.nextInt(qubits - 3)));
    Map<CouplingGraph.Edge, Calibration.GateFigures> couplers = new HashMap<>();
    edges.forEach(
        edge ->
            couplers.put(
                edge,
                new Calibration.GateFigures(0.02 * random.nextDouble(), 1 + random.nextDouble())));
    List<Calibration.Qubit> figures =
        Stream.generate(
                () ->
                    new Calibration.Qubit(
                        new Calibration.GateFigures(
                            0.01 * random.nextDouble(), random.nextDouble()),
                        50 + 200 * random.nextDouble(),
                        50 + 200 * random.nextDouble(),
                        0.1 * random.nextDouble(),
                        0.1 * random.nextDouble()))
            .limit(qubits)
            .toList();
    Map<CouplingGraph.Edge, Calibration.GateFigures> rzz = new HashMap<>();
    couplers.forEach(
        (edge, cnot) ->
            rzz.put(edge, new Calibration.GateFigures(0.03 - cnot.error(), cnot.seconds() / 2)));
    return new Machine(
        "random", new CouplingGraph(qubits, edges), new Calibration(figures, couplers, null, rzz));
  }

  /** Half of the CNOTs become rzz gates, and half of those turn by π/2. */
  private static Circuit withSomeRzz(Circuit circuit, Random random) {
    List<Gate> gates = new ArrayList<>(circuit.gates());
    gates.replaceAll(
        gate ->
            gate.isOnTwoQubits() && random.nextBoolean()
                ? Gate.rzz(
                    gate.qubit(),
                    gate.target(),
                    random.nextBoolean() ? Math.PI / 2 : random.nextDouble(-4, 4))
                : gate);
    return new Circuit(circuit.dataQubits(), circuit.ancillas(), gates);
  }

  @ParameterizedTest
  @CsvSource({"false, true", "true, true", "true, false"})
  void bothEnginesAgreeWithTheDensityMatrixOnRandomDevices(boolean hasRzz, boolean isCalibrated) {
    Random random = new Random(14);
    for (int trial = 0; trial < 24; trial++) {
      Machine machine = randomMachine(random, 6);
      int qubits = 2 + trial % 3;
      Circuit drawn = RandomInputs.circuit(random, qubits, trial % 2, 30);
      PlacedCircuit placed =
          Router.route(hasRzz ? withSomeRzz(drawn, random) : drawn, machine, trial);
      Circuit logical =
          InitialStates.prepare(
              List.of("entangled", "complex").get(trial / 12),
              new NamedHamiltonian("h", Hamiltonian.of(qubits, List.of())));
      PlacedCircuit.Compact run =
          placed.compact(Router.prepare(logical, placed, machine.wholeGraph()));
      NoiseModel noise =
          isCalibrated ? machine.measured().noiseOn(run.physicalQubits()) : new Depolarizing(0.02);
      StateVector target = RandomInputs.state(random, qubits);
      List<Request> request =
          List.of(Request.of(run.preparation(), noise, trial, 20_000).withTarget(target));
      DensityMatrixSimulator plain =
          DensityMatrixSimulator.of(noise.apply(run.preparation(), run.evolution()));
      Result exact = ExactSimulator.ENGINE.run(run.evolution(), request, RESOURCES).get(0);
      assertThat(exact.distribution()).containsExactly(plain.distribution(), within(1e-12));
      assertThat(exact.fidelity().value()).isCloseTo(plain.fidelity(target), within(1e-12));
      Counts counts =
          TrajectorySimulator.ENGINE.run(run.evolution(), request, RESOURCES).get(0).counts();
      long[] seen = IntStream.range(0, 1 << qubits).mapToLong(counts::count).toArray();
      assertThat(new ChiSquareTest().chiSquareTest(plain.distribution(), seen)).isGreaterThan(1e-4);
    }
  }

  @Test
  void exactEngineAgreesOverManyTilesAndStages() {
    Random random = new Random(15);
    Machine machine = randomMachine(random, 6);
    PlacedCircuit placed = Router.route(RandomInputs.circuit(random, 6, 0, 250), machine, 1);
    PlacedCircuit.Compact run = placed.compact(List.of());
    NoiseModel noise = machine.measured().noiseOn(run.physicalQubits());
    List<Request> request = List.of(Request.of(run.preparation(), noise, 0, 0));
    assertThat(run.evolution().cnots()).isGreaterThan(100);
    assertThat(ExactSimulator.ENGINE.run(run.evolution(), request, RESOURCES).get(0).distribution())
        .containsExactly(
            DensityMatrixSimulator.of(noise.apply(run.preparation(), run.evolution()))
                .distribution(),
            within(1e-12));
  }

  /** The second qubit's run takes no time, and the third is busy with its own while both wait. */
  @Test
  void onlyWhatTakesTimeBringsNoise() {
    Calibration.Qubit each =
        new Calibration.Qubit(new Calibration.GateFigures(0.01, 1), 10, 5, 0, 0);
    Calibration.GateFigures coupler = new Calibration.GateFigures(0.03, 4);
    Calibration line =
        new Calibration(List.of(each, each, each), Map.of(new CouplingGraph.Edge(0, 1), coupler));
    List<Gate> gates =
        List.of(
            Gate.of(GateKind.H, 1),
            Gate.of(GateKind.X, 1),
            Gate.of(GateKind.H, 1),
            Gate.of(GateKind.X, 2),
            Gate.cx(0, 1));
    NoisyCircuit noisy =
        line.noiseOn(List.of(0, 1, 2))
            .apply(new Circuit(3, 0, List.of(Gate.of(GateKind.H, 0))), new Circuit(3, 0, gates));
    assertThat(noisy.instructions().stream().filter(PauliChannel.class::isInstance))
        .containsExactly(
            new OneQubitChannel(0, 0.98, 0.98),
            new TwoQubitDepolarizing(0, 1, 0.04),
            new OneQubitChannel(2, 0.98, 0.98),
            new OneQubitChannel(2, StrictMath.exp(-0.8), StrictMath.exp(-0.4)));
  }

  @Test
  void realCalibrationsGiveTheReferenceScores() throws IOException {
    List<String> lines = Files.readAllLines(ReferenceData.resolve("devices/reference.csv"));
    assertThat(lines).hasSize(13);
    for (String line : lines.subList(1, lines.size())) {
      String[] row = line.split(",");
      NamedHamiltonian named;
      Machine machine;
      try (InputStream terms =
              Files.newInputStream(ReferenceData.resolve("devices/" + row[0] + ".txt"));
          InputStream properties =
              Files.newInputStream(ReferenceData.resolve("devices/" + row[1] + ".json"))) {
        named =
            HamiltonianReader.read(row[0], terms, ReadOptions.of(Map.of()), warning -> {}).get(0);
        machine = DeviceReader.read(row[1], properties, warning -> {});
      }
      String text =
          Files.readString(ReferenceData.resolve("devices/" + row[0] + ".reference.qasm"));
      PlacedCircuit placed =
          Router.fit(QasmReader.read(row[0], text, named.hamiltonian().qubits()), machine, 1);
      Circuit logical = InitialStates.prepare(row[2], named);
      PlacedCircuit.Compact run =
          placed.compact(Router.prepare(logical, placed, machine.wholeGraph()));
      StateVector target = ExactEvolution.of(named.hamiltonian()).state(logical, 1);
      Request request =
          Request.of(run.preparation(), machine.measured().noiseOn(run.physicalQubits()), 1, 0)
              .withTarget(target);
      Result result =
          ExactSimulator.ENGINE.run(run.evolution(), List.of(request), RESOURCES).get(0);
      assertThat(
              new double[] {
                run.evolution().cnots(),
                result.fidelity().value(),
                Infidelity.between(target.distribution(), result.distribution()).hellinger()
              })
          .as(line)
          .containsExactly(
              Stream.of(row).skip(3).limit(3).mapToDouble(Double::parseDouble).toArray(),
              within(1e-7));
    }
  }
}
