package dev.trotterbench.synthesis.network.narrow;

import dev.trotterbench.pauli.PauliString;

/** A rotation's axis: a Pauli string on at most 64 qubits, in two words and with no sign. */
record PackedAxis(long x, long z) {
  static PackedAxis of(PauliString string) {
    return new PackedAxis(string.xWord(0), string.zWord(0));
  }

  int weight() {
    return Long.bitCount(x | z);
  }

  boolean commutesWith(PackedAxis other) {
    return (Long.bitCount((x & other.z) ^ (z & other.x)) & 1) == 0;
  }
}
