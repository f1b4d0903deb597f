package dev.trotterbench.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.common.Method;
import dev.trotterbench.compiler.effect.CoefficientFit;
import dev.trotterbench.compiler.routing.Router;
import dev.trotterbench.compiler.routing.network.CircuitLoss;
import dev.trotterbench.compiler.routing.network.GraphNetwork;
import dev.trotterbench.device.Topology;
import dev.trotterbench.formula.CommutatorNorm;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.ordering.OrderingContext;
import dev.trotterbench.ordering.Orderings;
import dev.trotterbench.ordering.cover.CliqueCovers;
import dev.trotterbench.ordering.cover.CommutationGraph;
import dev.trotterbench.pauli.PauliRotation;
import dev.trotterbench.suites.Suites;
import dev.trotterbench.synthesis.Syntheses;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each stage is called by itself, so that no earlier one can notice the interrupt for it. */
class CancelledCompileTest {
  private static final Hamiltonian HUBBARD =
      Suites.resolve("hubbard:lattice=2").orElseThrow().get(0).hamiltonian();
  private static final int QUBITS = HUBBARD.qubits();
  private static final List<PauliRotation> PRODUCT = Options.ONE_STEP.rotations(HUBBARD.terms());
  private static final Circuit LADDER = Syntheses.named("ladder").synthesize(QUBITS, PRODUCT, 1, 0);

  private static void assertCancelled(Runnable work) {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(work::run).isExactlyInstanceOf(CancellationException.class);
      assertThat(Thread.currentThread().isInterrupted()).as("the caller's flag").isTrue();
    } finally {
      Thread.interrupted();
    }
  }

  static Stream<String> orderings() {
    return Orderings.all().stream()
        .filter(ordering -> ordering.getClass().getPackage().equals(Orderings.class.getPackage()))
        .map(Method::name)
        .filter(name -> !List.of("given", "random").contains(name));
  }

  @ParameterizedTest
  @MethodSource
  void orderings(String name) {
    OrderingContext context =
        new OrderingContext(Options.ONE_STEP, Syntheses.named("ladder"), null, null, 1, 0);
    assertCancelled(() -> Orderings.named(name).order(HUBBARD, context));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bron-kerbosch",
        "boppana-halldorsson",
        "recursive-largest-first",
        "sorted-insertion"
      })
  void covers(String name) {
    CommutationGraph graph = new CommutationGraph(HUBBARD.terms());
    assertCancelled(() -> CliqueCovers.REGISTRY.named(name).cover(graph, note -> {}));
  }

  @ParameterizedTest
  @ValueSource(strings = {"star-ancilla", "star-ancilla-uncancelled", "ladder", "star", "network"})
  void syntheses(String name) {
    assertCancelled(() -> Syntheses.named(name).synthesize(QUBITS, PRODUCT, 1, 0));
  }

  @Test
  void searchesOnADevice() {
    assertCancelled(() -> Router.route(LADDER, Topology.LINE, 0));
    assertCancelled(
        () -> GraphNetwork.circuit(QUBITS, PRODUCT, Topology.LINE, 1, CircuitLoss.COUNT, 0));
  }

  @Test
  void droppingAndRefitting() {
    CompileOptions options = CompileOptions.builder().autoDrop(0.01).build().normalized();
    assertCancelled(new AutoDrop(HUBBARD, options)::best);
    CoefficientFit fit =
        CoefficientFit.of(HUBBARD, Options.ONE_STEP, HUBBARD.terms().size()).orElseThrow();
    assertCancelled(() -> fit.fit(HUBBARD.terms()));
  }

  @Test
  void formulasAndChecks() {
    assertCancelled(() -> Options.ONE_STEP.rotations(HUBBARD.terms()));
    assertCancelled(() -> QDrift.sample(HUBBARD.terms(), 1, 0));
    assertCancelled(() -> CommutatorNorm.of(HUBBARD.terms()));
    assertCancelled(() -> CircuitCheck.fault(QUBITS, PRODUCT, LADDER));
    assertCancelled(() -> RotationOrder.difference(PRODUCT, PRODUCT));
    assertCancelled(() -> CliffordPhase.of(LADDER));
  }
}
