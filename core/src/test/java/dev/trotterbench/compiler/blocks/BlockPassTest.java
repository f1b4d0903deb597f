package dev.trotterbench.compiler.blocks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.Gate;
import dev.trotterbench.circuit.GateKind;
import dev.trotterbench.device.Calibration;
import dev.trotterbench.device.CouplingGraph;
import dev.trotterbench.noise.OneQubitChannel;
import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.pauli.PauliRotation;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.simulation.CircuitSize;
import dev.trotterbench.synthesis.gates.ParityTree;
import dev.trotterbench.testing.Dense;
import dev.trotterbench.testing.RandomInputs;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BlockPassTest {
  private static final RzzChoice CNOTS = new RzzChoice((one, other) -> false, null, true);
  private static final RzzChoice RZZ = new RzzChoice((one, other) -> true, null, true);
  private static final double QUARTER = Math.PI / 2;
  private static final List<Gate> SWAP = List.of(Gate.cx(0, 1), Gate.cx(1, 0), Gate.cx(0, 1));

  @ParameterizedTest
  @CsvSource({
    "XX YY ZZ, false, 3, 3",
    "XX YY, false, 2, 2",
    "ZZ, false, 2, 1",
    "XY, false, 2, 1",
    "ZZ IX ZZ, false, 2, 1",
    "XX YY ZZ, true, 3, 3",
    "ZZ, true, 3, 3",
    "XX YY IZ XX YY, false, 2, 2"
  })
  void bondsTakeTheirKnownCounts(String axes, boolean swapped, int cnots, int withRzz) {
    List<Gate> gates = ladder(0.3, axes.split(" "));
    gates.addAll(swapped ? SWAP : List.of());
    assertThat(shortened(gates, CNOTS).cnots()).isEqualTo(cnots);
    assertThat(shortened(gates, RZZ).cnots()).isEqualTo(withRzz);
  }

  /** The angles are the hard ones: equal, nearly equal, tiny, and on or near the limits. */
  @Test
  void hiddenAnglesGiveTheirCount() {
    double[] angles = {
      0, 0, 0, QUARTER, -QUARTER, 0.4, 0.4, -0.4, 0.4 + 1e-9, 1e-8, -3e-11, QUARTER - 1e-8, 1.1
    };
    Random random = new Random(1);
    for (int trial = 0; trial < 3_000; trial++) {
      List<Gate> gates = oneQubitGates(random);
      List<Double> turned = new ArrayList<>();
      for (String axis : List.of("XX", "YY", "ZZ")) {
        double angle = angles[random.nextInt(angles.length)];
        gates.addAll(ladder(angle + Math.PI * random.nextInt(-1, 2), axis));
        turned.add(Math.abs(angle));
      }
      gates.addAll(oneQubitGates(random));
      turned.removeIf(angle -> angle == 0);
      int cnots = turned.size() == 1 && turned.get(0) != QUARTER ? 2 : turned.size();
      assertThat(shortened(gates, CNOTS).cnots()).as("%s", turned).isEqualTo(cnots);
      assertThat(shortened(gates, RZZ).cnots()).as("%s", turned).isEqualTo(turned.size());
    }
  }

  @Test
  void randomCircuitsKeepTheirMatrixAndPhase() {
    Random random = new Random(2);
    for (int trial = 0; trial < 600; trial++) {
      int qubits = 2 + trial % 3;
      Circuit given = RandomInputs.circuit(random, qubits, 0, 5 + random.nextInt(60));
      int most = qubits == 2 ? Math.min(3, given.cnots()) : given.cnots();
      assertThat(shortened(given.gates(), CNOTS).cnots()).isLessThanOrEqualTo(most);
      assertThat(shortened(given.gates(), RZZ).cnots()).isLessThanOrEqualTo(most);
    }
  }

  /** The memory of a cell is foreseen from these ranks. Gates of any angle would raise them. */
  @Test
  void simulationGetsNoLarger() {
    Random random = new Random(3);
    int shrunk = 0;
    for (int trial = 0; trial < 1_500; trial++) {
      List<Gate> gates =
          new ArrayList<>(RandomInputs.circuit(random, 2 + trial % 2, 0, 50).gates());
      int[] spared = {trial % 4};
      gates.removeIf(gate -> gate.isRotation() && spared[0]-- <= 0);
      Collections.shuffle(gates, random);
      CircuitSize before = CircuitSize.of(circuit(gates));
      for (RzzChoice choice : List.of(CNOTS, RZZ)) {
        CircuitSize after = CircuitSize.of(shortened(gates, choice));
        assertThat(after.pauliRank()).isLessThanOrEqualTo(before.pauliRank());
        assertThat(after.flipRank()).isLessThanOrEqualTo(before.flipRank());
        assertThat(after.rotations() == 0 || before.rotations() > 0).isTrue();
        shrunk += after.mostCnots() < before.mostCnots() ? 1 : 0;
      }
    }
    assertThat(shrunk).isGreaterThan(2_000);
  }

  @Test
  void circuitThatCannotShrinkStaysGateForGate() {
    List<Gate> gates = ladder(0.3, "IXY", "YYI", "XII", "ZIZ", "IZZ");
    assertThat(BlockPass.shortened(gates, CNOTS)).isEqualTo(new BlockPass.Rewritten(gates, 0));
  }

  @Test
  void wrongProposalIsDropped() {
    List<Gate> gates = ladder(0.3, "ZZ");
    for (double angle : new double[] {0.3, 0.3 + 1e-9, -0.3}) {
      List<Gate> proposed = List.of(Gate.rzz(0, 1, angle));
      assertThat(BlockPass.run(gates, block -> Optional.of(proposed)).gates())
          .isEqualTo(angle == 0.3 ? proposed : gates);
    }
  }

  /** Two steps of a chain of six, which are ten bonds. */
  @ParameterizedTest
  @CsvSource({
    "XX YY ZZ, 0.3, false, 20",
    "XX YY ZZ, -2.5, false, 20",
    "ZZ, 0.3, true, 0",
    "ZZ, 2.9, true, 6",
    "ZZ, -0.3, true, 6"
  })
  void chainsTakeFewPulses(String axes, double angle, boolean withRzz, int pulses) {
    List<String> terms = new ArrayList<>();
    for (int site : new int[] {0, 2, 4, 1, 3, 0, 2, 4, 1, 3}) {
      Stream.of(axes.split(" "))
          .forEach(axis -> terms.add("I".repeat(4 - site) + axis + "I".repeat(site)));
    }
    Circuit circuit = shortened(ladder(angle, terms.toArray(String[]::new)), withRzz ? RZZ : CNOTS);
    Calibration.GateFigures instant = new Calibration.GateFigures(0.01, 0);
    Calibration timeless =
        new Calibration(
            Collections.nCopies(6, new Calibration.Qubit(instant, 1, 1, 0, 0)),
            Map.of(),
            instant,
            null);
    assertThat(
            timeless
                .noiseOn(IntStream.range(0, 6).boxed().toList())
                .apply(new Circuit(6, 0, List.of()), circuit)
                .instructions())
        .filteredOn(OneQubitChannel.class::isInstance)
        .hasSizeLessThanOrEqualTo(pulses);
  }

  @ParameterizedTest
  @CsvSource({"0.005, 1", "0.015, 1", "0.03, 0"})
  void rzzIsUsedWhereItIsLessNoisyThanTwoCnots(double error, int used) {
    Calibration.Qubit perfect =
        new Calibration.Qubit(new Calibration.GateFigures(0, 0), 1, 1, 0, 0);
    CouplingGraph.Edge edge = CouplingGraph.Edge.of(0, 1);
    RzzChoice choice =
        new RzzChoice(
            (one, other) -> true,
            new Calibration(
                List.of(perfect, perfect),
                Map.of(edge, new Calibration.GateFigures(0.01, 0)),
                null,
                Map.of(edge, new Calibration.GateFigures(error, 0))),
            false);
    List<Gate> gates = ladder(0.3, "ZZ");
    for (BlockPass.Rewritten each :
        List.of(BlockPass.shortened(gates, choice), BlockPass.fused(gates, choice))) {
      assertThat(each.gates()).filteredOn(gate -> gate.kind() == GateKind.RZZ).hasSize(used);
    }
  }

  @Test
  void fusionTouchesNothingElse() {
    List<Gate> gates = ladder(0.3, "IXX", "IYY", "IZZ", "ZZI", "XIX");
    gates.addAll(SWAP);
    gates.addAll(SWAP);
    Circuit fused = checked(gates, BlockPass.fused(gates, RZZ));
    assertThat(fused.cnots()).isEqualTo(circuit(gates).cnots() - 5);
    assertThat(gates)
        .containsAll(fused.gates().stream().filter(gate -> gate.kind() != GateKind.RZZ).toList());
    for (double angle = -7; angle < 7; angle += 0.37) {
      List<Gate> one = ladder(angle, "XY");
      assertThat(checked(one, BlockPass.fused(one, RZZ)).cnots()).isEqualTo(1);
    }
  }

  private static Circuit shortened(List<Gate> gates, RzzChoice choice) {
    return checked(gates, BlockPass.shortened(gates, choice));
  }

  private static Circuit checked(List<Gate> given, BlockPass.Rewritten rewritten) {
    Circuit before = circuit(given);
    Circuit after = new Circuit(before.qubits(), 0, rewritten.gates());
    double phase = rewritten.phase();
    assertThat(
            Dense.distance(
                Dense.of(after), Dense.scaled(Math.cos(phase), Math.sin(phase), Dense.of(before))))
        .isLessThan(1e-11);
    assertThat(after.gates())
        .allMatch(
            gate -> gate.kind() != GateKind.RZZ || (gate.angle() > 0 && gate.angle() <= QUARTER));
    return after;
  }

  private static Circuit circuit(List<Gate> gates) {
    return new Circuit(
        gates.stream().mapToInt(gate -> 1 + Math.max(gate.qubit(), gate.target())).max().orElse(1),
        0,
        gates);
  }

  private static List<Gate> ladder(double angle, String... axes) {
    List<PauliRotation> rotations =
        Stream.of(axes).map(axis -> new PauliRotation(PauliString.parse(axis), angle)).toList();
    return new ArrayList<>(ParityTree.LADDER.circuit(axes[0].length(), rotations).gates());
  }

  private static List<Gate> oneQubitGates(Random random) {
    List<Gate> gates =
        new ArrayList<>(RandomInputs.circuit(random, 2, 0, random.nextInt(14)).gates());
    gates.removeIf(Gate::isOnTwoQubits);
    gates.add(Gate.rotation(Pauli.Z, 1, 0));
    return gates;
  }
}
