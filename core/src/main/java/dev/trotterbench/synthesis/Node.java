package dev.trotterbench.synthesis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A state of the search: a frame, what is left to do in it, and the moves that led there. */
record Node(Frame frame, Agenda agenda, int length, @Nullable Trail trail) {
  /** Moves as a linked list, last first, so that a path does not keep its old states alive. */
  static final class Trail {
    private final Move move;
    private final @Nullable Trail earlier;

    private Trail(Move move, @Nullable Trail earlier) {
      this.move = move;
      this.earlier = earlier;
    }
  }

  static Node start(Frame frame, Agenda agenda) {
    return new Node(frame, agenda.after(frame), 0, null);
  }

  Node after(Move move) {
    Frame next = frame.after(move);
    return new Node(next, agenda.after(next), length + 1, new Trail(move, trail));
  }

  boolean isFinished() {
    return agenda.remaining() == 0 && frame.displaced() == 0;
  }

  long hash() {
    return frame.hash() + agenda.hash();
  }

  List<Move> moves() {
    List<Move> moves = new ArrayList<>();
    for (Trail step = trail; step != null; step = step.earlier) {
      moves.add(step.move);
    }
    Collections.reverse(moves);
    return moves;
  }
}
