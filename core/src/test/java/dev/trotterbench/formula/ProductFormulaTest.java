package dev.trotterbench.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.pauli.PauliRotation;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.testing.Dense;
import dev.trotterbench.testing.RandomInputs;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProductFormulaTest {
  private static final Hamiltonian EQUAL_COEFFICIENTS =
      Hamiltonian.of(PauliTerm.of(0.5, "XY"), PauliTerm.of(0.5, "ZI"), PauliTerm.of(0.5, "YZ"));

  private static double error(Hamiltonian hamiltonian, int steps, int order) {
    List<PauliRotation> rotations =
        new ProductFormula(0.7, steps, order).rotations(hamiltonian.terms());
    return Dense.distance(
        Dense.evolution(hamiltonian, 0.7), Dense.of(hamiltonian.qubits(), rotations));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4})
  void errorFallsAsTheStepsToThePowerOfTheOrder(int order) {
    Hamiltonian random = RandomInputs.hamiltonian(new Random(7), 3, 8);
    for (Hamiltonian hamiltonian : List.of(random, EQUAL_COEFFICIENTS)) {
      double ratio = error(hamiltonian, 8, order) / error(hamiltonian, 16, order);
      assertThat(Math.log(ratio) / Math.log(2)).isCloseTo(order, within(0.05));
    }
  }

  @Test
  void secondOrderMirrorsWholeTermsAndMergesNeighbours() {
    assertThat(new ProductFormula(2, 2, 2).rotations(EQUAL_COEFFICIENTS.terms()))
        .map(rotation -> rotation.axis() + ":" + rotation.angle())
        .containsExactly(
            "XY:0.5 ZI:0.5 YZ:1.0 ZI:0.5 XY:1.0 ZI:0.5 YZ:1.0 ZI:0.5 XY:0.5".split(" "));
  }

  @Test
  void oneTermIsOneRotation() {
    assertThat(new ProductFormula(-2, 4, 2).rotations(List.of(PauliTerm.of(0.25, "XZ"))))
        .containsExactly(new PauliRotation(PauliString.parse("XZ"), -1));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4})
  void sweepsCountTheRotationsOfAMiddleTerm(int order) {
    ProductFormula formula = new ProductFormula(1, 3, order);
    assertThat(formula.rotations(EQUAL_COEFFICIENTS.terms()))
        .filteredOn(rotation -> rotation.axis().toString().equals("ZI"))
        .hasSize((int) formula.sweeps());
  }

  @ParameterizedTest
  @CsvSource({"NaN, 1, 1", "Infinity, 1, 1", "1, 0, 1", "1, 1, 3"})
  void impossibleFormulasAreRefused(double time, int steps, int order) {
    assertThatIllegalArgumentException().isThrownBy(() -> new ProductFormula(time, steps, order));
  }
}
