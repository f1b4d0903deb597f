package dev.trotterbench.exact.fidelity;

import dev.trotterbench.exact.coefficients.PackedPauli;
import dev.trotterbench.exact.coefficients.PauliGroup;
import java.util.Arrays;

/**
 * A set of Pauli strings that is closed under products, kept as its generators, each with the index
 * of its coefficient. The kernels go through the members in the order of a Gray code, so that a
 * step is one XOR and needs no list of them.
 */
final class Subgroup {
  /** Ascending. After the generators come those that were removed, and then the identity. */
  private final int[] indices;

  private final long[] strings;
  private int rank;

  /** No two of the indices have the same highest bit. */
  Subgroup(PauliGroup group, long[] generators) {
    long[] sorted = generators.clone();
    Arrays.sort(sorted);
    rank = sorted.length;
    indices = new int[rank + 1];
    strings = new long[rank + 1];
    for (int i = 0; i < rank; i++) {
      indices[i] = (int) sorted[i];
      strings[i] = group.string(sorted[i]);
    }
  }

  Subgroup(Subgroup original) {
    indices = original.indices.clone();
    strings = original.strings.clone();
    rank = original.rank;
  }

  int rank() {
    return rank;
  }

  int[] indices() {
    return indices;
  }

  long[] strings() {
    return strings;
  }

  /**
   * Keeps the members that commute with a string, and gives the place of the generator that had to
   * go. That is the place of the identity if they all commute.
   */
  int keepCommuting(long string) {
    int first = firstAnticommuting(string, 0);
    if (first == rank) {
      return indices.length - 1;
    }
    int lostIndex = indices[first];
    long lostString = strings[first];
    rank--;
    for (int i = first; i < rank; i++) {
      int clash = -PackedPauli.anticommutes(strings[i + 1], string);
      indices[i] = indices[i + 1] ^ (clash & lostIndex);
      strings[i] = strings[i + 1] ^ (clash & lostString);
    }
    indices[rank] = lostIndex;
    strings[rank] = lostString;
    return rank;
  }

  /** Keeps one of every two members whose product is the member of this index. */
  void keepOneOfEachPair(int index) {
    int place = 0;
    while (Integer.highestOneBit(indices[place]) != Integer.highestOneBit(index)) {
      place++;
    }
    move(place, --rank);
  }

  /**
   * Changes the generators, and not the members, so that those up to an even place come in pairs,
   * each of which commutes with all other generators.
   */
  void pairUpTo(int end) {
    int paired = 0;
    for (int first = 0; first < rank && paired < end; first++) {
      int second = firstAnticommuting(strings[first], first);
      if (second < rank) {
        move(first, paired);
        move(second, paired + 1);
        for (int i = paired + 2; i < rank; i++) {
          int withFirst = -PackedPauli.anticommutes(strings[i], strings[paired]);
          int withSecond = -PackedPauli.anticommutes(strings[i], strings[paired + 1]);
          indices[i] ^= (withSecond & indices[paired]) ^ (withFirst & indices[paired + 1]);
          strings[i] ^= (withSecond & strings[paired]) ^ (withFirst & strings[paired + 1]);
        }
        paired += 2;
        first = paired - 1;
      }
    }
  }

  private int firstAnticommuting(long string, int from) {
    int place = from;
    while (place < rank && PackedPauli.anticommutes(strings[place], string) == 0) {
      place++;
    }
    return place;
  }

  private void move(int from, int to) {
    int index = indices[from];
    long string = strings[from];
    int step = Integer.signum(to - from);
    for (int place = from; place != to; place += step) {
      indices[place] = indices[place + step];
      strings[place] = strings[place + step];
    }
    indices[to] = index;
    strings[to] = string;
  }
}
