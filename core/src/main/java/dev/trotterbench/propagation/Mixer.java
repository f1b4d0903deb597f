package dev.trotterbench.propagation;

import java.util.Arrays;

/**
 * Takes one bucket of strings across a pair. Strings that agree off the pair form a group, whose
 * coefficients are a short vector, and the family's matrix multiplies it. Each stage is a plain loop
 * over arrays with no branch, which the JIT compiler can unroll or vectorize.
 */
final class Mixer {
  private int[] groupAtHash = new int[0];

  // By group. Group 0 stands for an empty place in the hash table, and its coefficients are 0.
  private long[] prints = new long[0];
  private int[] members = new int[0];
  private int[] restHandicaps = new int[0];
  private long[] restWords = new long[0];
  private double[] mixed = new double[0];
  private final double[][] coefficients = new double[FusedPair.STRINGS][0];
  private int groups;

  // The strings that come out, in the order of their letters on the pair.
  private int[] keptGroups = new int[0];
  private double[] keptValues = new double[0];
  private final int[] keptEnds = new int[FusedPair.STRINGS + 1];

  /** Adds up the bucket's strings by group and letters. */
  void gather(
      StringTable table, Crossing crossing, Crossing.Family family, Buckets buckets, int from, int to) {
    int hashes = Integer.highestOneBit(to - from) << 2;
    makeRoom(family, to - from + 1, hashes);
    int[] handicapsIn = crossing.handicapsIn();
    int last = 0;
    for (int i = from; i < to; i++) {
      int letters = (int) buckets.prints[i] & 15;
      long print = buckets.prints[i] >>> 4;
      prints[0] = print;
      int hash = (int) print & (hashes - 1);
      while (prints[groupAtHash[hash]] != print) {
        hash = (hash + 1) & (hashes - 1);
      }
      int group = groupAtHash[hash];
      int isNew = (group - 1) >>> 31;
      last += isNew;
      group += last & -isNew;
      groupAtHash[hash] = group;
      prints[group] = print;
      int string = buckets.strings[i];
      members[group] = string;
      restHandicaps[group] = table.handicaps[string] - handicapsIn[letters];
      coefficients[letters][group] += table.coefficients[string];
    }
    groups = last + 1;
  }

  private void makeRoom(Crossing.Family family, int most, int hashes) {
    if (prints.length < most) {
      prints = new long[2 * most];
      members = new int[prints.length];
      restHandicaps = new int[prints.length];
      restWords = new long[prints.length];
      mixed = new double[prints.length];
    }
    if (groupAtHash.length < hashes) {
      groupAtHash = new int[hashes];
    }
    Arrays.fill(groupAtHash, 0, hashes, 0);
    for (int rest = family.in(); rest != 0; rest &= rest - 1) {
      int in = Integer.numberOfTrailingZeros(rest);
      if (coefficients[in].length < most) {
        coefficients[in] = new double[prints.length];
      }
      Arrays.fill(coefficients[in], 0, most, 0);
    }
  }

  /** Multiplies by the matrix, and returns how many strings stay. */
  int mix(Crossing crossing, Crossing.Family family, Truncation truncation) {
    int most = groups * Integer.bitCount(family.out()) + 1;
    if (keptGroups.length < most) {
      keptGroups = new int[most + most / 2];
      keptValues = new double[keptGroups.length];
    }
    int end = 0;
    for (int out = 0; out < FusedPair.STRINGS; out++) {
      if ((family.out() >> out & 1) != 0) {
        Arrays.fill(mixed, 0, groups, 0);
        for (int rest = family.in(); rest != 0; rest &= rest - 1) {
          int in = Integer.numberOfTrailingZeros(rest);
          if (crossing.passes(in, out)) {
            addMultiple(mixed, crossing.matrix()[in][out], coefficients[in], groups);
          }
        }
        int handicap = crossing.handicapsOut()[out];
        end = truncation.keep(mixed, restHandicaps, handicap, groups, keptGroups, end);
        copyKept(keptEnds[out], end);
      }
      keptEnds[out + 1] = end;
    }
    return end;
  }

  private static void addMultiple(double[] sum, double factor, double[] values, int count) {
    for (int i = 0; i < count; i++) {
      sum[i] += factor * values[i];
    }
  }

  private void copyKept(int from, int to) {
    for (int i = from; i < to; i++) {
      keptValues[i] = mixed[keptGroups[i]];
    }
  }

  /** The set of the letters that the strings which stay have on the pair. */
  int keptLetters() {
    int letters = 0;
    for (int out = 0; out < FusedPair.STRINGS; out++) {
      letters |= keptEnds[out + 1] > keptEnds[out] ? 1 << out : 0;
    }
    return letters;
  }

  /** Writes the strings that stay to the given places, which may be those of the bucket's own. */
  void write(StringTable table, Crossing crossing, int[] places) {
    int letters = keptLetters();
    PairSlots slots = PairSlots.toWrite(table, crossing, letters);
    for (int word = 0; word < table.words.length; word++) {
      readRests(table.words[word], slots.rest(word));
      for (int rest = letters; rest != 0; rest &= rest - 1) {
        int out = Integer.numberOfTrailingZeros(rest);
        writeWords(table.words[word], slots.bits(out, word), out, places);
      }
    }
    for (int rest = letters; rest != 0; rest &= rest - 1) {
      int out = Integer.numberOfTrailingZeros(rest);
      writeValues(table, crossing.handicapsOut()[out], out, places);
    }
  }

  private void readRests(long[] word, long rest) {
    for (int group = 1; group < groups; group++) {
      restWords[group] = word[members[group]] & rest;
    }
  }

  private void writeWords(long[] word, long bits, int out, int[] places) {
    for (int i = keptEnds[out], end = keptEnds[out + 1]; i < end; i++) {
      word[places[i]] = restWords[keptGroups[i]] | bits;
    }
  }

  private void writeValues(StringTable table, int handicap, int out, int[] places) {
    for (int i = keptEnds[out], end = keptEnds[out + 1]; i < end; i++) {
      table.coefficients[places[i]] = keptValues[i];
      table.handicaps[places[i]] = restHandicaps[keptGroups[i]] + handicap;
    }
  }
}
