package dev.trotterbench.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.Gate;
import dev.trotterbench.circuit.GateKind;
import dev.trotterbench.circuit.PlacedCircuit;
import dev.trotterbench.compiler.routing.Router;
import dev.trotterbench.device.CouplingGraph;
import dev.trotterbench.device.Machine;
import dev.trotterbench.device.Topology;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.qasm.outside.CircuitFidelity;
import dev.trotterbench.state.InitialStates;
import dev.trotterbench.suites.Suites;
import dev.trotterbench.synthesis.Syntheses;
import dev.trotterbench.synthesis.Synthesis;
import dev.trotterbench.testing.DensityMatrixSimulator;
import dev.trotterbench.testing.RandomInputs;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DeviceCompilerTest {
  @ParameterizedTest
  @EnumSource
  void everySynthesisAndThePreparationGiveTheProductsStateOnTheGraph(Topology topology) {
    Random random = new Random(7);
    for (Synthesis synthesis : Syntheses.all()) {
      Hamiltonian hamiltonian = RandomInputs.hamiltonian(random, 5, 8);
      CompileOptions options =
          CompileOptions.builder().ordering("given").synthesis(synthesis.name()).effort(1).build();
      PlacedCircuit placed =
          DeviceCompiler.compile(hamiltonian, options, Target.of(topology)).placed();
      CouplingGraph graph = topology.graph(DeviceCompiler.width(5, options));
      Circuit logical = InitialStates.prepare("complex", new NamedHamiltonian("h", hamiltonian));
      List<Gate> preparation = Router.prepare(logical, placed, graph);
      assertThat(
              Stream.concat(preparation.stream(), placed.gates().stream())
                  .filter(gate -> gate.kind() == GateKind.CX))
          .allMatch(
              gate -> graph.edges().contains(CouplingGraph.Edge.of(gate.qubit(), gate.target())));
      PlacedCircuit.Compact run = placed.compact(preparation);
      assertThat(DensityMatrixSimulator.distribution(run.preparation(), run.evolution(), 0))
          .as(synthesis.name())
          .containsExactly(
              DensityMatrixSimulator.distribution(
                  logical, TrotterCompiler.compile(hamiltonian, options).circuit(), 0),
              within(1e-12));
    }
  }

  @Test
  void chainOnALineNeedsNoSwapAtAnyWidth() {
    NamedHamiltonian chain = Suites.resolve("ising:lattice=300").orElseThrow().get(0);
    PlacedCircuit placed =
        DeviceCompiler.compile(
                chain.hamiltonian(),
                CompileOptions.builder().ordering("lex").synthesis("ladder").build(),
                Target.of(Topology.LINE))
            .placed();
    assertThat(placed.compact().cnots()).isEqualTo(2 * 299);
    Circuit preparation = InitialStates.prepare("entangled", chain);
    assertThat(Router.prepare(preparation, placed, Topology.LINE.graph(300)))
        .isEqualTo(placed.atStart(preparation));
  }

  @Test
  void checkSeesAWrongEdgeOrLayout() {
    Hamiltonian hamiltonian = RandomInputs.hamiltonian(new Random(1), 70, 4);
    var right =
        DeviceCompiler.compile(
            hamiltonian,
            CompileOptions.builder().synthesis("ladder").build(),
            Target.of(Topology.SQUARE));
    Product product = right.own().orElseThrow().product();
    Target square = Target.of(Topology.SQUARE);
    assertThat(DeviceCompiler.fault(product, right.placed(), square)).isEmpty();
    assertThat(
            DeviceCompiler.fault(
                product,
                right.placed(),
                Target.of(new Machine("line", Topology.LINE.graph(81), null))))
        .contains("it leaves the device's graph");
    assertThat(DeviceCompiler.fault(product, right.placed(), new Target(Topology.SQUARE, Set.of())))
        .isPresent();
    List<Integer> exchanged = new ArrayList<>(right.placed().finalLayout());
    Collections.swap(exchanged, 3, 66);
    var misplaced =
        new PlacedCircuit(70, right.placed().gates(), right.placed().initialLayout(), exchanged);
    assertThat(DeviceCompiler.fault(product, misplaced, square)).isPresent();
  }

  @Test
  void outsideCircuitIsRoutedOnlyIfItLeavesTheGraph() {
    Hamiltonian hamiltonian = RandomInputs.hamiltonian(new Random(4), 4, 6);
    PlacedCircuit onRing =
        DeviceCompiler.compile(
                hamiltonian, CompileOptions.builder().build(), Target.of(Topology.RING))
            .placed();
    assertThat(Router.fit(onRing, Topology.RING, 1)).isSameAs(onRing);
    PlacedCircuit onLine = Router.fit(onRing, Topology.LINE, 1);
    assertThat(Topology.LINE.graph(5).allows(onLine.gates())).isTrue();
    assertThat(CircuitFidelity.of(hamiltonian, onLine, 1, 1).processFidelity())
        .isCloseTo(CircuitFidelity.of(hamiltonian, onRing, 1, 1).processFidelity(), within(1e-12));
  }
}
