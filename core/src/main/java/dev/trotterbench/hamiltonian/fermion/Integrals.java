package dev.trotterbench.hamiltonian.fermion;

import dev.trotterbench.hamiltonian.Hamiltonian;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The integrals of a molecule over real spin orbitals, in chemists' order. Mode 2p is orbital p
 * with spin α and mode 2p + 1 has spin β. Setting an integral sets all its symmetric forms; the two
 * modes of a pair must have the same spin.
 */
public final class Integrals {
  /** Pauli terms below this are the noise of the integrals. */
  private static final double SMALLEST_TERM = 1e-8;

  private final int orbitals;

  /** Clears the spin bit of a mode where both spins share their integrals, and else nothing. */
  private final int spinMask;

  private final double[][] oneBody;
  private final Map<Quartet, Double> twoBody = new LinkedHashMap<>();
  private double constant;

  /** The one form of (pq|rs) that has p ≥ q, r ≥ s and (p, q) ≥ (r, s). */
  private record Quartet(int p, int q, int r, int s) {
    static Quartet of(int p, int q, int r, int s) {
      if (p < q || r < s) {
        return of(Math.max(p, q), Math.min(p, q), Math.max(r, s), Math.min(r, s));
      }
      return p > r || (p == r && q >= s) ? new Quartet(p, q, r, s) : new Quartet(r, s, p, q);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Quartet o && p == o.p && q == o.q && r == o.r && s == o.s;
    }

    /** A record's own hash multiplies by 31, which collides heavily on small indices. */
    @Override
    public int hashCode() {
      return ((p * 1009 + q) * 1009 + r) * 1009 + s;
    }
  }

  private interface TwoBodyVisitor {
    void visit(int p, int q, int r, int s, double value);
  }

  private Integrals(int orbitals, int spinMask) {
    this.orbitals = orbitals;
    this.spinMask = spinMask;
    this.oneBody = new double[2 * orbitals][2 * orbitals];
  }

  /** Zero integrals that are the same for both spins. */
  public static Integrals restricted(int orbitals) {
    return new Integrals(orbitals, ~1);
  }

  /** Zero integrals that are set for each spin apart. */
  public static Integrals unrestricted(int orbitals) {
    return new Integrals(orbitals, ~0);
  }

  public int orbitals() {
    return orbitals;
  }

  public void setConstant(double value) {
    constant = value;
  }

  public void setOneBody(int p, int q, double value) {
    oneBody[p & spinMask][q & spinMask] = value;
    oneBody[q & spinMask][p & spinMask] = value;
  }

  public void setTwoBody(int p, int q, int r, int s, double value) {
    twoBody.put(quartet(p, q, r, s), value);
  }

  public double constant() {
    return constant;
  }

  public double oneBody(int p, int q) {
    return sameSpin(p, q) ? oneBody[p & spinMask][q & spinMask] : 0;
  }

  public double twoBody(int p, int q, int r, int s) {
    return sameSpin(p, q) && sameSpin(r, s) ? twoBody.getOrDefault(quartet(p, q, r, s), 0.0) : 0;
  }

  /** The Coulomb less the exchange potential between p and q from an electron in a mode. */
  double meanField(int p, int q, int mode) {
    return twoBody(p, q, mode, mode) - twoBody(p, mode, mode, q);
  }

  /** The integrals of the active orbitals, in that order, with the core doubly occupied. */
  Integrals restrictedTo(int[] core, int[] active) {
    int[] coreModes = modesOf(core);
    int[] activeModes = modesOf(active);
    Integrals reduced = unrestricted(active.length);
    reduced.constant = constant;
    for (int i : coreModes) {
      reduced.constant += oneBody(i, i) + meanField(i, i, coreModes) / 2;
    }
    int[] newMode = new int[2 * orbitals];
    Arrays.fill(newMode, -1);
    for (int a = 0; a < activeModes.length; a++) {
      int p = activeModes[a];
      newMode[p] = a;
      for (int b = a % 2; b <= a; b += 2) {
        int q = activeModes[b];
        reduced.setOneBody(a, b, oneBody(p, q) + meanField(p, q, coreModes));
      }
    }
    forEachTwoBody(
        (p, q, r, s, value) -> {
          if ((newMode[p] | newMode[q] | newMode[r] | newMode[s]) >= 0) {
            reduced.setTwoBody(newMode[p], newMode[q], newMode[r], newMode[s], value);
          }
        });
    return reduced;
  }

  /** An upper bound on the terms of {@link #toQubits}, for refusing before the work. */
  public long mostTerms() {
    long spinForms = spinMask == ~0 ? 1 : 4;
    return 4 * spinForms * twoBody.size() + 2L * orbitals * orbitals + 1;
  }

  public Hamiltonian toQubits(Mapping mapping) {
    FermionSum sum = new FermionSum(mapping, 2 * orbitals);
    sum.addConstant(constant);
    for (int p = 0; p < 2 * orbitals; p++) {
      for (int q = 0; q <= p; q++) {
        if (oneBody(p, q) != 0) {
          sum.addOneBody(p, q, oneBody(p, q));
        }
      }
    }
    forEachTwoBody(sum::addTwoBody);
    return sum.toHamiltonian(SMALLEST_TERM);
  }

  /** Visits one symmetric form of each integral over modes. */
  private void forEachTwoBody(TwoBodyVisitor visitor) {
    twoBody.forEach(
        (at, value) -> {
          visitor.visit(at.p, at.q, at.r, at.s, value);
          if (spinMask != ~0) {
            visitor.visit(at.p + 1, at.q + 1, at.r + 1, at.s + 1, value);
            visitor.visit(at.p + 1, at.q + 1, at.r, at.s, value);
            if (at.p != at.r || at.q != at.s) {
              visitor.visit(at.p, at.q, at.r + 1, at.s + 1, value);
            }
          }
        });
  }

  private double meanField(int p, int q, int[] occupiedModes) {
    double sum = 0;
    for (int mode : occupiedModes) {
      sum += meanField(p, q, mode);
    }
    return sum;
  }

  private Quartet quartet(int p, int q, int r, int s) {
    return Quartet.of(p & spinMask, q & spinMask, r & spinMask, s & spinMask);
  }

  private static boolean sameSpin(int p, int q) {
    return (p ^ q) % 2 == 0;
  }

  private static int[] modesOf(int[] orbitals) {
    int[] modes = new int[2 * orbitals.length];
    Arrays.setAll(modes, i -> 2 * orbitals[i / 2] + i % 2);
    return modes;
  }
}
