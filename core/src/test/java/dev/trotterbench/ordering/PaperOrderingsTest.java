package dev.trotterbench.ordering;

import static dev.trotterbench.ordering.Fixtures.fidelity;
import static dev.trotterbench.ordering.Fixtures.order;
import static dev.trotterbench.ordering.Fixtures.starCnots;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.trotterbench.formula.ProductFormula;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.testing.AuthorsFiles;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The paper's three orderings on the authors' files. */
class PaperOrderingsTest {
  private static final int PREPARATION_CNOTS = 3;

  @ParameterizedTest
  @CsvSource({
    "Cl2_sto-3g_JW_NIST_AS2, 0.282, 47, 53, 37",
    "Ethyne_sto-3g_JW_NIST_AS2, 0.281, 47, 53, 37",
    "F2_sto-3g_JW_NIST_AS2, 0.713, 47, 53, 37",
    "N2_sto-3g_JW_NIST_AS2, 0.431, 47, 53, 37",
    "O2_sto-3g_BK_NIST_triplet_AS2, 0.227, 41, 41, 27",
    // The paper's counts for ethene, 55, 49 and 41, come from another device's compiler.
    "Ethene_sto-3g_BK_NIST_AS2, 0.292, 83, 81, 53"
  })
  void reproduceThePapersTable(String file, double lexFidelity, int lex, int mag, int mctsp) {
    Hamiltonian molecule = AuthorsFiles.named(file).hamiltonian();
    List<PauliTerm> byLex = order("lex", molecule).terms();
    List<PauliTerm> byMag = order("mag", molecule).terms();
    List<PauliTerm> byMctsp = order("mctsp", molecule).terms();
    assertThat(fidelity(molecule, byLex)).isCloseTo(lexFidelity, within(0.0005));
    assertThat(fidelity(molecule, byMag)).isCloseTo(1, within(0.0005));
    assertThat(fidelity(molecule, byMctsp)).isCloseTo(1, within(0.0005));
    assertThat(starCnots(byLex) + PREPARATION_CNOTS).isEqualTo(lex);
    assertThat(starCnots(byMag) + PREPARATION_CNOTS).isEqualTo(mag);
    assertThat(starCnots(byMctsp) + PREPARATION_CNOTS).isLessThanOrEqualTo(mctsp);
  }

  @ParameterizedTest
  @CsvSource({"1, 0.717", "2, 0.915", "4, 0.4123", "6, 0.4744", "8, 0.6136", "10, 0.7181"})
  void lexFollowsTheAuthorsNotebookOverSteps(int steps, double expected) {
    Hamiltonian molecule = AuthorsFiles.named("HydrogenPeroxide_sto-3g_JW_NIST_AS2").hamiltonian();
    assertThat(fidelity(molecule, order("lex", molecule).terms(), new ProductFormula(1, steps, 1)))
        .isCloseTo(expected, within(0.0005));
  }

  @Test
  void theOrderOfThePapersTextIsExactOnChlorine() {
    Hamiltonian chlorine = AuthorsFiles.named("Cl2_sto-3g_JW_NIST_AS2").hamiltonian();
    assertThat(fidelity(chlorine, order("lex-xyzi", chlorine).terms())).isGreaterThan(0.995);
  }

  @ParameterizedTest
  @CsvSource({"4, 5420, 6210", "6, 26192, 36200", "8, 77392, 108654"})
  void lexAndMagHaveTheKnownTotals(int qubits, int lex, int mag) {
    assertThat(totalCnots("lex", qubits)).isEqualTo(lex);
    assertThat(totalCnots("mag", qubits)).isEqualTo(mag);
  }

  @ParameterizedTest
  @CsvSource({"4, 3900, 0.94", "6, 25000, 0.85"})
  void mctspMeetsItsTargets(int qubits, int cnots, double meanFidelity) {
    assertThat(totalCnots("mctsp", qubits)).isLessThanOrEqualTo(cnots);
    assertThat(
            AuthorsFiles.paper(qubits).stream()
                .map(NamedHamiltonian::hamiltonian)
                .mapToDouble(molecule -> fidelity(molecule, order("mctsp", molecule).terms()))
                .average()
                .orElseThrow())
        .isGreaterThanOrEqualTo(meanFidelity);
  }

  @ParameterizedTest
  @ValueSource(strings = {"JW", "BK"})
  void lithiumHydrideHasThePapersTwentyFourPermutations(String mapping) {
    Hamiltonian molecule =
        AuthorsFiles.named("LithiumHydride_sto-3g_" + mapping + "_NIST_AS2").hamiltonian();
    assertThat(IntStream.range(0, 24).mapToObj(k -> order("clique-permutation-" + k, molecule)))
        .doesNotHaveDuplicates()
        .allMatch(ordered -> Integer.valueOf(4).equals(ordered.cliques()));
  }

  private static int totalCnots(String ordering, int qubits) {
    return AuthorsFiles.paper(qubits).stream()
        .mapToInt(file -> starCnots(order(ordering, file.hamiltonian()).terms()))
        .sum();
  }
}
