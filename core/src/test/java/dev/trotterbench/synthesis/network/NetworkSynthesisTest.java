package dev.trotterbench.synthesis.network;

import static dev.trotterbench.synthesis.Rotations.assertEqualUnitaries;
import static org.assertj.core.api.Assertions.assertThat;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.pauli.PauliRotation;
import dev.trotterbench.synthesis.Rotations;
import dev.trotterbench.synthesis.Syntheses;
import dev.trotterbench.synthesis.Synthesis;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkSynthesisTest {
  private static final Synthesis NETWORK = Syntheses.named("network");

  @ParameterizedTest
  @CsvSource({
    "XI IZ YI, 0",
    "XYZ, 4",
    // Any two-qubit gate needs at most three CNOTs (Vatan and Williams, 2004).
    "XX YY ZZ, 3",
    "XX YY, 2",
    // A diagonal gate on n qubits needs at most 2^n − 2 (Bullock and Markov, 2004).
    "IZZ ZIZ ZZI ZZZ, 6",
    "IIZZ IZIZ IZZI IZZZ ZIIZ ZIZI ZIZZ ZZII ZZIZ ZZZI ZZZZ, 14",
    // One CNOT for each pair, and n − 1 to restore the frame.
    "IIZZ IZIZ IZZI ZIIZ ZIZI ZZII, 9",
    // The paper's example, at 36 with star + ancilla.
    "XXXX XXYY XYXY XYYX YXXY YXYX YYXX YYYY, 14"
  })
  void matchesKnownConstructions(String labels, int cnots) {
    assertThat(Rotations.cnots("network", Rotations.about(labels))).isLessThanOrEqualTo(cnots);
  }

  @Test
  void neverLosesToLadderOrStar() {
    Random random = new Random(9);
    for (int trial = 0; trial < 40; trial++) {
      List<PauliRotation> rotations = Rotations.random(random, 2 + 2 * trial, 1 + trial % 3);
      assertThat(Rotations.cnots("network", rotations))
          .isLessThanOrEqualTo(Rotations.cnots("ladder", rotations))
          .isLessThanOrEqualTo(Rotations.cnots("star", rotations));
    }
  }

  @Test
  void productLongerThanAWordOfBitsKeepsItsUnitary() {
    List<PauliRotation> rotations = Rotations.random(new Random(10), 4, 3 * Long.SIZE);
    Circuit circuit = NETWORK.synthesize(4, rotations, 1, 0);
    assertEqualUnitaries(rotations, circuit);
    assertThat(circuit.cnots()).isLessThan(Rotations.cnots("ladder", rotations) / 2);
  }

  @Test
  void manyStepsCostNoMoreThanOneStepEach() {
    List<PauliRotation> step = Rotations.random(new Random(11), 5, 12);
    List<PauliRotation> steps =
        Collections.nCopies(100, step).stream().flatMap(List::stream).toList();
    assertThat(Rotations.cnots("network", steps))
        .isLessThanOrEqualTo(100 * Rotations.cnots("network", step));
  }

  @Test
  void seedDecidesTheCircuitAndEffortShortensIt() {
    List<PauliRotation> rotations = Rotations.random(new Random(12), 6, 40);
    Circuit circuit = NETWORK.synthesize(6, rotations, 1, 1);
    assertThat(NETWORK.synthesize(6, rotations, 1, 1)).isEqualTo(circuit);
    assertThat(NETWORK.synthesize(6, rotations, 1, 2)).isNotEqualTo(circuit);
    assertThat(NETWORK.synthesize(6, rotations, 4, 1).cnots()).isLessThan(circuit.cnots());
  }
}
