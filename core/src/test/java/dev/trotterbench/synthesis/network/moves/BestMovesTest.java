package dev.trotterbench.synthesis.network.moves;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BestMovesTest {
  @Test
  void bestMovesAreThoseThatAStableSortPutsFirst() {
    Random random = new Random(14);
    for (int capacity = 1; capacity < 60; capacity++) {
      int[] values = random.ints(random.nextInt(300), -40, 40).toArray();
      BestMoves bestMoves = new BestMoves(capacity);
      IntStream.range(0, values.length).forEach(i -> bestMoves.offer(values[i], i));
      assertThat(IntStream.of(bestMoves.drain()).boxed().toList())
          .isEqualTo(
              IntStream.range(0, values.length)
                  .boxed()
                  .sorted((a, b) -> values[b] - values[a])
                  .limit(capacity)
                  .toList());
    }
  }
}
