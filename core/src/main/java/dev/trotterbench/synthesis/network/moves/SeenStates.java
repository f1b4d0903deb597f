package dev.trotterbench.synthesis.network.moves;

/**
 * Keeps a beam search from visiting a state twice, by a small table of hashes. A hash that is
 * overwritten costs only a repeated visit.
 */
public final class SeenStates {
  private final long[] hashes;

  public SeenStates(int beamWidth) {
    hashes = new long[Integer.highestOneBit(64 * beamWidth + 128)];
  }

  /** Returns whether the state is new. */
  public boolean add(long hash) {
    // Adding one tells the first state, whose hash is 0, from an empty place.
    long stored = hash + 1;
    int place = (int) stored & (hashes.length - 1);
    boolean isNew = hashes[place] != stored;
    hashes[place] = stored;
    return isNew;
  }
}
