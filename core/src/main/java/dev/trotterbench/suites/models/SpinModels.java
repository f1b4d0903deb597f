package dev.trotterbench.suites.models;

import dev.trotterbench.formats.Limits;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.pauli.PauliTerm;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * The Ising and Heisenberg models: spins with nearest-neighbour couplings in a uniform field. The
 * terms of the bonds come before those of the field.
 */
final class SpinModels {
  private static final String DEFAULT_SHAPE = "6";

  private SpinModels() {}

  /** −j Σ ZZ − h Σ X. */
  static NamedHamiltonian ising(Parameters parameters) {
    Lattice lattice = new Lattice(parameters, DEFAULT_SHAPE);
    Map<Pauli, Double> couplings = Map.of(Pauli.Z, -parameters.real("j", 1));
    return build(parameters, lattice, couplings, Pauli.X, -parameters.real("h", 1));
  }

  /** Σ (jx XX + jy YY + jz ZZ) + h Σ Z, where j is the default of the three couplings. */
  static NamedHamiltonian heisenberg(Parameters parameters) {
    Lattice lattice = new Lattice(parameters, DEFAULT_SHAPE);
    double j = parameters.real("j", 1);
    Map<Pauli, Double> couplings = new EnumMap<>(Pauli.class);
    couplings.put(Pauli.X, parameters.real("jx", j));
    couplings.put(Pauli.Y, parameters.real("jy", j));
    couplings.put(Pauli.Z, parameters.real("jz", j));
    return build(parameters, lattice, couplings, Pauli.Z, parameters.real("h", 0));
  }

  /**
   * (θ/2) Σ X − (π/4) Σ ZZ, with the field first. In that order a step of unit time is IBM's kicked
   * Ising circuit: rx(θ) on each qubit, then rzz(−π/2) on each bond.
   */
  static NamedHamiltonian kicked(Parameters parameters) {
    Lattice lattice = new Lattice(parameters, Lattice.EAGLE);
    double theta = parameters.real("theta", Math.PI / 4);
    NamedHamiltonian ising =
        build(parameters, lattice, Map.of(Pauli.Z, -Math.PI / 4), Pauli.X, theta / 2);
    List<PauliTerm> fieldFirst =
        ising.hamiltonian().terms().stream()
            .sorted(Comparator.comparingInt(term -> term.pauli().weight()))
            .toList();
    return new NamedHamiltonian(
        ising.name(), parameters.model(), null, null, Hamiltonian.of(lattice.sites(), fieldFirst));
  }

  private static NamedHamiltonian build(
      Parameters parameters,
      Lattice lattice,
      Map<Pauli, Double> couplings,
      Pauli fieldAxis,
      double field) {
    String name = parameters.finish();
    int qubits = lattice.sites();
    List<Lattice.Bond> bonds = lattice.bonds();
    Limits.check(name, (long) bonds.size() * couplings.size() + qubits, qubits);
    PauliString identity = PauliString.identity(qubits);
    List<PauliTerm> terms = new ArrayList<>();
    for (Lattice.Bond bond : bonds) {
      couplings.forEach(
          (axis, coupling) ->
              terms.add(
                  new PauliTerm(
                      coupling, identity.with(bond.first(), axis).with(bond.second(), axis))));
    }
    for (int site = 0; site < qubits; site++) {
      terms.add(new PauliTerm(field, identity.with(site, fieldAxis)));
    }
    return new NamedHamiltonian(
        name, parameters.model(), null, null, Hamiltonian.of(qubits, terms));
  }
}
