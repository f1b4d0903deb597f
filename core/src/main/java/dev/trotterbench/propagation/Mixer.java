package dev.trotterbench.propagation;

import java.util.Arrays;

/**
 * Takes one bucket of strings across a pair: the family's matrix multiplies each group's vector.
 * Every stage is a plain loop with no branch, which the JIT compiler can unroll or vectorize.
 */
final class Mixer {
  private final Groups groups = new Groups();
  private double[] mixed = new double[0];

  // The strings that come out, in the order of their letters on the pair.
  private int[] members = new int[0];
  private double[] coefficients = new double[0];
  private int[] handicaps = new int[0];
  private final int[] ends = new int[FusedPair.STRINGS + 1];

  /** Returns how many strings come out. If they would be more than the room, the cutoff loosens. */
  int mix(
      Crossing crossing,
      Crossing.Family family,
      Buckets buckets,
      int bucket,
      Truncation truncation,
      int room) {
    int from = bucket == 0 ? 0 : buckets.ends[bucket - 1];
    int to = buckets.ends[bucket];
    if (family.onlyMoves()) {
      move(crossing, family, buckets, from, to - from);
      return to - from;
    }
    groups.join(buckets, from, to, family.in(), crossing.handicapsIn());
    if (mixed.length < groups.end) {
      mixed = new double[groups.members.length];
    }
    Dropped before = truncation.dropped();
    while (multiply(crossing, family, truncation) > room) {
      truncation.restore(before);
      truncation.loosen();
    }
    return ends[FusedPair.STRINGS];
  }

  private void move(
      Crossing crossing, Crossing.Family family, Buckets buckets, int from, int count) {
    int in = Integer.numberOfTrailingZeros(family.in());
    int out = Integer.numberOfTrailingZeros(family.out());
    double factor = crossing.matrix()[in][out];
    int change = crossing.handicapsOut()[out] - crossing.handicapsIn()[in];
    makeRoom(count);
    for (int i = 0; i < count; i++) {
      members[i] = from + i;
      coefficients[i] = factor * buckets.coefficients[from + i];
      handicaps[i] = (buckets.tags[from + i] >> 4) + change;
    }
    Arrays.fill(ends, 0, out + 1, 0);
    Arrays.fill(ends, out + 1, ends.length, count);
  }

  private int multiply(Crossing crossing, Crossing.Family family, Truncation truncation) {
    int end = 0;
    for (int out = 0; out < FusedPair.STRINGS; out++) {
      if ((family.out() >> out & 1) != 0) {
        Arrays.fill(mixed, 0, groups.end, 0);
        for (int rest = family.in(); rest != 0; rest &= rest - 1) {
          int in = Integer.numberOfTrailingZeros(rest);
          if (crossing.passes(in, out)) {
            addMultiple(mixed, crossing.matrix()[in][out], groups.coefficients[in], groups.end);
          }
        }
        int handicap = crossing.handicapsOut()[out];
        makeRoom(end + groups.end);
        end = truncation.keep(mixed, groups.handicaps, handicap, groups.end, members, end);
        takeKept(ends[out], end, handicap);
      }
      ends[out + 1] = end;
    }
    return end;
  }

  private void makeRoom(int strings) {
    if (members.length <= strings) {
      members = Arrays.copyOf(members, 2 * strings);
      coefficients = Arrays.copyOf(coefficients, members.length);
      handicaps = Arrays.copyOf(handicaps, members.length);
    }
  }

  private static void addMultiple(double[] sum, double factor, double[] values, int count) {
    for (int i = 0; i < count; i++) {
      sum[i] += factor * values[i];
    }
  }

  /** The members' places hold the numbers of the groups that were kept. */
  private void takeKept(int from, int to, int handicap) {
    for (int i = from; i < to; i++) {
      int group = members[i];
      members[i] = groups.members[group];
      coefficients[i] = mixed[group];
      handicaps[i] = groups.handicaps[group] + handicap;
    }
  }

  /** Writes the strings that came out to the given places, and returns the set of their letters. */
  int write(StringTable table, Crossing crossing, Buckets buckets, int[] places) {
    int letters = 0;
    for (int out = 0; out < FusedPair.STRINGS; out++) {
      letters |= ends[out + 1] > ends[out] ? 1 << out : 0;
    }
    PairSlots slots = PairSlots.toWrite(table, crossing, letters);
    for (int word = 0; word < table.words.length; word++) {
      // A word that this pair has just opened has no other letters.
      long rest = word < buckets.words.length ? -1 : 0;
      long[] source = buckets.words[Math.min(word, buckets.words.length - 1)];
      for (int left = letters; left != 0; left &= left - 1) {
        int out = Integer.numberOfTrailingZeros(left);
        writeWords(source, rest, slots.bits(out, word), out, table.words[word], places);
      }
    }
    writeValues(table, places);
    return letters;
  }

  private void writeWords(long[] source, long rest, long bits, int out, long[] word, int[] places) {
    for (int i = ends[out], end = ends[out + 1]; i < end; i++) {
      word[places[i]] = (source[members[i]] & rest) | bits;
    }
  }

  private void writeValues(StringTable table, int[] places) {
    for (int i = 0, end = ends[FusedPair.STRINGS]; i < end; i++) {
      table.coefficients[places[i]] = coefficients[i];
      table.handicaps[places[i]] = handicaps[i];
    }
  }
}
