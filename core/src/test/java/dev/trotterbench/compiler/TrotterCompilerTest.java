package dev.trotterbench.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.Gate;
import dev.trotterbench.common.BadInputException;
import dev.trotterbench.common.Cost;
import dev.trotterbench.device.Topology;
import dev.trotterbench.formula.ProductFormula;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.pauli.PauliRotation;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.synthesis.Syntheses;
import dev.trotterbench.synthesis.Synthesis;
import dev.trotterbench.testing.Dense;
import dev.trotterbench.testing.RandomInputs;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.ejml.data.ZMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TrotterCompilerTest {
  private static final Hamiltonian UNSORTED =
      Hamiltonian.of(
          PauliTerm.of(0.2, "ZI"),
          PauliTerm.of(-0.9, "XY"),
          PauliTerm.of(0.7, "II"),
          PauliTerm.of(0.01, "IX"));

  static Stream<String> evolving() {
    return Syntheses.all().stream().map(Synthesis::name).filter(name -> !name.equals("none"));
  }

  /** The circuit's matrix on the data qubits, times its global phase. */
  private static ZMatrixRMaj unitary(Hamiltonian hamiltonian, CompileOptions options) {
    Compilation compilation = TrotterCompiler.compile(hamiltonian, options);
    return phased(
        TrotterCompiler.globalPhase(hamiltonian, options, compilation),
        Dense.onDataQubits(compilation.circuit()));
  }

  private static ZMatrixRMaj phased(double phase, ZMatrixRMaj matrix) {
    return Dense.scaled(Math.cos(phase), Math.sin(phase), matrix);
  }

  @ParameterizedTest
  @MethodSource("evolving")
  void circuitAndPhaseEqualTheProductWithItsIdentityTerm(String synthesis) {
    Random random = new Random(3);
    for (int trial = 0; trial < 24; trial++) {
      int qubits = 1 + trial % 4;
      List<PauliTerm> terms = new ArrayList<>(RandomInputs.hamiltonian(random, qubits, 6).terms());
      terms.add(new PauliTerm(random.nextDouble(-9, 9), PauliString.identity(qubits)));
      Hamiltonian hamiltonian = Hamiltonian.of(qubits, terms);
      double time = random.nextDouble(-2, 2);
      ProductFormula formula = new ProductFormula(time, 1 + trial / 12, 1 + trial / 4 % 2);
      ZMatrixRMaj product = Dense.of(qubits, formula.rotations(hamiltonian.terms()));
      assertThat(
              Dense.distance(
                  phased(-hamiltonian.constant() * time, product),
                  unitary(hamiltonian, Options.of("given", synthesis, formula, trial))))
          .isLessThan(1e-11);
    }
  }

  /** Commuting terms have no Trotter error, so a wrong factor or a mirrored qubit would show. */
  @ParameterizedTest
  @MethodSource("evolving")
  void commutingTermsOfEqualCoefficientEvolveExactlyAtEveryOrder(String synthesis) {
    Hamiltonian hamiltonian =
        Hamiltonian.of(
            PauliTerm.of(0.4, "XYZ"), PauliTerm.of(0.4, "IYZ"), PauliTerm.of(0.4, "XZX"));
    for (int order : new int[] {1, 2, 4}) {
      CompileOptions options = Options.of("mag", synthesis, new ProductFormula(0.8, 2, order), 0);
      assertThat(Dense.distance(Dense.evolution(hamiltonian, 0.8), unitary(hamiltonian, options)))
          .isLessThan(1e-11);
    }
  }

  @ParameterizedTest
  @MethodSource("evolving")
  void identityAloneIsAPhaseAndNoGate(String synthesis) {
    Hamiltonian identity = Hamiltonian.of(PauliTerm.of(0.75, "II"));
    for (String ordering : List.of("lex", "mctsp", "qdrift")) {
      CompileOptions options = Options.of(ordering, synthesis, new ProductFormula(2, 3, 2), 0);
      Compilation compilation = TrotterCompiler.compile(identity, options);
      assertThat(compilation.circuit().gates()).isEmpty();
      assertThat(TrotterCompiler.globalPhase(identity, options, compilation)).isEqualTo(-1.5);
    }
  }

  @Test
  void networkGivesABondItsFewestCnotsWithTheRightPhase() {
    for (List<String> letters : List.of(List.of("XX", "YY", "ZZ"), List.of("XX", "YY"))) {
      List<PauliTerm> terms = new ArrayList<>();
      for (int site : new int[] {0, 2, 1, 3}) {
        letters.forEach(
            bond ->
                terms.add(
                    PauliTerm.of(0.3 + site, "I".repeat(3 - site) + bond + "I".repeat(site))));
      }
      Hamiltonian chain = Hamiltonian.of(5, terms);
      CompileOptions options = Options.of("given", "network", new ProductFormula(1, 2, 1), 0);
      Compilation made = TrotterCompiler.compile(chain, options);
      assertThat(made.circuit().cnots()).isLessThanOrEqualTo(8 * letters.size());
      ZMatrixRMaj product = Dense.of(5, made.product().rotations());
      assertThat(Dense.distance(unitary(chain, options), product)).isLessThan(1e-11);
      Compiled withRzz =
          DeviceCompiler.compile(chain, options, Target.of(Topology.ALL_TO_ALL).withRzz());
      assertThat(
              Dense.distance(
                  phased(
                      withRzz.own().orElseThrow().globalPhase(chain), Dense.of(withRzz.circuit())),
                  product))
          .isLessThan(1e-11);
      assertThatThrownBy(
              () ->
                  TrotterCompiler.globalPhase(
                      chain,
                      options,
                      new Compilation(made.product(), new Circuit(5, 0, List.of()))))
          .isInstanceOf(IllegalArgumentException.class);
    }
  }

  @Test
  void termGetsAnRzOfTwiceItsCoefficientTimesTheStep() {
    CompileOptions options = Options.of("given", "ladder", new ProductFormula(3, 1, 1), 0);
    assertThat(TrotterCompiler.compile(Hamiltonian.of(PauliTerm.of(0.25, "ZI")), options).circuit())
        .satisfies(c -> assertThat(c.gates()).containsExactly(Gate.rotation(Pauli.Z, 1, 1.5)));
  }

  @Test
  void givenOrderIsKept() {
    Product product = TrotterCompiler.product(UNSORTED, Options.of("given", "star"));
    assertThat(product.stepTerms()).isEqualTo(UNSORTED.terms());
    assertThat(product.rotations())
        .map(rotation -> rotation.axis().toString())
        .containsExactly("ZI", "XY", "IX");
  }

  @Test
  void controlAppliesNothing() {
    Compilation compilation = TrotterCompiler.compile(UNSORTED, Options.of("mag", "none"));
    assertThat(compilation.product().stepTerms()).hasSize(3);
    assertThat(compilation.product().rotations()).isEmpty();
    assertThat(compilation.circuit().gates()).isEmpty();
  }

  @Test
  void dropBudgetLeavesOutSmallTerms() {
    CompileOptions options =
        new CompileOptions("given", null, null, "star", Options.ONE_STEP, null, 0.05, 0);
    Product product = TrotterCompiler.product(UNSORTED, options);
    assertThat(product.droppedTerms()).isEqualTo(1);
    assertThat(product.stepTerms()).isEqualTo(UNSORTED.terms().subList(0, 2));
  }

  @Test
  void qdriftKeepsSignsAndAveragesToTheHamiltonian() {
    CompileOptions options = Options.of("qdrift", "star", new ProductFormula(1, 10_000, 1), 0);
    Product product = TrotterCompiler.product(UNSORTED, options);
    assertThat(product.stepTerms()).hasSize(30_000);
    for (PauliTerm term : UNSORTED.terms()) {
      double angle =
          product.rotations().stream()
              .filter(rotation -> rotation.axis().equals(term.pauli()))
              .mapToDouble(PauliRotation::angle)
              .sum();
      double deviation = Math.sqrt(term.magnitude() * (1.11 - term.magnitude()) / 30_000);
      assertThat(angle / 2).isCloseTo(term.coefficient(), within(4 * deviation));
    }
    assertThat(Dense.distance(Dense.evolution(UNSORTED, 1), Dense.of(2, product.rotations())))
        .isLessThan(0.03);
  }

  @Test
  void drawsDependOnTheSeedAndOnTheHamiltonian() {
    Hamiltonian doubled =
        Hamiltonian.of(2, Stream.of(UNSORTED, UNSORTED).flatMap(h -> h.terms().stream()).toList());
    assertThat(draws(UNSORTED, 1))
        .isEqualTo(draws(UNSORTED, 1))
        .isNotEqualTo(draws(UNSORTED, 2))
        .isNotEqualTo(draws(doubled, 1));
  }

  private static List<PauliString> draws(Hamiltonian hamiltonian, long seed) {
    CompileOptions options = Options.of("qdrift", "star", new ProductFormula(1, 50, 1), seed);
    return TrotterCompiler.product(hamiltonian, options).stepTerms().stream()
        .map(PauliTerm::pauli)
        .toList();
  }

  @Test
  void impossibleProductsAreRefusedAtOnce() {
    CompileOptions endless =
        Options.of("lex", "star", new ProductFormula(1, Integer.MAX_VALUE, 4), 0);
    assertThatThrownBy(() -> TrotterCompiler.compile(UNSORTED, endless))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("exceed the limit");
    Hamiltonian huge = Hamiltonian.of(PauliTerm.of(1e308, "X"));
    assertThatThrownBy(() -> TrotterCompiler.compile(huge, Options.of("lex", "star")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("too large for an angle");
  }

  @Test
  void estimateGrowsWithTheSteps() {
    Cost one = TrotterCompiler.estimate(UNSORTED, Options.of("lex", "star"));
    Cost many =
        TrotterCompiler.estimate(
            UNSORTED, Options.of("lex", "star", new ProductFormula(1, 1000, 1), 0));
    assertThat(one.seconds()).isPositive().isLessThan(many.seconds() / 100);
    assertThat(one.bytes()).isPositive().isLessThan(many.bytes() / 100);
  }
}
