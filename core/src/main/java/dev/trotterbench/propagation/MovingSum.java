package dev.trotterbench.propagation;

import dev.trotterbench.common.Cancellation;
import java.util.List;

/** A sum of strings on its way backwards through a circuit, within a budget of work and memory. */
final class MovingSum {
  /** Working out a pair's matrix takes about as long as this many visits to strings. */
  private static final int WORK_OF_MATRIX = 400;

  /** Looking at this many strings takes about as long as changing one. */
  private static final int LOOKS_PER_VISIT = 16;

  final StringTable table;
  private final Truncation truncation;

  private final Buckets buckets = new Buckets();
  private final Mixer mixer = new Mixer();
  private int[] places = new int[0];
  private int holes;
  private long work;
  private double fullness;

  MovingSum(StringTable table, Truncation truncation) {
    this.table = table;
    this.truncation = truncation;
  }

  long work() {
    return work;
  }

  /** The account of its journey, with the dropped squares multiplied by a factor. */
  Rung rung(double value, double factor) {
    Dropped dropped = truncation.dropped();
    return new Rung(
        value,
        new Dropped(dropped.magnitudes(), factor * dropped.squares()),
        work,
        fullness,
        truncation.wasLoosened());
  }

  boolean touches(FusedPair pair) {
    return table.slot(pair.first()) != StringTable.NO_SLOT
        || table.slot(pair.second()) != StringTable.NO_SLOT;
  }

  void cross(Crossing crossing) {
    List<Crossing.Family> families = crossing.families();
    int changing = buckets.sort(table, PairSlots.of(table, crossing), families);
    work +=
        WORK_OF_MATRIX + table.size / LOOKS_PER_VISIT + changing * (3L + table.words.length) / 4;
    int letters = buckets.seen;
    for (Crossing.Family family : families) {
      letters &= ~family.in();
    }
    holes = 0;
    for (int bucket = 0, from = 0; bucket < buckets.ends.length; from = buckets.ends[bucket++]) {
      Cancellation.check();
      int to = buckets.ends[bucket];
      if (to > from) {
        Crossing.Family family = families.get(bucket / buckets.perFamily);
        letters |=
            family.onlyMoves() ? move(crossing, family, from, to) : mix(crossing, family, from, to);
      }
    }
    table.remove(buckets.spare(), holes);
    fullness = Math.max(fullness, (double) table.size / table.limit());
    if (!PairSlots.hasLetter(letters, 0)) {
      table.freeSlot(crossing.first());
    }
    if (!PairSlots.hasLetter(letters, 1)) {
      table.freeSlot(crossing.second());
    }
  }

  /** Loosens the cutoff until at most so many strings are left. */
  void shrinkTo(int strings) {
    while (table.size > strings) {
      truncation.loosen();
      int[] kept = new int[table.size + 1];
      int count = truncation.keep(table.coefficients, table.handicaps, 0, table.size, kept, 0);
      work += table.size / 4;
      table.keepOnly(kept, count);
    }
    table.makeRoom(table.size);
  }

  private int move(Crossing crossing, Crossing.Family family, int from, int to) {
    int in = Integer.numberOfTrailingZeros(family.in());
    int out = Integer.numberOfTrailingZeros(family.out());
    PairSlots slots = PairSlots.toWrite(table, crossing, family.out());
    int[] strings = buckets.strings;
    for (int word = 0; word < table.words.length; word++) {
      long[] bits = table.words[word];
      long change = slots.bits(in ^ out, word);
      for (int i = from; change != 0 && i < to; i++) {
        bits[strings[i]] ^= change;
      }
    }
    double factor = crossing.matrix()[in][out];
    int handicap = crossing.handicapsOut()[out] - crossing.handicapsIn()[in];
    for (int i = from; i < to; i++) {
      table.coefficients[strings[i]] *= factor;
      table.handicaps[strings[i]] += handicap;
    }
    return family.out();
  }

  /** Returns the set of the letters that come out. */
  private int mix(Crossing crossing, Crossing.Family family, int from, int to) {
    mixer.gather(table, crossing, family, buckets, from, to);
    int room = to - from + holes + Math.max(0, table.limit() - table.size);
    Dropped before = truncation.dropped();
    int kept = mixer.mix(crossing, family, truncation);
    while (kept > room) {
      truncation.restore(before);
      truncation.loosen();
      kept = mixer.mix(crossing, family, truncation);
    }
    findPlaces(from, to, kept);
    mixer.write(table, crossing, places);
    return mixer.keptLetters();
  }

  /** The bucket's own places come first, then those that other buckets left, then new ones. */
  private void findPlaces(int from, int to, int wanted) {
    if (places.length < wanted) {
      places = new int[wanted + wanted / 2];
    }
    int own = Math.min(wanted, to - from);
    System.arraycopy(buckets.strings, from, places, 0, own);
    System.arraycopy(buckets.strings, from + own, buckets.spare(), holes, to - from - own);
    holes += to - from - own;
    int reused = Math.min(holes, wanted - own);
    holes -= reused;
    System.arraycopy(buckets.spare(), holes, places, own, reused);
    table.makeRoom(table.size + wanted - own - reused);
    for (int i = own + reused; i < wanted; i++) {
      places[i] = table.size++;
    }
  }
}
