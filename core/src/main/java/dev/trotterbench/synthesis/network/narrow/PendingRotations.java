package dev.trotterbench.synthesis.network.narrow;

import dev.trotterbench.synthesis.network.moves.Hashing;
import dev.trotterbench.synthesis.network.moves.Precedence;

/**
 * The rotations that one state of a {@link FrameSearch} has yet to do. The earliest 64 sit in
 * slots, each with the set of slots that must go before it; a rotation is ready when that set is
 * empty. An instance does not change once a method has returned it.
 */
final class PendingRotations {
  static final int SLOTS = Long.SIZE;

  private final PackedAxis[] axes;
  private final long[][] followers;
  private final float[] priorities;
  private final int[] rotationInSlot;

  /** For each slot, the slots that it waits for. */
  private final long[] blockers;

  private long occupied;
  private long ready;
  private int admitted;
  private long hash;
  private double progress;

  /** All rotations are to do. No axis is the identity. */
  PendingRotations(PackedAxis[] axes, boolean ordered, float[] priorities) {
    followers =
        Precedence.followers(ordered ? axes.length : 0, (a, b) -> !axes[a].commutesWith(axes[b]));
    this.axes = axes;
    this.priorities = priorities;
    int slots = Math.min(SLOTS, axes.length);
    rotationInSlot = new int[slots];
    blockers = new long[slots];
    for (int slot = 0; slot < slots; slot++) {
      admit(slot);
    }
  }

  private PendingRotations(PendingRotations other) {
    axes = other.axes;
    followers = other.followers;
    priorities = other.priorities;
    rotationInSlot =
        other.admitted < axes.length ? other.rotationInSlot.clone() : other.rotationInSlot;
    blockers = other.blockers.clone();
    occupied = other.occupied;
    ready = other.ready;
    admitted = other.admitted;
    hash = other.hash;
    progress = other.progress;
  }

  int remaining() {
    return axes.length - admitted + Long.bitCount(occupied);
  }

  /** The sum of the priorities of the rotations done. */
  double progress() {
    return progress;
  }

  /** A hash of the set of rotations done. */
  long hash() {
    return hash;
  }

  long occupiedSlots() {
    return occupied;
  }

  long readySlots() {
    return ready;
  }

  PackedAxis axis(int slot) {
    return axes[rotationInSlot[slot]];
  }

  float priority(int slot) {
    return priorities[rotationInSlot[slot]];
  }

  /** How many rotations must go before this one. */
  int waitsFor(int slot) {
    return Long.bitCount(blockers[slot]);
  }

  /** What is left once every rotation that can be done in the frame has been. */
  PendingRotations after(UnsignedFrame frame) {
    PendingRotations pending = this;
    for (long untried = ready; untried != 0; ) {
      int slot = Long.numberOfTrailingZeros(untried);
      untried &= untried - 1;
      if (frame.isLocal(pending.axis(slot))) {
        if (pending == this) {
          pending = new PendingRotations(this);
        }
        untried |= pending.remove(slot);
      }
    }
    return pending;
  }

  /** Returns the slots that have become ready. */
  private long remove(int slot) {
    long bit = 1L << slot;
    hash += Hashing.mix(rotationInSlot[slot] + 1L);
    progress += priority(slot);
    occupied &= ~bit;
    ready &= ~bit;
    long readyBefore = ready;
    for (long rest = occupied & ~ready; rest != 0; rest &= rest - 1) {
      int other = Long.numberOfTrailingZeros(rest);
      blockers[other] &= ~bit;
      ready |= blockers[other] == 0 ? 1L << other : 0;
    }
    if (admitted < axes.length) {
      admit(slot);
    }
    return ready & ~readyBefore;
  }

  private void admit(int slot) {

    long before = 0;
    for (long rest = followers.length > 0 ? occupied : 0; rest != 0; rest &= rest - 1) {
      int other = Long.numberOfTrailingZeros(rest);
      before |= Precedence.contains(followers[rotationInSlot[other]], admitted) ? 1L << other : 0;
    }
    rotationInSlot[slot] = admitted++;
    blockers[slot] = before;
    occupied |= 1L << slot;
    ready |= before == 0 ? 1L << slot : 0;
  }
}
