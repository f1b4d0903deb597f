package dev.trotterbench.synthesis.network.moves;

import static org.assertj.core.api.Assertions.assertThat;

import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.testing.RandomInputs;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrecedenceTest {
  @ParameterizedTest
  @CsvSource({"2, 1, 1", "3, 64, 1", "70, 150, 1", "5, 150, 23"})
  void isTheClosureOfThePairsThatMustKeepTheirOrder(int qubits, int length, int rarity) {
    Random random = new Random(length);
    List<PauliString> axes =
        Stream.generate(() -> RandomInputs.pauli(random, qubits)).limit(length).toList();
    Precedence.Rule rule =
        (a, b) -> (a + 2 * b) % rarity == 0 && !axes.get(a).commutesWith(axes.get(b));
    BitSet[] expected = new BitSet[length];
    int[] waits = new int[length];
    for (int earlier = length - 1; earlier >= 0; earlier--) {
      expected[earlier] = new BitSet();
      for (int later = earlier + 1; later < length; later++) {
        if (rule.binds(earlier, later)) {
          expected[earlier].set(later);
          expected[earlier].or(expected[later]);
        }
      }
      expected[earlier].stream().forEach(later -> waits[later]++);
    }

    long[][] followers = Precedence.followers(length, rule);

    assertThat(followers)
        .isDeepEqualTo(Stream.of(expected).map(BitSet::toLongArray).toArray(long[][]::new));
    assertThat(Precedence.waits(followers)).isEqualTo(waits);
    if (rarity == 1) {
      assertThat(Precedence.followers(axes)).isDeepEqualTo(followers);
    }
  }
}
