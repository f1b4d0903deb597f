package dev.trotterbench.compiler.routing.network;

import java.util.Arrays;

/**
 * Tracks which rotations of a {@link Stretch} a walk has yet to apply. Only those that wait for few
 * others are in view, which means that they have a row and count in choosing moves. A rotation is
 * applied as soon as it waits for none and lies on one qubit.
 */
final class RotationsInView {
  private static final int OUT_OF_VIEW = -1;

  private final Stretch stretch;
  private final PauliRows rows;
  private final MoveChooser chooser;
  private final WalkRecord written;
  private final float[] weightByWaits;
  private final float bonus;
  private final int[] waits;
  private final int[] rowOf;

  /** The rotations that wait for none. */
  private final int[] ready;

  private int readyCount;
  private boolean withinReach;
  private int left;

  /** The rotations from this one on lie beyond the lookahead. */
  private int admitted;

  private long work;

  RotationsInView(
      Stretch stretch,
      PauliRows rows,
      MoveChooser chooser,
      WalkRecord written,
      WalkSettings settings) {
    this.stretch = stretch;
    this.rows = rows;
    this.chooser = chooser;
    this.written = written;
    weightByWaits = new float[settings.horizon() + 1];
    for (int count = 0; count < weightByWaits.length; count++) {
      double fading = settings.waiting() * StrictMath.exp((1 - count) / settings.reach());
      weightByWaits[count] = (float) (settings.ready() * (count == 0 ? 1 : fading));
    }
    bonus = (float) settings.done();
    waits = stretch.waits().clone();
    left = waits.length;
    ready = new int[left];
    rowOf = new int[left];
    Arrays.fill(rowOf, OUT_OF_VIEW);
    while (admitted < Math.min(left, settings.lookahead())) {
      admitNext();
    }
  }

  int left() {
    return left;
  }

  long work() {
    return work;
  }

  int readyCount() {
    return readyCount;
  }

  int readyRow(int index) {
    return rowOf[ready[index]];
  }

  /** The place in the stretch. */
  int readyRotation(int index) {
    return ready[index];
  }

  /** Whether, as of {@link #applyFinished}, a single move would finish some rotation. */
  boolean hasOneWithinReach() {
    return withinReach;
  }

  /** Applies all rotations that can be, and returns whether there were any. */
  boolean applyFinished() {
    int before = left;
    int kept = 0;
    withinReach = false;
    // Those that become ready meanwhile are appended, and so are met too.
    for (int i = 0; i < readyCount; i++) {
      int rotation = ready[i];
      if (rows.cost(rowOf[rotation]) == 0) {
        written.addRotation(rows.remove(rowOf[rotation]), stretch.offset() + rotation);
        left--;
        release(stretch.followers()[rotation]);
        admitNext();
      } else {
        ready[kept++] = rotation;
        withinReach |= rows.cost(rowOf[rotation]) == 1;
      }
    }
    work += readyCount;
    readyCount = kept;
    return left < before;
  }

  private void admitNext() {
    if (admitted < waits.length) {
      int rotation = admitted++;
      if (waits[rotation] < weightByWaits.length) {
        weigh(rotation);
      }
    }
  }

  private void release(long[] followers) {
    for (int word = 0; word < followers.length; word++) {
      work += 1 + Long.bitCount(followers[word]) / 2;
      for (long rest = followers[word]; rest != 0; rest &= rest - 1) {
        int rotation = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
        if (--waits[rotation] < weightByWaits.length && rotation < admitted) {
          weigh(rotation);
        }
      }
    }
  }

  private void weigh(int rotation) {
    if (rowOf[rotation] == OUT_OF_VIEW) {
      rowOf[rotation] = rows.add(stretch.axes().get(rotation));
    }
    boolean isReady = waits[rotation] == 0;
    chooser.weigh(rowOf[rotation], weightByWaits[waits[rotation]], isReady ? bonus : 0);
    if (isReady) {
      ready[readyCount++] = rotation;
    }
  }
}
