package dev.trotterbench.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.Gate;
import dev.trotterbench.circuit.GateKind;
import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.pauli.PauliRotation;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.synthesis.Syntheses;
import dev.trotterbench.testing.Dense;
import dev.trotterbench.testing.RandomInputs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CircuitCheckTest {
  /** Reads rotations such as "XZ:0.5 YI:-1". */
  private static List<PauliRotation> rotations(String text) {
    return Arrays.stream(text.split(" "))
        .map(item -> item.split(":"))
        .map(item -> new PauliRotation(PauliString.parse(item[0]), Double.parseDouble(item[1])))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "XX:1 ZZ:2 ZI:3, ZZ:2 XX:1 ZI:3, true",
    "XX:1 ZZ:2 ZI:3, ZI:3 XX:1 ZZ:2, false",
    "XX:1 ZZ:2 XX:0.1 ZI:3, XX:1.1 ZZ:2 ZI:3, true",
    "XX:1.1 ZZ:2 ZI:3, XX:1 ZZ:2 XX:0.1 ZI:3, true",
    "XX:1 ZI:2 XX:0.1, XX:1.1 ZI:2, false",
    "XX:1 ZZ:0 ZI:3, XX:1 ZI:3, true",
    "XX:1 XX:-1 ZZ:2, ZZ:2, true",
    "XX:1 ZZ:1e-30, XX:1, false",
    "XX:1, XX:1 ZZ:2, false",
    "XX:1, XX:1 XX:1, false",
    "XX:1, XX:-1, false",
    "XX:1, XX:1.000000001, false",
    "XX:1, XX:NaN, false",
    "XX:1, XX:Infinity, false",
    "XI:1, IX:1, false"
  })
  void onlyCommutingRotationsMayPassOrMerge(String expected, String applied, boolean equal) {
    Circuit circuit = Syntheses.named("star-ancilla").synthesize(2, rotations(applied), 1, 0);
    assertThat(CircuitCheck.fault(2, rotations(expected), circuit).isEmpty()).isEqualTo(equal);
  }

  @ParameterizedTest
  @MethodSource("dev.trotterbench.compiler.TrotterCompilerTest#evolving")
  void corruptedCircuitsAreRejectedJustWhenTheirMatricesAreWrong(String synthesis) {
    Random random = new Random(5);
    int rejected = 0;
    for (int trial = 0; trial < 30; trial++) {
      List<PauliRotation> rotations =
          Options.ONE_STEP.rotations(RandomInputs.hamiltonian(random, 3, 4).terms());
      Circuit right = Syntheses.named(synthesis).synthesize(3, rotations, 1, 0);
      for (int kind = 0; kind < 4; kind++) {
        Circuit circuit = corrupted(right, kind, random);
        double error = Dense.distanceUpToPhase(Dense.of(3, rotations), Dense.onDataQubits(circuit));
        Optional<String> fault = CircuitCheck.fault(3, rotations, circuit);
        assertThat(fault.isPresent()).as("%s, %s", circuit, fault).isEqualTo(error > 1e-9);
        rejected += fault.isPresent() ? 1 : 0;
      }
    }
    assertThat(rejected).isBetween(60, 119);
  }

  private static Circuit corrupted(Circuit circuit, int kind, Random random) {
    List<Gate> gates = new ArrayList<>(circuit.gates());
    int place = random.nextInt(gates.size() - 1);
    switch (kind) {
      case 0 -> gates.remove(place);
      case 1 -> gates.set(place, gates.get(place).inverse());
      case 2 -> Collections.swap(gates, place, place + 1);
      default -> gates.addAll(place, RandomInputs.circuit(random, 3, 0, 1).gates());
    }
    return new Circuit(3, circuit.ancillas(), gates);
  }

  @Test
  void ancillaMustStayInZero() {
    assertThat(faultOfIdle(Gate.of(GateKind.X, 1))).get().asString().contains("does not return");
    assertThat(faultOfIdle(Gate.cx(0, 1))).isPresent();
    assertThat(faultOfIdle(Gate.rotation(Pauli.X, 1, 1))).get().asString().contains("out of |0>");
    assertThat(faultOfIdle(Gate.cx(1, 0))).isEmpty();
  }

  private static Optional<String> faultOfIdle(Gate gate) {
    return CircuitCheck.fault(1, List.of(), new Circuit(1, 1, List.of(gate)));
  }

  @Test
  void widthMustMatch() {
    assertThat(CircuitCheck.fault(2, List.of(), new Circuit(1, 1, List.of()))).isPresent();
  }

  @Test
  void rotationOfAnIdleAncillaIsAPhase() {
    Circuit circuit = new Circuit(1, 1, List.of(Gate.rotation(Pauli.Z, 1, 1)));
    assertThat(CircuitCheck.fault(1, List.of(), circuit)).isEmpty();
    assertThat(CircuitCheck.phase(circuit)).isEqualTo(-0.5);
  }

  /** Some power of any Clifford circuit is a phase, and not always 1. */
  @Test
  void phaseOfCliffordGatesIsThatOfTheirMatrix() {
    Random random = new Random(6);
    int notOne = 0;
    for (int trial = 0; trial < 150; trial++) {
      List<Gate> period =
          RandomInputs.circuit(random, 3, 0, 20).gates().stream()
              .filter(gate -> !gate.kind().isRotation())
              .toList();
      List<Gate> gates = new ArrayList<>(period);
      var once = Dense.of(new Circuit(3, 0, period));
      var matrix = once;
      while (CircuitCheck.fault(3, List.of(), new Circuit(3, 0, gates)).isPresent()) {
        gates.addAll(period);
        matrix = Dense.times(once, matrix);
      }
      double phase = CircuitCheck.phase(new Circuit(3, 0, gates));
      var expected = Dense.scaled(Math.cos(phase), Math.sin(phase), Dense.identity(3));
      assertThat(Dense.distance(expected, matrix)).isLessThan(1e-10);
      notOne += phase == 0 ? 0 : 1;
    }
    assertThat(notOne).isGreaterThan(30);
  }
}
