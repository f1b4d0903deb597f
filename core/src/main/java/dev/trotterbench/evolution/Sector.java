package dev.trotterbench.evolution;

import dev.trotterbench.common.Cancellation;
import dev.trotterbench.common.Workers;
import dev.trotterbench.simulation.statevector.Lanes;
import dev.trotterbench.simulation.statevector.SparseRows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The part of a state vector that a Hamiltonian can reach from one entry, and the Hamiltonian's
 * sparse matrix on that part. A search finds it, so conserved quantities such as the number of
 * electrons need not be known. Rows past a budget are not stored, but made again for each product,
 * which is several times slower.
 */
final class Sector {
  private final TermGroups groups;
  private final int[] places;
  private final SparseRows scratch;
  private final List<SparseRows> stored = new ArrayList<>();
  private int[] slots = new int[1];
  private int size;
  private double lowest = Double.POSITIVE_INFINITY;
  private double highest = Double.NEGATIVE_INFINITY;

  /**
   * Searches from the seed.
   *
   * @param places each slot's index in its sector, or −1 until a search has found it
   */
  Sector(TermGroups groups, int seed, int[] places, SparseRows scratch, long entryBudget) {
    this.groups = groups;
    this.places = places;
    this.scratch = scratch;
    placeOf(seed);
    if (!storeRows(entryBudget, Long.MAX_VALUE)) {
      // Too large for the cache. In ascending order, neighbouring rows read neighbouring values.
      sortSlots();
      storeRows(entryBudget, entryBudget);
    }
  }

  /** Through a set of bits, which is quicker than comparing and can be cancelled. */
  private void sortSlots() {
    BitSet members = new BitSet(places.length);
    Workers.ALONE.forEach(size, (thread, index) -> members.set(slots[index]));
    Workers.ALONE.forEach(
        size,
        (thread, index) -> {
          slots[index] = members.nextSetBit(index == 0 ? 0 : slots[index - 1] + 1);
          places[slots[index]] = index;
        });
  }

  /** Goes through rows, finding slots on the way, up to the limit. Says whether all are stored. */
  private boolean storeRows(long entryBudget, long entryLimit) {
    stored.clear();
    long entries = 0;
    for (int row = 0; row < size && entries <= entryLimit; row += scratch.rows()) {
      entries += fillScratch(row).size();
      if (entries <= entryBudget) {
        stored.add(new SparseRows(scratch));
      }
    }
    return entries <= entryBudget;
  }

  int size() {
    return size;
  }

  int slot(int index) {
    return slots[index];
  }

  /** The middle of an interval that holds the eigenvalues, by Gershgorin's theorem. */
  double centre() {
    return (highest + lowest) / 2;
  }

  /** Half of that interval's length. */
  double radius() {
    return (highest - lowest) / 2;
  }

  /** Sets {@code out} to the matrix times {@code in}. */
  void multiply(Lanes lanes, double[] in, double[] out) {
    int row = 0;
    for (int part = 0; row < size; part++) {
      Cancellation.check();
      SparseRows rows = part < stored.size() ? stored.get(part) : fillScratch(row);
      rows.multiply(lanes, in, out, row);
      row += rows.rows();
    }
  }

  private SparseRows fillScratch(int firstRow) {
    scratch.clear();
    while (firstRow + scratch.rows() < size && scratch.hasRoom(groups.size())) {
      Cancellation.check();
      appendRow(slots[firstRow + scratch.rows()]);
    }
    return scratch;
  }

  private void appendRow(int slot) {
    double diagonal = 0;
    double others = 0;
    for (int group = 0; group < groups.size(); group++) {
      double entry = groups.entry(group, slot);
      if (entry != 0) {
        int column = groups.column(group, slot);
        scratch.add(placeOf(column), entry);
        if (column == slot) {
          diagonal = entry;
        } else {
          others += Math.abs(entry);
        }
      }
    }
    scratch.endRow();
    lowest = Math.min(lowest, diagonal - others);
    highest = Math.max(highest, diagonal + others);
  }

  private int placeOf(int slot) {
    if (places[slot] < 0) {
      if (size == slots.length) {
        slots = Arrays.copyOf(slots, 2 * size);
      }
      slots[size] = slot;
      places[slot] = size++;
    }
    return places[slot];
  }
}
