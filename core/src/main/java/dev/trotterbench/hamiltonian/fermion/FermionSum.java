package dev.trotterbench.hamiltonian.fermion;

import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.pauli.PauliTerm;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Builds the qubit form of a real, number-conserving fermionic operator. Everything is expressed
 * through the hopping operators S(p,q) = a†p aq + a†q ap and S(p,p) = a†p ap. Each is two real
 * Pauli terms, so an interaction costs four products of strings and no complex arithmetic.
 */
public final class FermionSum {
  private final int modes;
  private final PauliString[] even;
  private final PauliString[] odd;
  private final Map<PauliString, Double> sums = new HashMap<>();

  public FermionSum(Mapping mapping, int modes) {
    this.modes = modes;
    even = new PauliString[modes];
    odd = new PauliString[modes];
    for (int mode = 0; mode < modes; mode++) {
      even[mode] = mapping.evenMajorana(mode, modes);
      odd[mode] = mapping.oddMajorana(mode, modes);
    }
  }

  void addConstant(double value) {
    add(value, PauliString.identity(modes));
  }

  /** Adds value · S(p,q). */
  public void addOneBody(int p, int q, double value) {
    for (PauliTerm term : hopping(p, q)) {
      add(value * term.coefficient(), term.pauli());
    }
  }

  /**
   * Adds ½ · value · a†p a†r as aq for each distinct one of the eight symmetric forms of the
   * integral (pq|rs). For (pp|rr) with p ≠ r that is value · n(p) n(r).
   */
  public void addTwoBody(int p, int q, int r, int s, double value) {
    boolean samePair = (p == r && q == s) || (p == s && q == r);
    double weight = samePair ? value / 2 : value;
    PauliTerm[] second = hopping(r, s);
    for (PauliTerm a : hopping(p, q)) {
      for (PauliTerm b : second) {
        // The operator is the anticommutator of the two, in which anticommuting strings cancel.
        int phase = a.pauli().productPhase(b.pauli());
        if (phase % 2 == 0) {
          add((1 - phase) * weight * a.coefficient() * b.coefficient(), a.pauli().times(b.pauli()));
        }
      }
    }
    // Normal ordering leaves a one-body term for each mode that the two pairs share.
    subtractContraction(p, q, r, s, value);
    if (p != q) {
      subtractContraction(q, p, r, s, value);
    }
  }

  private void subtractContraction(int shared, int partner, int r, int s, double value) {
    if (shared == r || shared == s) {
      addOneBody(partner, shared == r ? s : r, -value / 2);
    }
  }

  /** The terms no smaller than the threshold, sorted by their lists of (qubit, letter) pairs. */
  public Hamiltonian toHamiltonian(double threshold) {
    List<PauliTerm> terms = new ArrayList<>();
    sums.forEach(
        (pauli, sum) -> {
          if (Math.abs(sum) >= threshold) {
            terms.add(new PauliTerm(sum, pauli));
          }
        });
    terms.sort((a, b) -> compareFactors(a.pauli(), b.pauli()));
    return Hamiltonian.of(modes, terms);
  }

  int strings() {
    return sums.size();
  }

  PauliString majorana(int mode, boolean isOdd) {
    return isOdd ? odd[mode] : even[mode];
  }

  void add(double coefficient, PauliString pauli) {
    sums.merge(pauli, coefficient, Double::sum);
  }

  private PauliTerm[] hopping(int p, int q) {
    PauliTerm other = p == q ? new PauliTerm(0.5, PauliString.identity(modes)) : bilinear(q, p);
    return new PauliTerm[] {bilinear(p, q), other};
  }

  /** (i/2) · even[p] · odd[q]. The two anticommute, so their product's phase is i or −i. */
  private PauliTerm bilinear(int p, int q) {
    return new PauliTerm(even[p].productPhase(odd[q]) == 3 ? 0.5 : -0.5, even[p].times(odd[q]));
  }

  private static int compareFactors(PauliString a, PauliString b) {
    for (int word = 0; word < a.words(); word++) {
      long differing = (a.xWord(word) ^ b.xWord(word)) | (a.zWord(word) ^ b.zWord(word));
      if (differing != 0) {
        int qubit = 64 * word + Long.numberOfTrailingZeros(differing);
        return Integer.compare(rank(a, qubit), rank(b, qubit));
      }
    }
    return 0;
  }

  /** A list that has ended comes first, then X, Y, Z on this qubit, then one that skips it. */
  private static int rank(PauliString pauli, int qubit) {
    return switch (pauli.at(qubit)) {
      case X -> 1;
      case Y -> 2;
      case Z -> 3;
      case I -> actsAbove(pauli, qubit) ? 4 : 0;
    };
  }

  private static boolean actsAbove(PauliString pauli, int qubit) {
    long mask = -1L << qubit;
    for (int word = qubit / 64; word < pauli.words(); word++) {
      if (((pauli.xWord(word) | pauli.zWord(word)) & mask) != 0) {
        return true;
      }
      mask = -1L;
    }
    return false;
  }
}
