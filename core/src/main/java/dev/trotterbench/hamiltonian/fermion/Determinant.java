package dev.trotterbench.hamiltonian.fermion;

import dev.trotterbench.common.BadInputException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * A molecule's integrals together with its Hartree–Fock state, which says what orbitals the
 * electrons fill. The orbitals are ranked by energy, and each spin fills the lowest ones.
 */
public final class Determinant {
  /** Energies closer than this are degenerate, and their orbitals keep the given order. */
  private static final double DEGENERATE = 1e-8;

  private final Integrals integrals;
  private final int[] ranked;
  private final int alpha;
  private final int beta;

  private Determinant(Integrals integrals, int[] ranked, int alpha, int beta) {
    this.integrals = integrals;
    this.ranked = ranked;
    this.alpha = alpha;
    this.beta = beta;
  }

  /** Takes the orbitals to be in order of energy. Neither count may exceed the orbitals. */
  public static Determinant inGivenOrder(Integrals integrals, int alpha, int beta) {
    return new Determinant(
        integrals, IntStream.range(0, integrals.orbitals()).toArray(), alpha, beta);
  }

  /**
   * Ranks orbitals that are listed in some other order, such as by symmetry. Starts from the lowest
   * one-body energies and swaps the occupations of two orbitals while that lowers the energy, best
   * swap first. Orbitals of equal occupation then rank by the diagonal of the Fock matrix. A swap
   * takes O(n²) to find.
   */
  public Determinant reranked() {
    int[] order = sorted(ranked, byEnergy(orbitalEnergies(new BitSet())));
    Determinant current = new Determinant(integrals, order, alpha, beta);
    int swaps = 0;
    // The bound guards against rounding, which on absurdly large integrals could cycle.
    while (swaps < order.length && current.swapBestPair()) {
      swaps++;
    }
    BitSet occupied = current.occupiedModes();
    Comparator<Integer> byOccupation =
        Comparator.comparingInt(p -> -occupied.get(2 * p, 2 * p + 2).cardinality());
    return new Determinant(
        integrals,
        sorted(ranked, byOccupation.thenComparing(byEnergy(orbitalEnergies(occupied)))),
        alpha,
        beta);
  }

  /**
   * Freezes the lowest orbitals until that many electrons are left, and keeps that many orbitals
   * above them, in their given order.
   */
  public Determinant activeSpace(int electrons, int orbitals) {
    int frozen = alpha + beta - electrons;
    int core = frozen / 2;
    if (frozen < 0 || frozen % 2 != 0 || core > Math.min(alpha, beta)) {
      throw new BadInputException(
          "freezing pairs of the %s α and %s β electrons cannot leave %s"
              .formatted(alpha, beta, electrons));
    }
    if (orbitals > ranked.length - core || orbitals < Math.max(alpha, beta) - core) {
      throw new BadInputException(
          "%s active electrons take from %s to %s orbitals, not %s"
              .formatted(electrons, Math.max(alpha, beta) - core, ranked.length - core, orbitals));
    }
    int[] active = Arrays.stream(ranked, core, core + orbitals).sorted().toArray();
    return new Determinant(
        integrals.restrictedTo(Arrays.copyOf(ranked, core), active),
        Arrays.stream(ranked, core, core + orbitals)
            .map(orbital -> Arrays.binarySearch(active, orbital))
            .toArray(),
        alpha - core,
        beta - core);
  }

  public Integrals integrals() {
    return integrals;
  }

  public BitSet occupiedModes() {
    BitSet occupied = new BitSet();
    for (int rank = 0; rank < ranked.length; rank++) {
      occupied.set(2 * ranked[rank], rank < alpha);
      occupied.set(2 * ranked[rank] + 1, rank < beta);
    }
    return occupied;
  }

  private boolean swapBestPair() {
    BitSet occupied = occupiedModes();
    double[] fock = fockDiagonal(occupied);
    double bestChange = -DEGENERATE;
    int from = -1;
    int to = -1;
    for (int low = 0; low < Math.max(alpha, beta); low++) {
      for (int high = low + 1; high < ranked.length; high++) {
        double change = changeOnSwap(ranked[low], ranked[high], occupied, fock);
        if (change < bestChange) {
          bestChange = change;
          from = low;
          to = high;
        }
      }
    }
    if (from >= 0) {
      int moved = ranked[from];
      ranked[from] = ranked[to];
      ranked[to] = moved;
    }
    return from >= 0;
  }

  /** The energy is quadratic in the occupations, so its gradient and Hessian give it exactly. */
  private double changeOnSwap(int p, int q, BitSet occupied, double[] fock) {
    int[] modes = {2 * p, 2 * p + 1, 2 * q, 2 * q + 1};
    int[] gain = new int[4];
    double change = 0;
    for (int i = 0; i < 4; i++) {
      gain[i] = Boolean.compare(occupied.get(modes[i ^ 2]), occupied.get(modes[i]));
      change += gain[i] * fock[modes[i]];
      for (int j = 0; j < i; j++) {
        if (gain[i] * gain[j] != 0) {
          change += gain[i] * gain[j] * integrals.meanField(modes[i], modes[i], modes[j]);
        }
      }
    }
    return change;
  }

  private double[] fockDiagonal(BitSet occupied) {
    double[] fock = new double[2 * ranked.length];
    for (int mode = 0; mode < fock.length; mode++) {
      fock[mode] = integrals.oneBody(mode, mode);
      for (int other = occupied.nextSetBit(0); other >= 0; other = occupied.nextSetBit(other + 1)) {
        fock[mode] += integrals.meanField(mode, mode, other);
      }
    }
    return fock;
  }

  private double[] orbitalEnergies(BitSet occupied) {
    double[] fock = fockDiagonal(occupied);
    return IntStream.range(0, ranked.length)
        .mapToDouble(p -> (fock[2 * p] + fock[2 * p + 1]) / 2)
        .toArray();
  }

  private static Comparator<Integer> byEnergy(double[] energies) {
    return Comparator.comparingLong(orbital -> Math.round(energies[orbital] / DEGENERATE));
  }

  private static int[] sorted(int[] orbitals, Comparator<Integer> order) {
    return Arrays.stream(orbitals).boxed().sorted(order).mapToInt(Integer::intValue).toArray();
  }
}
