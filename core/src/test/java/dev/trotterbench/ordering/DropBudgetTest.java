package dev.trotterbench.ordering;

import static dev.trotterbench.ordering.Fixtures.labels;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.testing.Dense;
import dev.trotterbench.testing.RandomInputs;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DropBudgetTest {
  private static final Hamiltonian HAMILTONIAN =
      Hamiltonian.of(
          PauliTerm.of(0.25, "XI"),
          PauliTerm.of(0.001, "II"),
          PauliTerm.of(-0.125, "IZ"),
          PauliTerm.of(2, "ZZ"),
          PauliTerm.of(-0.25, "YI"));

  @ParameterizedTest
  @CsvSource({
    "1, 0, XI II IZ ZZ YI",
    "0, 0, XI II IZ ZZ YI",
    "1, 0.125, XI II IZ ZZ YI",
    "1, 0.126, XI II ZZ YI",
    "1, 0.4, XI II ZZ",
    "-2, 0.4, XI II ZZ YI",
    "0.5, 0.4, II ZZ",
    "1, 3, II"
  })
  void dropsTheSmallestTermsWhileTheirSumStaysUnder(double time, double budget, String kept) {
    assertThat(labels(DropBudget.apply(HAMILTONIAN, time, budget).allTerms())).isEqualTo(kept);
  }

  @Test
  void boundsTheChangeInTheEvolution() {
    Hamiltonian full = RandomInputs.hamiltonian(new Random(1), 3, 40);
    Hamiltonian kept = DropBudget.apply(full, 0.5, 0.2);
    // The Frobenius norm is at most √8 times the operator norm.
    assertThat(Dense.distance(Dense.evolution(full, 0.5), Dense.evolution(kept, 0.5)))
        .isBetween(0.01, 0.2 * Math.sqrt(8));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY})
  void refusesABudgetThatIsNoAmount(double budget) {
    assertThatThrownBy(() -> DropBudget.apply(HAMILTONIAN, 1, budget))
        .isInstanceOf(BadInputException.class);
  }
}
