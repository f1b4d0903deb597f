package dev.trotterbench.synthesis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.pauli.PauliRotation;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.synthesis.network.moves.Block;
import dev.trotterbench.testing.Dense;
import dev.trotterbench.testing.RandomInputs;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Products of rotations for the tests of every synthesis. */
public final class Rotations {
  private Rotations() {}

  /** Rotations by one radian about labels that spaces separate. */
  public static List<PauliRotation> about(String labels) {
    return Arrays.stream(labels.split(" "))
        .map(label -> new PauliRotation(PauliString.parse(label), 1))
        .toList();
  }

  /** Axes may repeat, and may be the identity. */
  public static List<PauliRotation> random(Random random, int qubits, int count) {
    return Stream.generate(
            () -> new PauliRotation(RandomInputs.pauli(random, qubits), random.nextDouble(-4, 4)))
        .limit(count)
        .toList();
  }

  public static int cnots(String synthesis, List<PauliRotation> rotations) {
    int qubits = rotations.get(0).axis().qubits();
    return Syntheses.named(synthesis).synthesize(qubits, rotations, 1, 0).cnots();
  }

  public static void assertEqualUnitaries(List<PauliRotation> rotations, Circuit circuit) {
    assertThat(Dense.distanceUpToPhase(Dense.of(circuit.qubits(), rotations), Dense.of(circuit)))
        .isLessThan(1e-10);
  }

  public static Block block(List<PauliRotation> rotations) {
    return new Block(rotations.stream().map(PauliRotation::axis).toList(), true);
  }

  public static List<PauliRotation> withoutIdentity(List<PauliRotation> rotations) {
    return rotations.stream().filter(rotation -> !rotation.axis().isIdentity()).toList();
  }
}
