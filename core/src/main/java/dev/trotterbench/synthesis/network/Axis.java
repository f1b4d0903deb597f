package dev.trotterbench.synthesis.network;

import dev.trotterbench.pauli.PauliString;

/** A rotation's axis: a Pauli string on at most 64 qubits, in two words and with no sign. */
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
