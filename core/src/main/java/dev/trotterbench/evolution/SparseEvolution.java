package dev.trotterbench.evolution;

import dev.trotterbench.common.Cancellation;
import dev.trotterbench.common.Cost;
import dev.trotterbench.common.Workers;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.simulation.statevector.Lanes;
import dev.trotterbench.simulation.statevector.SparseRows;
import dev.trotterbench.simulation.statevector.Subspace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Evolution by a Chebyshev series in each {@link Sector} that the states touch. On slots the
 * Hamiltonian is real, so the series gives cos(Ht) and sin(Ht) in real arithmetic.
 */
final class SparseEvolution {
  /** The most matrix entries that are stored at a time: 100 MB. */
  private static final long ENTRY_BUDGET = 1 << 23;

  private static final int SCRATCH_ENTRIES = 1 << 14;

  /** The length of a short series, for choosing the kernel. */
  private static final int FEW_PRODUCTS = 10;

  private static final double SECONDS_PER_TERM = 1.5e-9;
  private static final double SECONDS_PER_ENTRY_MADE = 10e-9;
  private static final double SECONDS_PER_ENTRY = 1.2e-9;
  private static final double SECONDS_PER_ENTRY_AND_LANE = 0.12e-9;

  private final TermGroups groups;
  private final boolean real;
  private final long entryBudget;

  SparseEvolution(Hamiltonian hamiltonian) {
    this(hamiltonian, ENTRY_BUDGET);
  }

  SparseEvolution(Hamiltonian hamiltonian, long entryBudget) {
    this.groups = new TermGroups(hamiltonian);
    this.real = TermGroups.isReal(hamiltonian);
    this.entryBudget = entryBudget;
  }

  /** The cost of {@link #evolve} for states that fill every slot. Takes any width. */
  static Cost estimate(Hamiltonian hamiltonian, double time, int lanes, int batches) {
    Set<Long> flips = new HashSet<>();
    double norm = 0;
    for (PauliTerm term : hamiltonian.terms()) {
      flips.add(term.pauli().xWord(0));
      norm += term.magnitude();
    }
    double slots = Math.scalb(2.0, hamiltonian.qubits());
    int terms = hamiltonian.terms().size();
    // Where several terms share an X part, as in fermionic operators, most entries cancel.
    double filled = Math.max(0.25, flips.size() / (terms + 1.0));
    double rowLength = 1 + flips.size() * filled;
    double blockEntries = Math.scalb(rowLength * filled, Subspace.ofFlips(hamiltonian).rank());
    double perRow = SECONDS_PER_TERM * terms + SECONDS_PER_ENTRY_MADE * rowLength;
    double perProduct =
        (rowLength + 4) * (SECONDS_PER_ENTRY + SECONDS_PER_ENTRY_AND_LANE * lanes)
            + (blockEntries > ENTRY_BUDGET ? perRow : 0);
    double products = batches * ChebyshevSeries.length(0.6 * norm * time);
    // A real Hamiltonian has one matrix for both parts of an amplitude.
    double rows = TermGroups.isReal(hamiltonian) ? slots / 2 : slots;
    double seconds = rows * (perRow + products * perProduct);
    double bytes =
        slots * (Double.BYTES * lanes * (2.0 * batches + 5) + 3 * Integer.BYTES)
            + SparseRows.BYTES_PER_ENTRY * Math.min(ENTRY_BUDGET, slots * (flips.size() + 1));
    return new Cost(seconds, bytes);
  }

  /** Evolves batches of states, each batch an array with the given number of lanes. */
  List<double[]> evolve(List<double[]> batches, int lanes, double time) {
    List<double[]> evolved = new ArrayList<>();
    for (double[] batch : batches) {
      evolved.add(new double[batch.length]);
    }
    int[] places = new int[batches.get(0).length / lanes];
    Arrays.fill(places, -1);
    SparseRows scratch = new SparseRows(Math.min(SCRATCH_ENTRIES, places.length) + groups.size());
    // A real Hamiltonian does the same to both parts of an amplitude, so they can go as two lanes.
    int span = real && lanes == 1 ? 2 : 1;
    double perProduct = (double) places.length * groups.size() * lanes * batches.size();
    Lanes width = Lanes.of(span * lanes, FEW_PRODUCTS * perProduct);
    for (int seed = 0; seed < places.length; seed += span) {
      if (places[seed] < 0 && isOccupied(batches, seed * lanes, (seed + span) * lanes)) {
        Sector sector = new Sector(groups, seed, places, scratch, entryBudget);
        for (int batch = 0; batch < batches.size(); batch++) {
          addEvolved(sector, width, batches.get(batch), lanes, time, evolved.get(batch));
        }
      }
    }
    return evolved;
  }

  private static boolean isOccupied(List<double[]> batches, int from, int to) {
    for (double[] batch : batches) {
      if (!isZero(batch, from, to)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isZero(double[] values, int from, int to) {
    for (int i = from; i < to; i++) {
      if (values[i] != 0) {
        return false;
      }
    }
    return true;
  }

  /**
   * Evolves the part of the states that lies in the sector, and adds it to {@code evolved}. It
   * takes {@code width} values from each of the sector's slots on.
   */
  private static void addEvolved(
      Sector sector, Lanes width, double[] states, int lanes, double time, double[] evolved) {
    int count = width.count();
    double[] part = new double[sector.size() * count];
    Workers.ALONE.forRanges(
        sector.size(),
        (first, end) -> {
          for (int index = first; index < end; index++) {
            System.arraycopy(states, sector.slot(index) * lanes, part, index * count, count);
          }
        });
    if (isZero(part, 0, part.length)) {
      return;
    }
    double[][] sums = sumSeries(sector, width, part, time);
    double cos = StrictMath.cos(sector.centre() * time);
    double sin = StrictMath.sin(sector.centre() * time);
    Workers.ALONE.forRanges(
        part.length,
        (first, end) -> {
          for (int i = first; i < end; i++) {
            int at = sector.slot(i / count) * lanes + i % count;
            evolved[at] += cos * sums[0][i] - sin * sums[1][i];
            // Multiplying by −i swaps the real and imaginary parts, and negates the former.
            evolved[at ^ lanes] +=
                ((at & lanes) == 0 ? -1 : 1) * (sin * sums[0][i] + cos * sums[1][i]);
          }
        });
  }

  /** The cosine and the sine of (H − centre)·time, applied to {@code start}, which is used up. */
  private static double[][] sumSeries(Sector sector, Lanes lanes, double[] start, double time) {
    double[] coefficients = ChebyshevSeries.coefficients(sector.radius() * time);
    double[][] sums = new double[2][start.length];
    double[] current = start;
    double[] previous = new double[start.length];
    double[] product = new double[start.length];
    addMultiple(sums[0], coefficients[0], current);
    for (int k = 1; k < coefficients.length; k++) {
      sector.multiply(lanes, current, product);
      recur(previous, (k == 1 ? 1 : 2) / sector.radius(), product, sector.centre(), current);
      double[] next = previous;
      previous = current;
      current = next;
      addMultiple(sums[k % 2], coefficients[k], current);
    }
    return sums;
  }

  /** Replaces T_(k−2) by T_k. */
  private static void recur(
      double[] previous, double scale, double[] product, double centre, double[] current) {
    for (int i = 0; i < previous.length; i++) {
      previous[i] = scale * (product[i] - centre * current[i]) - previous[i];
    }
  }

  private static void addMultiple(double[] sum, double factor, double[] values) {
    Cancellation.check();
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * values[i];
    }
  }
}
