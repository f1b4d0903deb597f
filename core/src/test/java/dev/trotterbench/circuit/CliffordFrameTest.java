package dev.trotterbench.circuit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.pauli.SignedPauli;
import dev.trotterbench.testing.Dense;
import dev.trotterbench.testing.RandomInputs;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class CliffordFrameTest {
  @Property(tries = 100, seed = "1")
  void imagesAreConjugations(
      @ForAll long seed, @ForAll Pauli letter, @ForAll @IntRange(max = 2) int qubit) {
    List<Gate> gates =
        RandomInputs.circuit(new Random(seed), 3, 0, 30).gates().stream()
            .filter(gate -> !gate.kind().isRotation())
            .toList();
    CliffordFrame frame = new CliffordFrame(3);
    gates.forEach(frame::apply);
    var clifford = Dense.of(new Circuit(3, 0, gates));
    var pauli = Dense.of(PauliString.identity(3).with(qubit, letter));
    SignedPauli image = frame.image(letter, qubit);
    assertThat(
            Dense.distance(
                Dense.times(Dense.adjoint(clifford), Dense.times(pauli, clifford)),
                Dense.scaled(image.sign(), 0, Dense.of(image.pauli()))))
        .isLessThan(1e-12);
  }
}
