package dev.trotterbench.synthesis.network.moves;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The moves that led to a state of a search. It is a linked list, last first, so that states share
 * their past and do not keep their ancestors alive.
 */
public final class Trail<T> {
  private final T move;
  private final @Nullable Trail<T> earlier;

  public Trail(T move, @Nullable Trail<T> earlier) {
    this.move = move;
    this.earlier = earlier;
  }

  /** The moves, first first. Null is the empty trail. */
  public static <T> List<T> toList(@Nullable Trail<T> last) {
    List<T> moves = new ArrayList<>();
    for (Trail<T> step = last; step != null; step = step.earlier) {
      moves.add(step.move);
    }
    Collections.reverse(moves);
    return moves;
  }
}
