package dev.trotterbench.hamiltonian.fermion;

import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.pauli.PauliString;
import java.util.HashMap;
import java.util.Map;

/**
 * Builds the qubit form of any sum of products of creation and annihilation operators, which
 * together are called ladder operators. Each is half the sum of two Pauli strings, the Majorana
 * operators of its mode, so a product of k of them costs 2^k products of strings. {@link
 * FermionSum} is quicker where the operator is real and keeps the number of particles.
 */
public final class LadderSum {
  private final int modes;
  private final FermionSum real;
  private final Map<PauliString, Double> imaginary = new HashMap<>();

  public LadderSum(Mapping mapping, int modes) {
    this.modes = modes;
    this.real = new FermionSum(mapping, modes);
  }

  /** Adds a product, written from the left: 2p + 1 creates in mode p, and 2p annihilates there. */
  public void add(double realPart, double imaginaryPart, int[] ladders) {
    expand(realPart, imaginaryPart, PauliString.identity(modes), ladders, 0);
  }

  /** The number of Pauli strings met so far, those that have cancelled included. */
  public int strings() {
    return Math.max(real.strings(), imaginary.size());
  }

  /** The largest imaginary part of a Pauli term, which is zero if the sum is Hermitian. */
  public double largestImaginaryPart() {
    return imaginary.values().stream().mapToDouble(Math::abs).max().orElse(0);
  }

  /** The real parts, as {@link FermionSum#toHamiltonian} gives them. */
  public Hamiltonian toHamiltonian(double threshold) {
    return real.toHamiltonian(threshold);
  }

  private void expand(double re, double im, PauliString product, int[] ladders, int next) {
    if (next == ladders.length) {
      if (re != 0) {
        real.add(re, product);
      }
      if (im != 0) {
        imaginary.merge(product, im, Double::sum);
      }
      return;
    }
    // a = (even + i odd) / 2 and a† = (even − i odd) / 2.
    for (int odd = 0; odd < 2; odd++) {
      PauliString majorana = real.majorana(ladders[next] / 2, odd == 1);
      int quarterTurns = product.productPhase(majorana) + odd * (ladders[next] % 2 == 1 ? 3 : 1);
      double half = quarterTurns % 4 < 2 ? 0.5 : -0.5;
      boolean turned = quarterTurns % 2 == 1;
      expand(
          half * (turned ? -im : re),
          half * (turned ? re : im),
          product.times(majorana),
          ladders,
          next + 1);
    }
  }
}
