package dev.trotterbench.formats.terms;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.formats.scan.Choices;
import dev.trotterbench.formats.scan.Limit;
import dev.trotterbench.formats.scan.Source;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.hamiltonian.fermion.Determinant;
import dev.trotterbench.hamiltonian.fermion.Integrals;
import dev.trotterbench.hamiltonian.fermion.Mapping;
import java.util.Objects;

/**
 * Turns a molecule's integrals into a Hamiltonian on qubits, with the active space and the mapping
 * that the user chose.
 */
public final class Molecule {
  /** Symmetric forms of an integral may repeat, but must agree to this. */
  public static final double SYMMETRY_TOLERANCE = 1e-6;

  /** No sum of integrals below this can overflow. */
  public static final double LARGEST_INTEGRAL = 1e100;

  private Molecule() {}

  /** Fills the orbitals in their given order, with that excess of α over β electrons. */
  public static Determinant determinant(
      Source source, Integrals integrals, int electrons, int statedExcess) {
    int excess = statedExcess;
    // Qiskit writes MS2=0 for an odd number of electrons, and --electrons may change the parity.
    if ((electrons + excess) % 2 != 0) {
      excess += excess == 0 ? 1 : -Integer.signum(excess);
    }
    int alpha = (electrons + excess) / 2;
    int beta = electrons - alpha;
    if (Math.min(alpha, beta) < 0 || Math.max(alpha, beta) > integrals.orbitals()) {
      throw source.refusal(
          "%s electrons with MS2=%s do not fit in %s orbitals"
              .formatted(electrons, excess, integrals.orbitals()));
    }
    return Determinant.inGivenOrder(integrals, alpha, beta);
  }

  public static NamedHamiltonian toQubits(Source source, Metadata metadata, Determinant whole) {
    Choices options = source.options();
    Determinant state = whole;
    Choices.ActiveSpace space = options.activeSpace();
    if (space != null) {
      try {
        state = state.activeSpace(space.electrons(), space.orbitals());
      } catch (BadInputException e) {
        throw source.refusal("--active-space does not fit: " + e.getMessage(), e);
      }
    }
    int qubits = 2 * state.integrals().orbitals();
    if (state.integrals().mostTerms() > Limit.TERMS.most()) {
      throw source.refusal("may map to " + Limit.TERMS.exceeded() + "; choose an --active-space");
    }
    Limit.checkSize(source.place(), state.integrals().mostTerms(), qubits);
    if (options.qubits() != null && options.qubits() != qubits) {
      source.warn("--qubits is ignored: each orbital takes two qubits");
    }
    Mapping mapping = Objects.requireNonNullElse(options.mapping(), Mapping.JW);
    Hamiltonian hamiltonian = state.integrals().toQubits(mapping);
    return metadata.describe(hamiltonian, mapping, mapping.encode(state.occupiedModes(), qubits));
  }
}
