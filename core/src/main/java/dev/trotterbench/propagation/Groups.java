package dev.trotterbench.propagation;

import java.util.Arrays;

/**
 * The strings of one bucket, joined where they agree off the pair. A group's coefficients are a
 * short vector, by its letters on the pair. Groups are numbered from 1, and group 0 has only zeros.
 *
 * <p>Agreeing is judged by a print, which is a hash of 64 bits. Up to 32 qubits no two strings
 * share one. Past that, a bucket has a false match about once in 10¹², which misplaces one
 * coefficient.
 */
final class Groups {
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  /** One more than the last group. */
  int end;

  /** By group, the place of one of its strings in the buckets. */
  int[] members = new int[0];

  /** By group, its handicap off the pair. */
  int[] handicaps = new int[0];

  /** By letters and group. */
  final double[][] coefficients = new double[FusedPair.STRINGS][0];

  private int[] groupAtHash = new int[0];
  private long[] printsOfGroups = new long[0];
  private long[] printsOfStrings = new long[0];
  private int[] groupOfString = new int[0];

  /** The letters are the set that the bucket's strings may have on the pair. */
  void join(Buckets buckets, int from, int to, int letters, int[] handicapsOfLetters) {
    int count = to - from;
    if (members.length <= count) {
      members = new int[2 * count];
      handicaps = new int[members.length];
      printsOfGroups = new long[members.length];
      printsOfStrings = new long[members.length];
      groupOfString = new int[members.length];
    }
    Arrays.fill(printsOfStrings, 0, count, 0);
    for (long[] word : buckets.words) {
      hash(word, from, count);
    }
    findGroups(from, count);
    for (int rest = letters; rest != 0; rest &= rest - 1) {
      int string = Integer.numberOfTrailingZeros(rest);
      if (coefficients[string].length < end) {
        coefficients[string] = new double[members.length];
      }
      Arrays.fill(coefficients[string], 0, end, 0);
    }
    addUp(buckets, from, count, handicapsOfLetters);
  }

  private void hash(long[] word, int from, int count) {
    for (int i = 0; i < count; i++) {
      long hash = printsOfStrings[i] ^ word[from + i];
      hash = (hash ^ hash >>> 32) * MIXER;
      printsOfStrings[i] = (hash ^ hash >>> 29) * MIXER;
    }
  }

  /** An empty place names group 0, which takes the print that is sought, so one test will do. */
  private void findGroups(int from, int count) {
    int mask = (Integer.highestOneBit(count) << 3) - 1;
    if (groupAtHash.length <= mask) {
      groupAtHash = new int[mask + 1];
    }
    int[] atHash = groupAtHash;
    long[] known = printsOfGroups;
    Arrays.fill(atHash, 0, mask + 1, 0);
    int last = 0;
    for (int i = 0; i < count; i++) {
      long print = printsOfStrings[i];
      known[0] = print;
      int hash = (int) (print >>> 36) & mask;
      int group = atHash[hash];
      while (known[group] != print) {
        hash = (hash + 1) & mask;
        group = atHash[hash];
      }
      int isNew = (group - 1) >>> 31;
      last += isNew;
      group += last & -isNew;
      atHash[hash] = group;
      known[group] = print;
      groupOfString[i] = group;
      members[group] = from + i;
    }
    end = last + 1;
  }

  private void addUp(Buckets buckets, int from, int count, int[] handicapsOfLetters) {
    for (int i = 0; i < count; i++) {
      int tag = buckets.tags[from + i];
      int group = groupOfString[i];
      coefficients[tag & 15][group] += buckets.coefficients[from + i];
      handicaps[group] = (tag >> 4) - handicapsOfLetters[tag & 15];
    }
  }
}
