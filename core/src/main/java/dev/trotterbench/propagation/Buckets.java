package dev.trotterbench.propagation;

import java.util.List;

/**
 * Finds the strings that a pair changes, and sorts them into buckets that fit the processor's
 * cache. Strings that can mix are in one bucket: they are of one family, and agree off the pair.
 *
 * <p>Agreeing is judged by a print, which is a hash of 60 bits. Among a million strings, two that
 * differ share one in a pass out of two million, and the harm is that of one misplaced coefficient.
 */
final class Buckets {
  private static final int BUCKET = Integer.getInteger("B", 8192);
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  /** The strings in the order of their buckets. */
  int[] strings = new int[0];

  /** For each of them its print, and in the lowest four bits its letters on the pair. */
  long[] prints = new long[0];

  /** Where each bucket ends. Each family has {@link #perFamily} of them in a row. */
  int[] ends = new int[0];

  int perFamily;

  /** The set of the letters that strings had on the pair. */
  int seen;

  private int[] found = new int[0];
  private long[] foundPrints = new long[0];

  /** Returns how many strings the families have. */
  int sort(StringTable table, PairSlots slots, List<Crossing.Family> families) {
    int[] familyOf = new int[FusedPair.STRINGS];
    int changing = 0;
    for (int family = 0; family < families.size(); family++) {
      changing |= families.get(family).in();
      for (int rest = families.get(family).in(); rest != 0; rest &= rest - 1) {
        familyOf[Integer.numberOfTrailingZeros(rest)] = family;
      }
    }
    if (found.length <= table.size || found.length > table.coefficients.length + 1) {
      found = new int[table.coefficients.length + 1];
      foundPrints = new long[found.length];
    }
    int count = find(table, slots, changing);
    for (int word = 0; word < table.words.length; word++) {
      hash(table.words[word], slots.rest(word), count);
    }
    perFamily = 1 + count / (3 * BUCKET);
    ends = new int[families.size() * perFamily];
    if (strings.length < count || strings.length > found.length) {
      strings = new int[Math.min(found.length, count + count / 2)];
      prints = new long[strings.length];
    }
    count(familyOf, count);
    scatter(familyOf, count);
    return count;
  }

  /** An array with room for every string of the table, free until the next sort. */
  int[] spare() {
    return found;
  }

  private int find(StringTable table, PairSlots slots, int changing) {
    long[] firstWord = table.words[Math.max(0, slots.first()) / StringTable.SLOTS_PER_WORD];
    long[] secondWord = table.words[Math.max(0, slots.second()) / StringTable.SLOTS_PER_WORD];
    int firstShift = 2 * slots.first();
    int secondShift = 2 * slots.second();
    int firstMask = slots.first() == StringTable.NO_SLOT ? 0 : 3;
    int secondMask = slots.second() == StringTable.NO_SLOT ? 0 : 3;
    int[] indices = found;
    long[] letters = foundPrints;
    int size = table.size;
    int count = 0;
    int met = 0;
    for (int i = 0; i < size; i++) {
      int string =
          ((int) (firstWord[i] >>> firstShift) & firstMask)
              | ((int) (secondWord[i] >>> secondShift) & secondMask) << 2;
      indices[count] = i;
      letters[count] = string;
      count += (changing >>> string) & 1;
      met |= 1 << string;
    }
    seen = met;
    return count;
  }

  private void hash(long[] word, long rest, int count) {
    int[] indices = found;
    long[] hashes = foundPrints;
    for (int i = 0; i < count; i++) {
      long old = hashes[i];
      long hash = (old & ~15L) ^ (word[indices[i]] & rest);
      hash = (hash ^ hash >>> 32) * MIXER;
      hash = (hash ^ hash >>> 29) * MIXER;
      hashes[i] = (hash ^ hash >>> 32) & ~15L | old & 15;
    }
  }

  private int bucket(int[] familyOf, long print) {
    return familyOf[(int) print & 15] * perFamily + (int) ((print >>> 32) * perFamily >>> 32);
  }

  /** Leaves in {@link #ends} where each bucket starts. */
  private void count(int[] familyOf, int count) {
    for (int i = 0; i < count; i++) {
      ends[bucket(familyOf, foundPrints[i])]++;
    }
    int start = 0;
    for (int bucket = 0; bucket < ends.length; bucket++) {
      int size = ends[bucket];
      ends[bucket] = start;
      start += size;
    }
  }

  private void scatter(int[] familyOf, int count) {
    for (int i = 0; i < count; i++) {
      int at = ends[bucket(familyOf, foundPrints[i])]++;
      strings[at] = found[i];
      prints[at] = foundPrints[i];
    }
  }
}
