package dev.trotterbench.synthesis.network;

import dev.trotterbench.pauli.PauliString;

/** A Pauli string on the at most 64 qubits of a {@link Block}, with no sign. */
record Axis(long x, long z) {
  static Axis of(PauliString string) {
    return new Axis(string.xWord(0), string.zWord(0));
  }

  int weight() {
    return Long.bitCount(x | z);
  }

  boolean commutesWith(Axis other) {
    return (Long.bitCount((x & other.z) ^ (z & other.x)) & 1) == 0;
  }
}
