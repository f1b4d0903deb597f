package dev.trotterbench.evolution;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.trotterbench.common.Cost;
import dev.trotterbench.formula.ProductFormula;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.pauli.PauliRotation;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.testing.Dense;
import dev.trotterbench.testing.RandomInputs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.ejml.data.ZMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrotterErrorTest {
  private static List<PauliRotation> product(Hamiltonian hamiltonian, double time, int steps) {
    return new ProductFormula(time, steps, 1).rotations(hamiltonian.terms());
  }

  /** For angles θ within ±π/2, from the eigenvalues sin θ of (W − W†)/2i, by another library. */
  private static double diamondDistance(ZMatrixRMaj unitary) {
    ZMatrixRMaj sines =
        Dense.plus(Dense.scaled(0, -0.5, unitary), Dense.scaled(0, 0.5, Dense.adjoint(unitary)));
    int size = sines.numRows;
    double[][] real = new double[2 * size][2 * size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        real[i][j] = sines.getReal(i, j) + (i == j ? 2 : 0);
        real[size + i][size + j] = real[i][j];
        real[size + i][j] = sines.getImag(i, j);
        real[i][size + j] = -sines.getImag(i, j);
      }
    }
    double[] shifted =
        new EigenDecomposition(MatrixUtils.createRealMatrix(real)).getRealEigenvalues();
    var angles = Arrays.stream(shifted).map(value -> Math.asin(value - 2)).summaryStatistics();
    return 2 * Math.sin((angles.getMax() - angles.getMin()) / 2);
  }

  @Property(tries = 100, seed = "1")
  void matchesTheTextbook(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 4) int qubits,
      @ForAll @IntRange(max = 8) int terms,
      @ForAll @IntRange(min = 1, max = 7) int repeats) {
    Random random = new Random(seed);
    Hamiltonian hamiltonian = RandomInputs.hamiltonian(random, qubits, terms);
    double time = random.nextDouble(-0.5, 0.5);
    ZMatrixRMaj exact = Dense.evolution(hamiltonian, time);
    ZMatrixRMaj formula = Dense.of(qubits, product(hamiltonian, time, repeats));
    TrotterError error =
        ExactEvolution.of(hamiltonian)
            .trotterError(product(hamiltonian, time / repeats, 1), repeats, time, 0);
    assertThat(error.processFidelity())
        .isCloseTo(Dense.processFidelity(exact, formula), within(1e-12));
    assertThat(error.standardError()).isNull();
    assertThat(error.diamondDistance())
        .isCloseTo(diamondDistance(Dense.times(Dense.adjoint(exact), formula)), within(1e-10));
  }

  /**
   * Three independent commuting rotations have the eigenvalues exp(i(±a ± b ± c)/2), twice each.
   */
  @ParameterizedTest
  @ValueSource(
      doubles = {0, 1e-13, 1e-9, 1e-5, 0.3, 1.57, 3, Math.PI - 1e-4, Math.PI - 1e-7, Math.PI, 4})
  void isRightForDegenerateEigenvaluesFromZeroToTwo(double arc) {
    List<PauliRotation> rotations =
        List.of(
            new PauliRotation(PauliString.parse("XXIY"), arc / 2),
            new PauliRotation(PauliString.parse("ZZII"), arc / 4),
            new PauliRotation(PauliString.parse("IIXY"), -arc / 4),
            new PauliRotation(PauliString.parse("IIII"), 5));
    TrotterError error =
        ExactEvolution.of(Hamiltonian.of(4, List.of())).trotterError(rotations, 1, 1, 0);
    assertThat(error.diamondDistance())
        .isCloseTo(2 * Math.sin(Math.min(arc, Math.PI) / 2), within(1e-12));
  }

  @Test
  void oneOppositeEigenvalueMakesTheDistanceTwo() {
    // A controlled Z, up to a phase.
    Hamiltonian hamiltonian =
        Hamiltonian.of(PauliTerm.of(1, "ZI"), PauliTerm.of(1, "IZ"), PauliTerm.of(-1, "ZZ"));
    TrotterError error = ExactEvolution.of(hamiltonian).trotterError(List.of(), 1, Math.PI / 4, 0);
    assertThat(error.diamondDistance()).isEqualTo(2);
    assertThat(error.processFidelity()).isCloseTo(0.25, within(1e-15));
  }

  @Test
  void commutingTermsHaveNoErrorAtLargeCoefficientsTimesAndRepeats() {
    Hamiltonian hamiltonian =
        Hamiltonian.of(
            PauliTerm.of(97.3, "XXYY"),
            PauliTerm.of(-88.1, "ZZII"),
            PauliTerm.of(101.7, "YYXX"),
            PauliTerm.of(0.3, "XYXY"));
    TrotterError error =
        ExactEvolution.of(hamiltonian)
            .trotterError(product(hamiltonian, 100.0 / 5000, 1), 5000, 100, 0);
    assertThat(error.diamondDistance()).isLessThan(1e-10);
    assertThat(error.processFidelity()).isBetween(1 - 1e-10, 1.0);
  }

  @Test
  void earlierCallsChangeNoBit() {
    Random random = new Random(5);
    Hamiltonian hamiltonian = RandomInputs.hamiltonian(random, 5, 4);
    List<PauliRotation> rotations = product(hamiltonian, 0.7, 2);
    ExactEvolution used = ExactEvolution.of(hamiltonian);
    used.trotterError(product(RandomInputs.hamiltonian(random, 5, 20), 1, 1), 3, 2, 0);
    used.distribution(RandomInputs.circuit(random, 5, 0, 20), 3);
    assertThat(used.trotterError(rotations, 1, 0.7, 0))
        .isEqualTo(ExactEvolution.of(hamiltonian).trotterError(rotations, 1, 0.7, 0));
  }

  /** Copies on separate qubits, whose fidelities multiply. */
  private static Hamiltonian copies(Hamiltonian part, int count) {
    List<PauliTerm> terms = new ArrayList<>();
    String idle = "I".repeat(part.qubits());
    for (int copy = 0; copy < count; copy++) {
      for (PauliTerm term : part.terms()) {
        String label = idle.repeat(copy) + term.pauli() + idle.repeat(count - 1 - copy);
        terms.add(PauliTerm.of(term.coefficient(), label));
      }
    }
    return Hamiltonian.of(count * part.qubits(), terms);
  }

  private static double fidelity(Hamiltonian part, double time, int steps) {
    return Dense.processFidelity(
        Dense.evolution(part, time), Dense.of(part.qubits(), product(part, time, steps)));
  }

  @Property(tries = 5, seed = "2")
  void probesGiveTheExactFidelityPastTheDenseLimit(@ForAll long seed) {
    Hamiltonian part = RandomInputs.hamiltonian(new Random(seed), 3, 4);
    Hamiltonian whole = copies(part, 3);
    TrotterError error = ExactEvolution.of(whole).trotterError(product(whole, 0.5, 1), 2, 1, 0);
    assertThat(error.processFidelity()).isCloseTo(Math.pow(fidelity(part, 1, 2), 3), within(1e-12));
    assertThat(error.standardError()).isNull();
    assertThat(error.diamondDistance()).isNull();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.6})
  void estimatesScatterByTheirStandardError(double time) {
    Hamiltonian part = RandomInputs.hamiltonian(new Random(1), 3, 6);
    Hamiltonian whole = copies(part, 3);
    double truth = Math.pow(fidelity(part, time, 1), 3);
    double squaredErrors = 0;
    double claimed = 0;
    for (int seed = 0; seed < 100; seed++) {
      TrotterError error =
          TraceProbes.random(whole, 1).measure(product(whole, time, 1), 1, time, seed);
      squaredErrors += Math.pow(requireNonNull(error.processFidelity()) - truth, 2);
      claimed += Math.pow(requireNonNull(error.standardError()), 2);
    }
    assertThat(Math.sqrt(squaredErrors)).isCloseTo(Math.sqrt(claimed), withinPercentage(25));
  }

  @Test
  void aWideHamiltonianGetsAnEstimate() {
    Hamiltonian part =
        Hamiltonian.of(PauliTerm.of(0.4, "XI"), PauliTerm.of(0.5, "ZZ"), PauliTerm.of(0.3, "IX"));
    Hamiltonian whole = copies(part, 7);
    TrotterError error = ExactEvolution.of(whole).trotterError(product(whole, 1, 1), 1, 1, 0);
    double standardError = requireNonNull(error.standardError());
    assertThat(standardError).isBetween(1e-6, 5e-3);
    assertThat(error.processFidelity())
        .isCloseTo(Math.pow(fidelity(part, 1, 1), 7), within(4 * standardError));
  }

  @Test
  void pastTheLimitsThereIsNoValueAndNoCost() {
    for (int qubits : new int[] {19, 1000}) {
      Hamiltonian wide = Hamiltonian.of(PauliTerm.of(1, "X".repeat(qubits)));
      assertThat(ExactEvolution.of(wide).trotterError(product(wide, 1, 1), 1, 1, 0))
          .isEqualTo(new TrotterError(null, null, null));
      assertThat(ExactEvolution.estimateTrotterError(wide, 1, 1)).isEqualTo(Cost.FREE);
    }
    Hamiltonian slow = RandomInputs.hamiltonian(new Random(1), 12, 100);
    assertThat(ExactEvolution.of(slow).trotterError(product(slow, 1, 1), 1_000_000, 1e6, 0))
        .isEqualTo(new TrotterError(null, null, null));
  }
}
