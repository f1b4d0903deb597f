package dev.trotterbench.propagation;

import java.util.Arrays;
import java.util.List;

/**
 * Copies out the strings that a pair changes, sorted into buckets that fit the processor's cache.
 * Strings that can mix are in one bucket: they are of one family, and agree off the pair. The copy
 * costs memory, but leaving the strings in place costs several cache misses for each.
 */
final class Buckets {
  private static final int BUCKET = 8192;
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  /** The places in the table that the strings came from, ascending. */
  int[] places = new int[0];

  /** By word and string, without the letters on the pair. */
  long[][] words = new long[0][];

  double[] coefficients = new double[0];

  /** Sixteen times the string's handicap, plus its letters on the pair. */
  int[] tags = new int[0];

  /** Where each bucket ends. Each family has {@link #perFamily} of them in a row. */
  int[] ends = new int[0];

  int perFamily;

  /** The set of the letters that the table's strings had on the pair. */
  int seen;

  /** By string found: its letters, then a hash above them, then its bucket, and last its place. */
  private int[] keys = new int[0];

  /** Returns how many strings the families have. */
  int fill(StringTable table, PairSlots slots, List<Crossing.Family> families) {
    int changing = 0;
    for (Crossing.Family family : families) {
      changing |= family.in();
    }
    if (places.length <= table.size || places.length > table.coefficients.length + 1) {
      places = new int[table.coefficients.length + 1];
      keys = new int[places.length];
    }
    int count = find(table, slots, changing);
    makeRoom(table.words.length, count);
    perFamily = 1 + count / BUCKET;
    for (int word = 0; perFamily > 1 && word < words.length; word++) {
      hash(table.words[word], slots.rest(word), count);
    }
    countBuckets(families, count);
    place(table.handicaps, count);
    copyCoefficients(table.coefficients, count);
    for (int word = 0; word < words.length; word++) {
      copyWord(table.words[word], slots.rest(word), words[word], count);
    }
    return count;
  }

  private void makeRoom(int wordCount, int count) {
    if (tags.length < count || tags.length > places.length || words.length < wordCount) {
      int capacity = Math.min(places.length, 2 * count);
      words = new long[wordCount][];
      tags = new int[capacity];
      coefficients = new double[capacity];
      Arrays.setAll(words, word -> new long[capacity]);
    }
  }

  private int find(StringTable table, PairSlots slots, int changing) {
    long[] firstWord = table.words[Math.max(0, slots.first()) / StringTable.SLOTS_PER_WORD];
    long[] secondWord = table.words[Math.max(0, slots.second()) / StringTable.SLOTS_PER_WORD];
    int firstShift = 2 * slots.first();
    int secondShift = 2 * slots.second();
    int firstMask = slots.first() == StringTable.NO_SLOT ? 0 : 3;
    int secondMask = slots.second() == StringTable.NO_SLOT ? 0 : 3;
    int[] found = places;
    int[] letters = keys;
    int size = table.size;
    int count = 0;
    int met = 0;
    for (int i = 0; i < size; i++) {
      int string =
          ((int) (firstWord[i] >>> firstShift) & firstMask)
              | ((int) (secondWord[i] >>> secondShift) & secondMask) << 2;
      found[count] = i;
      letters[count] = string;
      count += (changing >>> string) & 1;
      met |= 1 << string;
    }
    seen = met;
    return count;
  }

  private void hash(long[] word, long rest, int count) {
    for (int i = 0; i < count; i++) {
      long bits = (word[places[i]] & rest) + (keys[i] >>> 4);
      keys[i] ^= (int) (((bits ^ bits >>> 31) * MIXER) >>> 36) << 4;
    }
  }

  /** Leaves in {@link #ends} where each bucket starts. */
  private void countBuckets(List<Crossing.Family> families, int count) {
    int[] firstBuckets = new int[FusedPair.STRINGS];
    for (int family = 0; family < families.size(); family++) {
      for (int rest = families.get(family).in(); rest != 0; rest &= rest - 1) {
        firstBuckets[Integer.numberOfTrailingZeros(rest)] = family * perFamily;
      }
    }
    int[] sizes = new int[families.size() * perFamily];
    long spread = perFamily;
    for (int i = 0; i < count; i++) {
      int letters = keys[i] & 15;
      int bucket = firstBuckets[letters] + (int) (((keys[i] >>> 4) * spread) >>> 28);
      sizes[bucket]++;
      keys[i] = bucket << 4 | letters;
    }
    ends = new int[sizes.length];
    for (int bucket = 1; bucket < sizes.length; bucket++) {
      ends[bucket] = ends[bucket - 1] + sizes[bucket - 1];
    }
  }

  private void place(int[] handicaps, int count) {
    for (int i = 0; i < count; i++) {
      int key = keys[i];
      int at = ends[key >>> 4]++;
      tags[at] = handicaps[places[i]] << 4 | (key & 15);
      keys[i] = at;
    }
  }

  private void copyCoefficients(double[] from, int count) {
    for (int i = 0; i < count; i++) {
      coefficients[keys[i]] = from[places[i]];
    }
  }

  private void copyWord(long[] from, long rest, long[] to, int count) {
    for (int i = 0; i < count; i++) {
      to[keys[i]] = from[places[i]] & rest;
    }
  }
}
