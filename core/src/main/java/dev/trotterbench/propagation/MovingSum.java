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
  private long work;
  private int mostStrings = 1;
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
        mostStrings,
        fullness,
        truncation.wasLoosened());
  }

  boolean touches(FusedPair pair) {
    return table.slot(pair.first()) != StringTable.NO_SLOT
        || table.slot(pair.second()) != StringTable.NO_SLOT;
  }

  void cross(Crossing crossing) {
    List<Crossing.Family> families = crossing.families();
    int taken = buckets.fill(table, PairSlots.of(table, crossing), families);
    work += WORK_OF_MATRIX + table.size / LOOKS_PER_VISIT + taken * (3L + table.words.length) / 4;
    int letters = buckets.seen;
    for (Crossing.Family family : families) {
      letters &= ~family.in();
    }
    int refilled = 0;
    for (int bucket = 0, from = 0; bucket < buckets.ends.length; from = buckets.ends[bucket++]) {
      Cancellation.check();
      if (buckets.ends[bucket] > from) {
        Crossing.Family family = families.get(bucket / buckets.perFamily);
        // The strings of later buckets must keep their room.
        int room = Math.max(0, buckets.ends[bucket] - refilled + table.limit() - table.size);
        int count = mixer.mix(crossing, family, buckets, bucket, truncation, room);
        int reused = Math.min(count, taken - refilled);
        findPlaces(refilled, reused, count);
        refilled += reused;
        letters |= mixer.write(table, crossing, buckets, places);
      }
    }
    table.remove(buckets.places, refilled, taken);
    mostStrings = Math.max(mostStrings, table.size);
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

  /** Strings go to the places that were emptied, and then to new ones. */
  private void findPlaces(int firstEmptied, int reused, int count) {
    if (places.length < count) {
      places = new int[2 * count];
    }
    System.arraycopy(buckets.places, firstEmptied, places, 0, reused);
    if (count > reused) {
      table.makeRoom(table.size + count - reused);
    }
    for (int i = reused; i < count; i++) {
      places[i] = table.size++;
    }
  }
}
