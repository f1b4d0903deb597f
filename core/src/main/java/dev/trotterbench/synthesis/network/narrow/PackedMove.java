package dev.trotterbench.synthesis.network.narrow;

import java.util.List;

/** A move from one state of a beam, packed in an int: 15 bits of parent, 6 + 2 for each qubit. */
final class PackedMove {
  static final int PARENT_LIMIT = 1 << 15;

  private PackedMove() {}

  static int of(int parent, int first, int firstLetter, int second, int secondLetter) {
    return parent << 16 | first << 10 | firstLetter << 8 | second << 2 | secondLetter;
  }

  static SearchState child(int candidate, List<SearchState> beam) {
    SearchState parent = beam.get(candidate >> 16);
    return parent.after(
        parent
            .frame()
            .move(candidate >> 10 & 63, candidate >> 8 & 3, candidate >> 2 & 63, candidate & 3));
  }
}
