package dev.trotterbench.evolution;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.trotterbench.formula.ProductFormula;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.testing.AuthorsFiles;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Process fidelities from the paper's table and the authors' notebook. */
class PublishedFidelitiesTest {
  private static final Comparator<PauliTerm> LEX = comparing(PauliTerm::pauli);
  private static final Comparator<PauliTerm> MAG = comparing(PauliTerm::magnitude).reversed();

  private static double fidelity(String name, Comparator<PauliTerm> order, int steps) {
    Hamiltonian hamiltonian = AuthorsFiles.named(name).hamiltonian();
    List<PauliTerm> terms = hamiltonian.terms().stream().sorted(order).toList();
    var step = new ProductFormula(1.0 / steps, 1, 1).rotations(terms);
    return requireNonNull(
        ExactEvolution.of(hamiltonian).trotterError(step, steps, 1, 0).processFidelity());
  }

  @ParameterizedTest
  @CsvSource({
    "Cl2_sto-3g_JW_NIST_AS2, 0.282",
    "Ethyne_sto-3g_JW_NIST_AS2, 0.281",
    "F2_sto-3g_JW_NIST_AS2, 0.713",
    "N2_sto-3g_JW_NIST_AS2, 0.431",
    "O2_sto-3g_BK_NIST_triplet_AS2, 0.227",
    "Ethene_sto-3g_BK_NIST_AS2, 0.292"
  })
  void theSixMolecules(String name, double lex) {
    assertThat(fidelity(name, LEX, 1)).isCloseTo(lex, within(5e-4));
    assertThat(fidelity(name, MAG, 1)).isCloseTo(1, within(5e-4));
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0.717, 5e-4",
    "2, 0.915, 5e-4",
    "4, 0.4123, 5e-5",
    "6, 0.4744, 5e-5",
    "8, 0.6136, 5e-5",
    "10, 0.7181, 5e-5"
  })
  void hydrogenPeroxideOverTheSteps(int steps, double expected, double rounding) {
    assertThat(fidelity("HydrogenPeroxide_sto-3g_JW_NIST_AS2", LEX, steps))
        .isCloseTo(expected, within(rounding));
  }
}
