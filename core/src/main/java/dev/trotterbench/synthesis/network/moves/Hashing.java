package dev.trotterbench.synthesis.network.moves;

/** Hashes for the states of a search, where SHA-256 would take most of the time. */
public final class Hashing {
  private Hashing() {}

  /** The finalizer of SplitMix64 (Steele, Lea and Flood, 2014). */
  public static long mix(long value) {
    long mixed = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
    return mixed ^ (mixed >>> 31);
  }
}
