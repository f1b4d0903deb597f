package dev.trotterbench.suites.models;

import dev.trotterbench.hamiltonian.NamedHamiltonian;
import java.util.Locale;

/** The Hamiltonians that are generated from parameters. A description lists their defaults. */
public enum Model {
  ISING("transverse-field Ising; ising:lattice=6,boundary=open,j=1,h=1"),
  HEISENBERG("Heisenberg XYZ; heisenberg:lattice=6,boundary=open,j=1,h=0 (also jx, jy, jz)"),
  HUBBARD("Fermi-Hubbard; hubbard:lattice=3,boundary=open,t=1,u=4,mu=0,mapping=jw,electrons=3"),
  KICKED("IBM's kicked Ising; kicked:lattice=eagle,theta=" + Math.PI / 4),
  RANDOM("random Pauli sum; random:qubits=6,terms=24,seed=0 (also weight)");

  private final String description;

  Model(String description) {
    this.description = description;
  }

  /** The name that users give. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String description() {
    return description;
  }

  /** The assignments are such as {@code lattice=3x3,h=0.5}, or empty for the defaults. */
  public NamedHamiltonian generate(String assignments) {
    Parameters parameters = new Parameters(label(), assignments);
    return switch (this) {
      case ISING -> SpinModels.ising(parameters);
      case HEISENBERG -> SpinModels.heisenberg(parameters);
      case HUBBARD -> HubbardModel.generate(parameters);
      case KICKED -> SpinModels.kicked(parameters);
      case RANDOM -> RandomSum.generate(parameters);
    };
  }
}
