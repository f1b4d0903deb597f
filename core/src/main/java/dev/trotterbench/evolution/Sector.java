package dev.trotterbench.evolution;

import dev.trotterbench.statevector.LaneRunner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The slots that the Hamiltonian can reach from one slot, and its sparse matrix on them. A search
 * finds them, so conserved quantities such as the number of electrons need not be known. Rows past
 * a budget are not stored, but made again for each product.
 */
final class Sector {
  static final int BYTES_PER_ENTRY = Integer.BYTES + Double.BYTES;

  private final TermGroups groups;
  private final int[] places;
  private final Rows scratch;
  private final List<Rows> stored = new ArrayList<>();
  private int[] slots = new int[1];
  private int size;
  private double lowest = Double.POSITIVE_INFINITY;
  private double highest = Double.NEGATIVE_INFINITY;

  /**
   * Searches from the seed.
   *
   * @param places each slot's index in its sector, or −1 until a search has found it
   */
  Sector(TermGroups groups, int seed, int[] places, Rows scratch, long entryBudget) {
    this.groups = groups;
    this.places = places;
    this.scratch = scratch;
    placeOf(seed);
    long entries = 0;
    for (int row = 0; row < size; row += scratch.count) {
      fillScratch(row);
      entries += scratch.starts[scratch.count];
      if (entries <= entryBudget) {
        stored.add(scratch.copy());
      }
    }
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

  /** Sets {@code out} to the matrix times {@code in}, for 1 or {@link LaneRunner#LANES} lanes. */
  void multiply(double[] in, double[] out, int lanes) {
    int row = 0;
    for (int part = 0; row < size; part++) {
      Rows rows = part < stored.size() ? stored.get(part) : fillScratch(row);
      for (int i = 0; i < rows.count; i++, row++) {
        if (lanes == 1) {
          out[row] = rows.dot(i, in);
        } else {
          rows.dotLanes(i, in, out, row * lanes);
        }
      }
    }
  }

  private Rows fillScratch(int firstRow) {
    scratch.count = 0;
    while (firstRow + scratch.count < size && scratch.hasRoom(groups.size())) {
      appendRow(slots[firstRow + scratch.count]);
    }
    return scratch;
  }

  private void appendRow(int slot) {
    int end = scratch.starts[scratch.count];
    double diagonal = 0;
    double others = 0;
    for (int group = 0; group < groups.size(); group++) {
      double entry = groups.entry(group, slot);
      if (entry != 0) {
        int column = groups.column(group, slot);
        scratch.columns[end] = placeOf(column);
        scratch.entries[end++] = entry;
        if (column == slot) {
          diagonal = entry;
        } else {
          others += Math.abs(entry);
        }
      }
    }
    scratch.starts[++scratch.count] = end;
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

  /** Consecutive rows in compressed sparse row form. */
  static final class Rows {
    private static final int SCRATCH_ENTRIES = 1 << 14;

    private final int[] starts;
    private final int[] columns;
    private final double[] entries;
    private int count;

    /** Working space that the sectors of one matrix can share. */
    Rows(TermGroups groups) {
      starts = new int[SCRATCH_ENTRIES];
      columns = new int[SCRATCH_ENTRIES + groups.size()];
      entries = new double[columns.length];
    }

    private Rows(Rows source) {
      count = source.count;
      starts = Arrays.copyOf(source.starts, count + 1);
      columns = Arrays.copyOf(source.columns, starts[count]);
      entries = Arrays.copyOf(source.entries, starts[count]);
    }

    private Rows copy() {
      return new Rows(this);
    }

    private boolean hasRoom(int rowLength) {
      return count + 1 < starts.length && starts[count] + rowLength <= columns.length;
    }

    /** Two sums, so that an addition need not wait for the one before. */
    private double dot(int row, double[] in) {
      double even = 0;
      double odd = 0;
      int end = starts[row + 1];
      int at = starts[row];
      for (; at + 1 < end; at += 2) {
        even += entries[at] * in[columns[at]];
        odd += entries[at + 1] * in[columns[at + 1]];
      }
      return at < end ? even + odd + entries[at] * in[columns[at]] : even + odd;
    }

    /** Written out so that the eight sums stay in registers. */
    private void dotLanes(int row, double[] in, double[] out, int to) {
      double sum0 = 0;
      double sum1 = 0;
      double sum2 = 0;
      double sum3 = 0;
      double sum4 = 0;
      double sum5 = 0;
      double sum6 = 0;
      double sum7 = 0;
      for (int at = starts[row]; at < starts[row + 1]; at++) {
        double entry = entries[at];
        int from = columns[at] * LaneRunner.LANES;
        sum0 += entry * in[from];
        sum1 += entry * in[from + 1];
        sum2 += entry * in[from + 2];
        sum3 += entry * in[from + 3];
        sum4 += entry * in[from + 4];
        sum5 += entry * in[from + 5];
        sum6 += entry * in[from + 6];
        sum7 += entry * in[from + 7];
      }
      out[to] = sum0;
      out[to + 1] = sum1;
      out[to + 2] = sum2;
      out[to + 3] = sum3;
      out[to + 4] = sum4;
      out[to + 5] = sum5;
      out[to + 6] = sum6;
      out[to + 7] = sum7;
    }
  }
}
