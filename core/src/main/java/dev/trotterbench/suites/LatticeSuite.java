package dev.trotterbench.suites;

import dev.trotterbench.formats.NamePattern;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.suites.models.Model;
import java.util.ArrayList;
import java.util.List;

/**
 * The suites of lattice models. The couplings are ¼, as for spin-½ operators with J = 1: with
 * couplings of 1, a single step over unit time is far from the evolution in any order.
 */
final class LatticeSuite {
  private static final List<String> SPIN_LATTICES =
      List.of("4", "6", "8", "6,boundary=periodic", "8,boundary=periodic", "2x2", "2x3", "2x4");
  private static final List<String> HUBBARD_LATTICES =
      List.of("2", "3", "4", "3,boundary=periodic", "2x2");

  private LatticeSuite() {}

  /** 4 to 8 qubits. */
  static List<NamedHamiltonian> small(NamePattern pattern) {
    List<NamedHamiltonian> all = new ArrayList<>();
    addAll(all, Model.ISING, SPIN_LATTICES, "j=0.25,h=0.25", "j=0.25,h=0.75");
    addAll(all, Model.HEISENBERG, SPIN_LATTICES, "j=0.25", "j=0.25,jz=0.5,h=0.25");
    addAll(all, Model.HUBBARD, HUBBARD_LATTICES, "t=0.25,u=1,mapping=jw", "t=0.25,u=1,mapping=bk");
    return all.stream().filter(model -> pattern.matches(model.name())).toList();
  }

  /** 20 to 127 qubits. */
  static List<NamedHamiltonian> wide(NamePattern pattern) {
    List<NamedHamiltonian> all = new ArrayList<>();
    List<String> lattices = List.of("20", "50", "100", "6x6", "10x10", "eagle");
    addAll(all, Model.ISING, lattices, "j=0.25,h=0.25");
    addAll(all, Model.HEISENBERG, lattices, "j=0.25");
    addAll(all, Model.HUBBARD, List.of("20", "50"), "t=0.25,u=1,mapping=jw");
    return all.stream().filter(model -> pattern.matches(model.name())).toList();
  }

  private static void addAll(
      List<NamedHamiltonian> all, Model model, List<String> lattices, String... settings) {
    for (String lattice : lattices) {
      for (String setting : settings) {
        all.add(model.generate("lattice=" + lattice + "," + setting));
      }
    }
  }
}
