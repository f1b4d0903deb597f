package dev.trotterbench.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.trotterbench.formula.ProductFormula;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.testing.RandomInputs;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Sizes that no matrix can hold. Compiling at all means that the circuit passed the check. */
class WideCircuitsTest {
  private static int cnots(Hamiltonian hamiltonian, String synthesis) {
    return TrotterCompiler.compile(hamiltonian, Options.of("given", synthesis)).circuit().cnots();
  }

  @ParameterizedTest
  @CsvSource({"star-ancilla-uncancelled, 12", "ladder, 6", "star, 6", "network, 3"})
  void heisenbergChainOfAThousandQubits(String synthesis, int cnotsPerBond) {
    int qubits = 1000;
    List<PauliTerm> terms = new ArrayList<>();
    for (int qubit = 0; qubit + 1 < qubits; qubit++) {
      for (Pauli letter : List.of(Pauli.X, Pauli.Y, Pauli.Z)) {
        int[] bond = {qubit, qubit + 1};
        terms.add(new PauliTerm(1, PauliString.sparse(qubits, bond, new Pauli[] {letter, letter})));
      }
    }
    assertThat(cnots(Hamiltonian.of(qubits, terms), synthesis)).isEqualTo(999 * cnotsPerBond);
  }

  @ParameterizedTest
  @MethodSource("dev.trotterbench.compiler.TrotterCompilerTest#evolving")
  void termsOfAnyWeightOverSeveralSteps(String synthesis) {
    int qubits = 130;
    Random random = new Random(15);
    List<PauliTerm> terms = new ArrayList<>();
    for (int i = 0; i < 60; i++) {
      PauliString pauli = PauliString.identity(qubits);
      for (int qubit : random.ints(3, 2 * i, Math.min(qubits, 2 * i + 8)).toArray()) {
        pauli = pauli.with(qubit, Pauli.values()[random.nextInt(1, 4)]);
      }
      terms.add(new PauliTerm(i + 1, i % 25 == 24 ? RandomInputs.pauli(random, qubits) : pauli));
    }
    CompileOptions options = Options.of("random", synthesis, new ProductFormula(1, 2, 2), 0);
    Compilation compilation = TrotterCompiler.compile(Hamiltonian.of(qubits, terms), options);
    assertThat(compilation.synthesized().gates())
        .filteredOn(gate -> gate.kind().isRotation())
        .hasSameSizeAs(compilation.product().rotations());
  }

  @Test
  void networkSearchesABlockOfExactlySixtyFourQubits() {
    Hamiltonian hamiltonian = RandomInputs.hamiltonian(new Random(16), 64, 6);
    assertThat(cnots(hamiltonian, "network")).isLessThan(cnots(hamiltonian, "ladder"));
  }

  @Test
  void networkSearchesTermsWiderThanAWord() {
    Hamiltonian hamiltonian = RandomInputs.hamiltonian(new Random(17), 70, 120);
    assertThat(cnots(hamiltonian, "network")).isLessThan(cnots(hamiltonian, "ladder") * 19 / 20);
  }
}
