package dev.trotterbench.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.trotterbench.circuit.Gate;
import dev.trotterbench.circuit.GateKind;
import dev.trotterbench.circuit.PlacedCircuit;
import dev.trotterbench.compiler.routing.Router;
import dev.trotterbench.compiler.routing.network.CircuitLoss;
import dev.trotterbench.compiler.routing.network.GraphNetwork;
import dev.trotterbench.device.CouplingGraph;
import dev.trotterbench.device.Device;
import dev.trotterbench.device.DeviceReader;
import dev.trotterbench.device.Topology;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.pauli.PauliRotation;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.suites.Suites;
import dev.trotterbench.testing.Dense;
import dev.trotterbench.testing.RandomInputs;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NetworkOnDeviceTest {
  private static final CompileOptions NETWORK =
      CompileOptions.builder().ordering("given").synthesis("network").effort(1).build();

  private static PlacedCircuit search(Hamiltonian hamiltonian, Device device, CircuitLoss loss) {
    return GraphNetwork.circuit(hamiltonian.qubits(), rotations(hamiltonian), device, 1, loss, 1)
        .orElseThrow();
  }

  private static List<PauliRotation> rotations(Hamiltonian hamiltonian) {
    return NETWORK.formula().rotations(hamiltonian.terms());
  }

  private static Hamiltonian model(String name) {
    return Suites.resolve(name).orElseThrow().get(0).hamiltonian();
  }

  private static Device machine(String json) throws IOException {
    return DeviceReader.read(
        "m.json", new ByteArrayInputStream(json.getBytes(StandardCharsets.UTF_8)), line -> {});
  }

  @ParameterizedTest
  @EnumSource
  void circuitIsTheProductsMatrixAndLiesOnTheGraph(Topology topology) {
    Random random = new Random(11);
    for (int qubits = 1; qubits <= 5; qubits++) {
      Hamiltonian hamiltonian = RandomInputs.hamiltonian(random, qubits, 3 * qubits);
      PlacedCircuit placed = search(hamiltonian, topology, CircuitLoss.values()[qubits % 2]);
      assertThat(topology.graph(qubits).allows(placed.gates())).isTrue();
      assertThat(
              Dense.distanceUpToPhase(
                  Dense.of(placed.swappedBack()), Dense.of(qubits, rotations(hamiltonian))))
          .isLessThan(1e-12);
    }
  }

  /** The spare qubits of a heavy-hex graph are in use here, and the strings are heavy. */
  @Test
  void wideCircuitPassesTheCheck() {
    Hamiltonian hamiltonian = RandomInputs.hamiltonian(new Random(2), 70, 3);
    Product product = TrotterCompiler.product(hamiltonian, NETWORK);
    PlacedCircuit placed = search(hamiltonian, Topology.HEAVY_HEX, CircuitLoss.COUNT);
    assertThat(DeviceCompiler.fault(product, placed, Target.of(Topology.HEAVY_HEX))).isEmpty();
  }

  @Test
  void productOfManyStepsIsWalkedInStretches() {
    Hamiltonian chain = model("ising:lattice=4");
    CompileOptions options = NETWORK.toBuilder().steps(1300).build();
    var placed = DeviceCompiler.compile(chain, options, Target.of(Topology.LINE));
    assertThat(placed.own().orElseThrow().product().rotations()).hasSizeGreaterThan(8192);
    assertThat(placed.circuit().cnots()).isLessThanOrEqualTo(1300 * 2 * 3);
  }

  @Test
  void chainWithShuffledNumbersIsLaidAlongTheLine() {
    List<Integer> order = new ArrayList<>(IntStream.range(0, 40).boxed().toList());
    Collections.shuffle(order, new Random(3));
    PauliString identity = PauliString.identity(order.size());
    List<PauliTerm> bonds =
        IntStream.range(1, order.size())
            .mapToObj(i -> identity.with(order.get(i - 1), Pauli.Z).with(order.get(i), Pauli.Z))
            .map(bond -> new PauliTerm(0.5, bond))
            .toList();
    PlacedCircuit placed =
        search(Hamiltonian.of(order.size(), bonds), Topology.LINE, CircuitLoss.DEPTH);
    assertThat(placed.compact().cnots()).isEqualTo(2 * bonds.size());
    assertThat(placed.compact().twoQubitDepth()).isLessThanOrEqualTo(6);
  }

  @Test
  void beatsRoutingTheAllToAllCircuitAndRepeats() {
    Hamiltonian hamiltonian = model("paper:H2O_*JW*AS3");
    PlacedCircuit routed =
        Router.route(TrotterCompiler.compile(hamiltonian, NETWORK).circuit(), Topology.LINE, 1);
    PlacedCircuit placed =
        DeviceCompiler.compile(hamiltonian, NETWORK, Target.of(Topology.LINE)).placed();
    assertThat(placed.compact().cnots()).isLessThan(routed.compact().cnots());
    assertThat(DeviceCompiler.compile(hamiltonian, NETWORK, Target.of(Topology.LINE)).placed())
        .isEqualTo(placed);
  }

  @Test
  void keepsOffABadCouplerInsideItsRegion() throws IOException {
    Device ring =
        machine(
            "{\"qubits\": 4, \"edges\": [[0, 1], [1, 2], [2, 3], [0, 3]],"
                + " \"two_qubit_error\": [0.001, 0.3, 0.001, 0.001]}");
    Hamiltonian hamiltonian = RandomInputs.hamiltonian(new Random(6), 4, 20);
    List<Gate> gates =
        DeviceCompiler.compile(hamiltonian, NETWORK, Target.of(ring)).placed().gates();
    assertThat(
            gates.stream()
                .filter(gate -> gate.kind() == GateKind.CX)
                .map(gate -> CouplingGraph.Edge.of(gate.qubit(), gate.target())))
        .isNotEmpty()
        .doesNotContain(new CouplingGraph.Edge(1, 2));
  }

  @Test
  void staysInOnePieceOfAGraphThatFallsApart() throws IOException {
    Device apart = machine("{\"qubits\": 8, \"edges\": [[1, 2], [3, 4], [4, 5], [5, 6], [6, 7]]}");
    Hamiltonian hamiltonian = RandomInputs.hamiltonian(new Random(8), 3, 9);
    PlacedCircuit placed = search(hamiltonian, apart, CircuitLoss.COUNT);
    assertThat(placed.initialLayout()).isSubsetOf(3, 4, 5, 6, 7);
    assertThat(apart.graph(3).allows(placed.gates())).isTrue();
  }

  @Test
  void automaticDroppingIsBolderWhereTermsMustBeRouted() {
    Hamiltonian hamiltonian = model("paper:H2O_*JW*AS3");
    CompileOptions options =
        CompileOptions.builder().ordering("mag").synthesis("star").autoDrop(2e-4).build();
    assertThat(
            DeviceCompiler.compile(hamiltonian, options, Target.of(Topology.LINE))
                .own()
                .orElseThrow()
                .product()
                .droppedTerms())
        .isGreaterThan(TrotterCompiler.product(hamiltonian, options).droppedTerms());
  }
}
