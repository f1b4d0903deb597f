package dev.trotterbench.synthesis.network.narrow;

import dev.trotterbench.synthesis.network.moves.Gathering;
import java.util.BitSet;

/** Gets a stalled {@link FrameSearch} going again, by {@link Gathering} the lightest string. */
final class ForcedMoves implements Gathering<PackedAxis> {
  private SearchState reached;

  private ForcedMoves(SearchState start) {
    reached = start;
  }

  /** Does the lightest ready rotation, with one move for each letter but one. */
  static SearchState doOneRotation(SearchState state) {
    PendingRotations pending = state.pending();
    PackedAxis lightest = pending.axis(Long.numberOfTrailingZeros(pending.readySlots()));
    for (long rest = pending.readySlots(); rest != 0; rest &= rest - 1) {
      PackedAxis axis = pending.axis(Long.numberOfTrailingZeros(rest));
      lightest = weight(state, axis) < weight(state, lightest) ? axis : lightest;
    }
    ForcedMoves moves = new ForcedMoves(state);
    moves.gather(lightest, moves.support(lightest)[0]);
    return moves.reached;
  }

  /** Restores the displaced qubit whose X and Z are lightest. */
  static SearchState restoreOneQubit(SearchState state) {
    int home = -1;
    int least = Integer.MAX_VALUE;
    for (long rest = state.frame().displaced(); rest != 0; rest &= rest - 1) {
      long bit = Long.lowestOneBit(rest);
      int cost = weight(state, new PackedAxis(bit, 0)) + weight(state, new PackedAxis(0, bit));
      if (cost < least) {
        least = cost;
        home = Long.numberOfTrailingZeros(bit);
      }
    }
    ForcedMoves moves = new ForcedMoves(state);
    moves.restore(new PackedAxis(1L << home, 0), new PackedAxis(0, 1L << home), home);
    return moves.reached;
  }

  private static int weight(SearchState state, PackedAxis axis) {
    return Long.bitCount(state.frame().support(axis));
  }

  @Override
  public int letter(PackedAxis axis, int qubit) {
    return reached.frame().letter(axis, qubit);
  }

  @Override
  public int[] support(PackedAxis axis) {
    return BitSet.valueOf(new long[] {reached.frame().support(axis)}).stream().toArray();
  }

  @Override
  public void move(int first, int firstLetter, int second, int secondLetter) {
    reached = reached.after(reached.frame().move(first, firstLetter, second, secondLetter));
  }
}
