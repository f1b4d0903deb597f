package dev.trotterbench.suites.models;

import dev.trotterbench.formats.Limits;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.hamiltonian.fermion.FermionSum;
import dev.trotterbench.hamiltonian.fermion.Mapping;
import java.util.BitSet;
import java.util.List;

/**
 * The Fermi–Hubbard model, in which electrons hop between the sites of a lattice and repel each
 * other on one site: −t Σ (a†i aj + a†j ai) + u Σ n↑ n↓ − mu Σ n. Site i has the modes 2i (↑) and
 * 2i + 1 (↓).
 */
final class HubbardModel {
  /** What is left, relative to u, where u and mu should cancel. */
  private static final double ROUNDING = 1e-15;

  private HubbardModel() {}

  static NamedHamiltonian generate(Parameters parameters) {
    Lattice lattice = new Lattice(parameters, "3");
    int sites = lattice.sites();
    Mapping mapping = Mapping.named(parameters.choice("mapping", "jw", "bk", "parity"));
    parameters.addToName(mapping.label());
    double hopping = parameters.real("t", 1);
    double repulsion = parameters.real("u", 4);
    double potential = parameters.real("mu", 0);
    int electrons = (int) parameters.whole("electrons", sites, 0, 2L * sites);
    String name = parameters.finish();
    List<Lattice.Bond> bonds = lattice.bonds();
    // The last four for each site are the Majorana operators, which take as much room as terms.
    Limits.check(name, 4L * bonds.size() + 7L * sites, 2L * sites);

    FermionSum sum = new FermionSum(mapping, 2 * sites);
    for (Lattice.Bond bond : bonds) {
      sum.addOneBody(2 * bond.first(), 2 * bond.second(), -hopping);
      sum.addOneBody(2 * bond.first() + 1, 2 * bond.second() + 1, -hopping);
    }
    for (int up = 0; up < 2 * sites; up += 2) {
      sum.addTwoBody(up, up, up + 1, up + 1, repulsion);
      sum.addOneBody(up, up, -potential);
      sum.addOneBody(up + 1, up + 1, -potential);
    }
    return new NamedHamiltonian(
        name,
        parameters.model(),
        mapping.label(),
        mapping.encode(antiferromagnet(lattice, electrons), 2 * sites),
        sum.toHamiltonian(ROUNDING * Math.abs(repulsion)));
  }

  /**
   * One electron to a site, with spins alternating, before any site gets two. At half filling it is
   * the Hartree–Fock state for large u; for any u > 0 no basis state has less energy.
   */
  private static BitSet antiferromagnet(Lattice lattice, int electrons) {
    BitSet occupied = new BitSet();
    for (int electron = 0; electron < electrons; electron++) {
      int site = electron % lattice.sites();
      occupied.set(2 * site + (lattice.sublattice(site) + electron / lattice.sites()) % 2);
    }
    return occupied;
  }
}
