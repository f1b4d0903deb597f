package dev.trotterbench.synthesis.network.narrow;

import dev.trotterbench.synthesis.network.moves.Trail;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A state of the search: a frame, what is left to do in it, and the moves that led there. */
record SearchState(
    UnsignedFrame frame, PendingRotations pending, int length, @Nullable Trail<CnotMove> trail) {
  static SearchState start(UnsignedFrame frame, PendingRotations pending) {
    return new SearchState(frame, pending.after(frame), 0, null);
  }

  SearchState after(CnotMove move) {
    UnsignedFrame next = frame.after(move);
    return new SearchState(next, pending.after(next), length + 1, new Trail<>(move, trail));
  }

  boolean isFinished() {
    return pending.remaining() == 0 && frame.displaced() == 0;
  }

  long hash() {
    return frame.hash() + pending.hash();
  }

  List<CnotMove> moves() {
    return Trail.toList(trail);
  }
}
