package dev.trotterbench.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.common.BadInputException;
import dev.trotterbench.common.Resources;
import dev.trotterbench.evolution.ExactEvolution;
import dev.trotterbench.exact.ExactSimulator;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.noise.Depolarizing;
import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.simulation.Request;
import dev.trotterbench.state.InitialStates;
import dev.trotterbench.suites.Suites;
import dev.trotterbench.synthesis.Syntheses;
import dev.trotterbench.testing.Dense;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AutoDropTest {
  private static final Hamiltonian WATER = named("paper:H2O_sto-3g_JW_NIST_AS2").hamiltonian();

  private static NamedHamiltonian named(String spec) {
    return Suites.resolve(spec).orElseThrow().get(0);
  }

  private static CompileOptions.Builder quick(String ordering, String synthesis) {
    return CompileOptions.builder().ordering(ordering).synthesis(synthesis).effort(1);
  }

  /** Averaged over the default states. */
  private static double stateFidelity(
      NamedHamiltonian named, CompileOptions.Builder options, double rate) {
    ExactEvolution exact = ExactEvolution.of(named.hamiltonian());
    List<Request> requests =
        Stream.of("entangled", "superposition", "complex")
            .map(state -> InitialStates.prepare(state, named))
            .map(
                state ->
                    Request.of(state, new Depolarizing(rate), 1, 1)
                        .withTarget(exact.state(state, 1)))
            .toList();
    Circuit circuit = TrotterCompiler.compile(named.hamiltonian(), options.build()).circuit();
    return ExactSimulator.ENGINE.run(circuit, requests, Resources.oneThread()).stream()
        .mapToDouble(result -> result.fidelity().value())
        .average()
        .orElseThrow();
  }

  /** None of the files is among those on which the thresholds were chosen. */
  @ParameterizedTest
  @ValueSource(doubles = {0.001, 0.01})
  void beatsTheBestFixedBudgetAndKeepsUpWithMctsp(double rate) {
    double lead = 0;
    for (String spec :
        List.of(
            "paper:H2O_sto-3g_JW_NIST_AS2",
            "valence:H2O_*_BK_*_AS2",
            "lattice:heisenberg_4_*_h0.25")) {
      NamedHamiltonian named = named(spec);
      double auto = stateFidelity(named, quick("tuned", "network").autoDrop(rate), rate);
      assertThat(auto).isGreaterThan(stateFidelity(named, CompileOptions.builder(), rate) - 0.02);
      lead +=
          auto
              - DoubleStream.of(0, 0.2, 0.5, 1)
                  .map(
                      budget ->
                          stateFidelity(named, quick("tuned", "network").dropBudget(budget), rate))
                  .max()
                  .orElseThrow();
    }
    assertThat(lead).isPositive();
  }

  /** Here the order with the best process fidelity is 0.036 behind on these states. */
  @Test
  void keepsThePapersOrderWhereTunedGainsLittle() {
    NamedHamiltonian named = named("lattice:heisenberg_2x3_open_j0.25_jz0.5_h0.25");

    assertThat(stateFidelity(named, quick("tuned", "network").effort(4).autoDrop(0.001), 0.001))
        .isGreaterThan(stateFidelity(named, CompileOptions.builder(), 0.001));
  }

  @Test
  void dropsAndChangesNothingWithoutNoise() {
    CompileOptions.Builder options = quick("tuned", "network");
    assertThat(TrotterCompiler.compile(WATER, options.build()))
        .isEqualTo(TrotterCompiler.compile(WATER, options.autoDrop(0).build()));
  }

  @Test
  void dropsMoreTheNoisierTheGatesAre() {
    assertThat(
            DoubleStream.of(1e-15, 1e-4, 0.05, Depolarizing.MAX_RATE)
                .mapToObj(
                    rate ->
                        TrotterCompiler.product(
                                WATER, quick("mag", "ladder").autoDrop(rate).build())
                            .droppedTerms()))
        .isSorted()
        .doesNotHaveDuplicates()
        .startsWith(0);
  }

  @Test
  void theCircuitIsTheRefittedProduct() {
    CompileOptions options = quick("tuned", "network").effort(2).steps(2).autoDrop(0.005).build();
    Compilation compiled = TrotterCompiler.compile(WATER, options);
    Product product = compiled.product();
    assertThat(product.refitted()).isTrue();
    assertThat(product.stepTerms()).hasSize(WATER.terms().size() - product.droppedTerms());
    assertThat(
            Dense.distanceUpToPhase(
                Dense.of(4, options.formula().rotations(product.stepTerms())),
                Dense.of(compiled.circuit())))
        .isLessThan(1e-10);
    assertThat(TrotterCompiler.product(WATER, options)).isEqualTo(product);
  }

  @Test
  void worksWithEveryOrderingAndSynthesis() {
    Stream.concat(
            TrotterCompiler.orderings().stream().map(ordering -> quick(ordering.name(), "star")),
            Syntheses.all().stream().map(synthesis -> quick("mag", synthesis.name())))
        .map(options -> options.autoDrop(0.01).build())
        .forEach(
            options -> {
              Product product = TrotterCompiler.compile(WATER, options).product();
              boolean hasGates = !options.synthesis().equals(Syntheses.NONE);
              assertThat(product.droppedTerms() > 0).as("%s", options).isEqualTo(hasGates);
              assertThat(product.refitted())
                  .isEqualTo(hasGates && !options.ordering().equals("qdrift"));
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {"mctsp", "tuned", "qdrift"})
  void mayDropEverything(String ordering) {
    Hamiltonian faint = Hamiltonian.of(PauliTerm.of(1e-4, "XX"), PauliTerm.of(1e-4, "ZY"));
    assertThat(
            TrotterCompiler.compile(faint, quick(ordering, "network").autoDrop(0.01).build())
                .circuit()
                .gates())
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -1, 1e-200, 1e8, 1e200})
  void takesAnyTime(double time) {
    Product product =
        TrotterCompiler.compile(WATER, quick("mag", "star").time(time).autoDrop(0.01).build())
            .product();
    assertThat(product.stepTerms()).hasSize(WATER.terms().size() - product.droppedTerms());
  }

  @Test
  void choosesByEffectAtAnyWidth() {
    List<PauliTerm> worthwhile = new ArrayList<>();
    List<PauliTerm> all = new ArrayList<>();
    PauliString identity = PauliString.identity(100);
    for (int qubit = 0; qubit < 100; qubit += 2) {
      worthwhile.add(new PauliTerm(30, identity.with(qubit, Pauli.Z)));
      worthwhile.add(new PauliTerm(0.3, identity.with(qubit, Pauli.Z).with(qubit + 1, Pauli.X)));
      // Larger than the last, but the field turns it round too fast for it to act.
      all.add(new PauliTerm(0.5, identity.with(qubit, Pauli.X).with(qubit + 1, Pauli.X)));
    }
    all.addAll(worthwhile);
    Product product =
        TrotterCompiler.compile(
                Hamiltonian.of(100, all), quick("lex", "ladder").autoDrop(0.01).build())
            .product();
    assertThat(product.stepTerms()).containsExactlyInAnyOrderElementsOf(worthwhile);
    assertThat(product.refitted()).isFalse();
  }

  @Test
  void hasARevisionAndACostOfItsOwn() {
    CompileOptions fixed = quick("mag", "network").dropBudget(0.5).build();
    CompileOptions auto = fixed.toBuilder().autoDrop(1e-9).build();
    assertThat(auto.revisions()).isEqualTo("mag@1,network@3,auto-drop@1");
    assertThat(auto.normalized().toBuilder().dropBudget(0.5).build()).isEqualTo(fixed.normalized());
    assertThat(auto.dependsOnSteps()).isTrue();
    assertThat(TrotterCompiler.estimate(WATER, auto).seconds())
        .isGreaterThan(2 * TrotterCompiler.estimate(WATER, fixed).seconds());
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.1, 2, Double.NaN})
  void refusesWhatIsNoRate(double rate) {
    assertThatThrownBy(() -> CompileOptions.builder().autoDrop(rate).build().normalized())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("error rate");
  }
}
