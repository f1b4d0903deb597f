package dev.trotterbench.compiler.routing.network;

import dev.trotterbench.common.Lists;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.synthesis.network.moves.Precedence;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Consecutive rotations of the product, few enough to work out their {@link Precedence}.
 *
 * @param offset the place of the first in the product
 */
@SuppressWarnings("ArrayRecordComponent") // Hot loops read them, and nothing compares them.
record Stretch(int offset, List<PauliString> axes, long[][] followers, int[] waits) {
  private static final int MAX_KEPT = 2;

  /** Those of a long product are made anew for each walk, since they would fill the memory. */
  static Iterable<Stretch> allOf(List<PauliString> axes) {
    List<List<PauliString>> pieces = Lists.pieces(axes, Precedence.LENGTH_LIMIT);
    Supplier<Stream<Stretch>> stretches =
        () -> IntStream.range(0, pieces.size()).mapToObj(i -> of(i, pieces.get(i)));
    return pieces.size() <= MAX_KEPT ? stretches.get().toList() : () -> stretches.get().iterator();
  }

  private static Stretch of(int piece, List<PauliString> axes) {
    long[][] followers = Precedence.followers(axes);
    return new Stretch(
        piece * Precedence.LENGTH_LIMIT, axes, followers, Precedence.waits(followers));
  }
}
