package dev.trotterbench.propagation;

/** Where the letters of two qubits lie in a table's words. A qubit with no slot lies nowhere. */
record PairSlots(int first, int second) {
  static PairSlots of(StringTable table, Crossing crossing) {
    return new PairSlots(table.slot(crossing.first()), table.slot(crossing.second()));
  }

  /** The same, after giving a slot to each qubit on which one of these strings has a letter. */
  static PairSlots toWrite(StringTable table, Crossing crossing, int strings) {
    if (hasLetter(strings, 0)) {
      table.takeSlot(crossing.first());
    }
    if (hasLetter(strings, 1)) {
      table.takeSlot(crossing.second());
    }
    return of(table, crossing);
  }

  /** Whether any of a set of the 16 strings has a letter on the first or the second qubit. */
  static boolean hasLetter(int strings, int side) {
    return (strings & (side == 0 ? 0xEEEE : 0xFFF0)) != 0;
  }

  /** The bits that one of the 16 strings has in a word. */
  long bits(int string, int word) {
    return bits(first, string & 3, word) | bits(second, string >> 2, word);
  }

  /** The bits of a word that belong to other qubits. */
  long rest(int word) {
    return ~bits(FusedPair.STRINGS - 1, word);
  }

  private static long bits(int slot, long letter, int word) {
    return slot != StringTable.NO_SLOT && slot / StringTable.SLOTS_PER_WORD == word
        ? letter << (2 * slot)
        : 0;
  }
}
