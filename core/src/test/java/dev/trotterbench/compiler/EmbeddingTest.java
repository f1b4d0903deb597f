package dev.trotterbench.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.Gate;
import dev.trotterbench.circuit.PlacedCircuit;
import dev.trotterbench.compiler.routing.ExpectedErrors;
import dev.trotterbench.compiler.routing.Router;
import dev.trotterbench.device.Calibration;
import dev.trotterbench.device.CouplingGraph;
import dev.trotterbench.device.CouplingGraph.Edge;
import dev.trotterbench.device.Device;
import dev.trotterbench.device.Machine;
import dev.trotterbench.device.Topology;
import dev.trotterbench.qasm.QasmCircuit;
import dev.trotterbench.qasm.QasmReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EmbeddingTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** A CNOT on each bond, with the qubits numbered at random so that numbers give no hint. */
  private static Circuit shuffled(int qubits, List<Edge> bonds, Random random) {
    List<Integer> names = new ArrayList<>(IntStream.range(0, qubits).boxed().toList());
    Collections.shuffle(names, random);
    return new Circuit(
        qubits,
        0,
        bonds.stream().map(b -> Gate.cx(names.get(b.low()), names.get(b.high()))).toList());
  }

  private static Machine plain(CouplingGraph graph) {
    return new Machine("m", graph, null);
  }

  private static int routedCnots(Circuit circuit, Device device) {
    PlacedCircuit placed = Router.route(circuit, device, 1);
    assertThat(device.graph(circuit.qubits()).allows(placed.gates())).isTrue();
    return placed.compact().cnots();
  }

  /** The bonds twice over, so that a router cannot hide a swap at either end. */
  private static List<Edge> twice(List<Edge> bonds) {
    return Stream.concat(bonds.stream(), bonds.stream()).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "LINE, 1000, LINE, 1000",
    "LINE, 1000, SQUARE, 1000",
    "LINE, 1000, HEAVY_HEX, 1200",
    "LINE, 90, HEAVY_HEX, 115",
    "RING, 60, HEAVY_HEX, 115",
    "RING, 400, SQUARE, 441",
    "SQUARE, 961, SQUARE, 1000",
    "HEAVY_HEX, 1081, HEAVY_HEX, 1081"
  })
  void shapeThatTheMachineHoldsNeedsNoSwap(Topology shape, int qubits, Topology host, int room) {
    Circuit circuit = shuffled(qubits, twice(shape.graph(qubits).edges()), new Random(1));
    assertThat(routedCnots(circuit, plain(host.graph(room)))).isEqualTo(circuit.cnots());
  }

  @Test
  void chainGoesRoundDeadCouplers() {
    Random random = new Random(3);
    CouplingGraph whole = Topology.HEAVY_HEX.graph(193);
    Circuit chain = shuffled(120, twice(Topology.LINE.graph(120).edges()), random);
    List<Integer> path = Router.route(chain, plain(whole), 5).initialLayout();
    for (int trial = 0; trial < 5; trial++) {
      // One path is spared, so an embedding is known to exist.
      List<Edge> alive =
          whole.edges().stream()
              .filter(e -> path.containsAll(List.of(e.low(), e.high())) || random.nextInt(5) > 0)
              .toList();
      assertThat(alive.size()).isLessThan(whole.edges().size());
      assertThat(routedCnots(chain, plain(new CouplingGraph(193, alive)))).isEqualTo(chain.cnots());
    }
  }

  @Test
  void treesAndPatchesOfTheMachineNeedNoSwap() {
    Random random = new Random(4);
    CouplingGraph whole = Topology.HEAVY_HEX.graph(193);
    for (int trial = 0; trial < 10; trial++) {
      List<Integer> members = new ArrayList<>(List.of(random.nextInt(193)));
      List<Edge> tree = new ArrayList<>();
      while (members.size() < 60) {
        int from = random.nextInt(members.size());
        int[] next = whole.neighbours(members.get(from));
        int place = next[random.nextInt(next.length)];
        if (!members.contains(place)) {
          tree.add(Edge.of(from, members.size()));
          members.add(place);
        }
      }
      for (List<Edge> bonds : List.of(tree, whole.among(members).edges())) {
        Circuit circuit = shuffled(60, twice(bonds), random);
        assertThat(routedCnots(circuit, plain(whole))).isEqualTo(circuit.cnots());
      }
    }
  }

  @Test
  void oneStrayBondIsAllThatIsRouted() {
    CouplingGraph graph = Topology.HEAVY_HEX.graph(57);
    List<Edge> bonds = new ArrayList<>(twice(graph.edges()));
    int[] ends = graph.neighbours(12);
    bonds.add(Edge.of(ends[0], ends[1]));
    Circuit circuit = shuffled(57, bonds, new Random(5));
    assertThat(routedCnots(circuit, Topology.HEAVY_HEX)).isLessThanOrEqualTo(circuit.cnots() + 3);
  }

  @Test
  void smallCircuitGetsTheBestOfAllEmbeddings() {
    Random random = new Random(6);
    CouplingGraph graph = Topology.SQUARE.graph(9);
    for (int trial = 0; trial < 10; trial++) {
      Map<Edge, Calibration.GateFigures> couplers = new HashMap<>();
      graph.edges().forEach(e -> couplers.put(e, gate(0.01 + 0.02 * random.nextDouble())));
      List<Calibration.Qubit> qubits =
          Stream.generate(
                  () -> new Calibration.Qubit(gate(0), NEVER, NEVER, random.nextDouble() / 10, 0))
              .limit(9)
              .toList();
      Calibration known = new Calibration(qubits, couplers);
      Gate last = Gate.cx(1 + trial % 2, 3);
      PlacedCircuit logical =
          PlacedCircuit.of(new Circuit(4, 0, List.of(Gate.cx(0, 1), Gate.cx(1, 2), last, last)));
      double least =
          IntStream.range(0, 9 * 9 * 9 * 9)
              .mapToObj(i -> new int[] {i % 9, i / 9 % 9, i / 81 % 9, i / 729})
              .filter(layout -> IntStream.of(layout).distinct().count() == 4)
              .map(layout -> logical.renumbered(qubit -> layout[qubit]))
              .filter(placed -> graph.allows(placed.gates()))
              .mapToDouble(placed -> ExpectedErrors.of(placed, known))
              .min()
              .orElseThrow();
      PlacedCircuit found = Router.route(logical.compact(), new Machine("m", graph, known), trial);
      assertThat(ExpectedErrors.of(found, known)).isCloseTo(least, within(1e-12));
    }
  }

  /** All couplers are alike, and qubit 0 waits while 1 and 2 share many gates. */
  @Test
  void qubitThatWaitsIsKeptOffAShortLivedOne() {
    List<Calibration.Qubit> qubits =
        Stream.of(1e-6, 1e-3, 1e-3).map(t -> new Calibration.Qubit(gate(0), t, t, 0, 0)).toList();
    Calibration known =
        new Calibration(qubits, Map.of(Edge.of(0, 1), gate(0.01), Edge.of(1, 2), gate(0.01)));
    List<Gate> gates = new ArrayList<>(List.of(Gate.cx(0, 1)));
    gates.addAll(Collections.nCopies(20, Gate.cx(1, 2)));
    Machine machine = new Machine("m", Topology.LINE.graph(3), known);
    assertThat(Router.route(new Circuit(3, 0, gates), machine, 1).initialLayout())
        .containsExactly(2, 1, 0);
  }

  @Test
  void outsideCircuitMayAskForPlacement() {
    String text = "OPENQASM 2.0;\ninclude \"qelib1.inc\";\n%s\nqreg q[2];\ncx q[0],q[1];\n";
    String auto = "// initial-layout: auto";
    QasmCircuit asking = QasmReader.parse("f", text.formatted(auto), 2);
    assertThat(asking.asksForPlacement()).isTrue();
    assertThat(QasmReader.parse("f", text.formatted(""), 2).asksForPlacement()).isFalse();
    assertThatThrownBy(
            () -> QasmReader.parse("f", text.formatted("// initial-layout: 1 0\n" + auto), 2))
        .hasMessageContaining("must be given once");
    Calibration known =
        new Calibration(
            Collections.nCopies(3, new Calibration.Qubit(gate(0), NEVER, NEVER, 0, 0)),
            Map.of(Edge.of(0, 1), gate(0.02), Edge.of(1, 2), gate(0.01)));
    Machine machine = new Machine("m", Topology.LINE.graph(3), known);
    assertThat(Router.fit(asking.circuit(), machine, 1).initialLayout()).containsExactly(0, 1);
    assertThat(Router.placeAnew(asking.circuit(), machine, 1).initialLayout())
        .containsExactlyInAnyOrder(1, 2);
  }

  private static Calibration.GateFigures gate(double error) {
    return new Calibration.GateFigures(error, 1e-7);
  }
}
