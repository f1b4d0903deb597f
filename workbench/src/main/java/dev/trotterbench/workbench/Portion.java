package dev.trotterbench.workbench;

import dev.trotterbench.workbench.engines.Measured;
import dev.trotterbench.workbench.scores.Piece;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one or more shares of a task have found. Those of all its shares add up to the same whole,
 * however it was cut.
 *
 * @param drawn a range of the shots, if the task's are divisible
 */
public record Portion(@Nullable Measured drawn, Map<Piece, Piece.Done> pieces)
    implements Serializable {
  public static final Portion NOTHING = new Portion(null, Map.of());

  public Portion plus(Portion more) {
    Map<Piece, Piece.Done> all = new HashMap<>(pieces);
    all.putAll(more.pieces);
    return new Portion(
        Stream.of(this, more)
            .flatMap(one -> Stream.ofNullable(one.drawn))
            .reduce(Measured::plus)
            .orElse(null),
        all);
  }
}
