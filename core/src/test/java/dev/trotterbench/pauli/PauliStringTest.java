package dev.trotterbench.pauli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.trotterbench.testing.Dense;
import dev.trotterbench.testing.RandomInputs;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PauliStringTest {
  @Test
  void qubitZeroIsTheRightmostLetter() {
    PauliString string = PauliString.parse("XIYZ");
    assertThat(string.at(0)).isEqualTo(Pauli.Z);
    assertThat(string.at(3)).isEqualTo(Pauli.X);
    assertThat(string.support()).containsExactly(0, 1, 3);
  }

  @Test
  void refusesOtherLetters() {
    assertThatIllegalArgumentException().isThrownBy(() -> PauliString.parse("X0Z"));
  }

  @Property(tries = 200, seed = "1")
  void productsMatchMatrices(@ForAll long seed) {
    Random random = new Random(seed);
    PauliString a = RandomInputs.pauli(random, 3);
    PauliString b = RandomInputs.pauli(random, 3);
    double phase = a.productPhase(b) * Math.PI / 2;
    var product = Dense.times(Dense.of(a), Dense.of(b));
    var claimed = Dense.scaled(Math.cos(phase), Math.sin(phase), Dense.of(a.times(b)));
    assertThat(Dense.distance(product, claimed)).isLessThan(1e-12);
    assertThat(a.commutesWith(b))
        .isEqualTo(Dense.distance(product, Dense.times(Dense.of(b), Dense.of(a))) == 0);
  }

  @Property(tries = 100, seed = "2")
  void wideStringsBehaveAsTheirLettersDo(@ForAll long seed) {
    Random random = new Random(seed);
    PauliString a = RandomInputs.pauli(random, 150);
    PauliString b = RandomInputs.pauli(random, 150);
    int phase = 0;
    for (int qubit = 0; qubit < 150; qubit++) {
      phase +=
          PauliString.parse(a.at(qubit).name()).productPhase(PauliString.parse(b.at(qubit).name()));
    }
    assertThat(a.productPhase(b)).isEqualTo(phase % 4);
    assertThat(a.commutesWith(b)).isEqualTo(phase % 2 == 0);
    assertThat(Integer.signum(a.compareTo(b)))
        .isEqualTo(Integer.signum(a.toString().compareTo(b.toString())));
  }
}
