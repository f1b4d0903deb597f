package dev.trotterbench.qasm.outside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.Gate;
import dev.trotterbench.circuit.PlacedCircuit;
import dev.trotterbench.common.Resources;
import dev.trotterbench.compiler.CompileOptions;
import dev.trotterbench.compiler.DeviceCompiler;
import dev.trotterbench.compiler.Target;
import dev.trotterbench.compiler.TrotterCompiler;
import dev.trotterbench.device.Topology;
import dev.trotterbench.evolution.ExactEvolution;
import dev.trotterbench.evolution.TrotterError;
import dev.trotterbench.exact.ExactSimulator;
import dev.trotterbench.formats.HamiltonianReader;
import dev.trotterbench.formats.ReadOptions;
import dev.trotterbench.formula.ProductFormula;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.metrics.Infidelity;
import dev.trotterbench.noise.Depolarizing;
import dev.trotterbench.qasm.QasmReader;
import dev.trotterbench.simulation.Request;
import dev.trotterbench.simulation.Result;
import dev.trotterbench.state.InitialStates;
import dev.trotterbench.state.StateVector;
import dev.trotterbench.suites.Suites;
import dev.trotterbench.testing.Dense;
import dev.trotterbench.testing.RandomInputs;
import dev.trotterbench.testing.ReferenceData;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutsideCircuitsTest {
  @Test
  void anyCircuitHasTheFidelityOfItsDenseMatrix() {
    Random random = new Random(5);
    for (int trial = 0; trial < 60; trial++) {
      int qubits = 1 + trial % 4;
      Hamiltonian hamiltonian = RandomInputs.hamiltonian(random, qubits, 3);
      Circuit circuit = RandomInputs.circuit(random, qubits, 0, 30);
      PlacedCircuit placed = PlacedCircuit.of(circuit);
      assertThat(
              Dense.distanceUpToPhase(
                  Dense.of(qubits, LogicalRotations.of(placed).orElseThrow()), Dense.of(circuit)))
          .isLessThan(1e-12);
      assertThat(fidelity(hamiltonian, placed, 0.7))
          .isCloseTo(
              Dense.processFidelity(Dense.of(circuit), Dense.evolution(hamiltonian, 0.7)),
              within(1e-12));
    }
  }

  /** Copying a qubit onto an ancilla dephases it, which leaves the identity half of the time. */
  @Test
  void ancillasAreTracedOut() {
    Hamiltonian none = Hamiltonian.of(2, List.of());
    assertThat(fidelity(none, QasmReader.read("f", "cx $1, $9;", 2), 1))
        .isCloseTo(0.5, within(1e-12));
    assertThat(fidelity(none, QasmReader.read("f", "ry(0.3) $9;", 2), 1))
        .isCloseTo(1, within(1e-12));
    assertThat(fidelity(none, QasmReader.read("f", "// final-layout: 9 1\nswap $0, $9;", 2), 1))
        .isCloseTo(1, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          1    | 3 2 1 0 | 3 2 1 0 | with reversed qubits (the comments '// initial-layout: 0 1 2 3'
          -1   | 0 1 2 3 | 0 1 2 3 | with another time (--time -1)
          0.5  | 0 1 2 3 | 1 2 0 3 | with another time (--time 0.5) and permuted outputs (the comment '// final-layout: 0 1 2 3')
          0.23 | 0 1 2 3 | 0 1 2 3 | poor process fidelity, where a plain product formula has 0.9999; neither reversed
          1    | 2 0 3 1 | 2 0 3 1 | with another layout (the comments '// initial-layout: 0 1 2 3' and '// final-layout: 0 1 2 3')
          -1   | 1 3 0 2 | 0 1 2 3 | (--time -1) and another layout (the comments '// initial-layout: 0 1 2 3'
          """)
  void hiddenConventionIsFoundAndNotApplied(
      double time, String initial, String last, String expected) {
    Hamiltonian hamiltonian = RandomInputs.hamiltonian(new Random(2), 4, 9);
    CompileOptions options = CompileOptions.builder().time(time).steps(8).trotterOrder(2).build();
    List<Gate> gates = TrotterCompiler.compile(hamiltonian, options).circuit().gates();
    PlacedCircuit misread = new PlacedCircuit(4, gates, layout(initial), layout(last));
    double fidelity = fidelity(hamiltonian, misread, 1);
    assertThat(fidelity).isLessThan(0.9);
    assertThat(note(hamiltonian, misread, options.toBuilder().time(1).build().formula()))
        .contains(expected);
  }

  @Test
  void otherCompilersCircuitsHaveTheirReferenceScores() throws IOException {
    List<String> lines = Files.readAllLines(ReferenceData.resolve("circuits/reference.csv"));
    assertThat(lines).hasSize(12);
    for (String line : lines.subList(1, lines.size())) {
      String[] row = line.split(",");
      Path file = ReferenceData.resolve("circuits/" + row[0] + ".json");
      NamedHamiltonian named;
      try (InputStream in = Files.newInputStream(file)) {
        named =
            HamiltonianReader.read(
                    file.toString(),
                    in,
                    ReadOptions.of(Map.of("qubit-order", "left")),
                    warning -> {})
                .get(0);
      }
      Hamiltonian hamiltonian = named.hamiltonian();
      PlacedCircuit placed =
          QasmReader.read(
              row[1],
              Files.readString(file.resolveSibling(row[0] + "." + row[1] + ".qasm")),
              hamiltonian.qubits());
      Circuit preparation = InitialStates.prepare("complex", named);
      StateVector target = ExactEvolution.of(hamiltonian).state(preparation, 1);
      Request request = Request.of(preparation, new Depolarizing(0.01), 1, 0).withTarget(target);
      Result result =
          ExactSimulator.ENGINE
              .run(placed.compact(), List.of(request), Resources.oneThread())
              .get(0);
      double fidelity = fidelity(hamiltonian, placed, 1);
      double[] ours = {
        placed.compact().cnots(),
        placed.compact().twoQubitDepth(),
        fidelity,
        result.fidelity().value(),
        Infidelity.between(target.distribution(), result.distribution()).hellinger()
      };
      assertThat(ours)
          .as(line)
          .containsExactly(
              Stream.of(row).skip(2).mapToDouble(Double::parseDouble).toArray(), within(1e-7));
      String note = note(hamiltonian, placed, new ProductFormula(1, 1, 1));
      assertThat(note)
          .as(line)
          .matches(
              fidelity > 0.99
                  ? ""
                  : row[1].equals("tket")
                      ? ".*1.0000 with permuted outputs.*: 2 0 1.*"
                      : "poor .*");
    }
  }

  private static double fidelity(Hamiltonian hamiltonian, PlacedCircuit circuit, double time) {
    return CircuitFidelity.of(hamiltonian, circuit, time, 1).processFidelity();
  }

  private static List<Integer> layout(String spaced) {
    return Stream.of(spaced.split(" ")).map(Integer::valueOf).toList();
  }

  private static String note(
      Hamiltonian hamiltonian, PlacedCircuit circuit, ProductFormula formula) {
    TrotterError error = CircuitFidelity.of(hamiltonian, circuit, formula.time(), 1);
    Double implied =
        ImpliedFidelity.toJudge(
                error.processFidelity(), hamiltonian, ExactEvolution.of(hamiltonian), formula, 1)
            .orElse(null);
    return new HiddenConventions(hamiltonian, circuit, formula.time(), 1)
        .note(error, implied)
        .orElse("");
  }

  @ParameterizedTest
  @ValueSource(strings = {"line", "heavy-hex"})
  void routedCircuitThatStatesOnlyItsEndIsToldItsStart(String device) {
    Hamiltonian hamiltonian = RandomInputs.hamiltonian(new Random(3), 5, 12);
    CompileOptions options = CompileOptions.builder().steps(2).trotterOrder(2).build();
    PlacedCircuit routed =
        DeviceCompiler.compile(
                hamiltonian, options, Target.of(Topology.named(device).orElseThrow()))
            .placed();
    PlacedCircuit unstated =
        new PlacedCircuit(5, routed.gates(), layout("0 1 2 3 4"), routed.finalLayout());
    assertThat(note(hamiltonian, unstated, options.formula()))
        .contains(
            "// initial-layout: " + PlacedCircuit.spaced(routed.initialLayout().subList(0, 5)));
  }

  @ParameterizedTest
  @CsvSource({"h.plwires.qasm, 0.9702, 2 3 0 1", "h.qk3measman.qasm, 0.9692, 1 2 3 4"})
  void otherToolsUnstatedLayoutsAreFound(String file, String fidelity, String initial)
      throws IOException {
    Path json = ReferenceData.resolve("misread/h.json");
    Hamiltonian hamiltonian;
    try (InputStream in = Files.newInputStream(json)) {
      hamiltonian =
          HamiltonianReader.read("h", in, ReadOptions.of(Map.of()), warning -> {})
              .get(0)
              .hamiltonian();
    }
    PlacedCircuit circuit = QasmReader.read(file, Files.readString(json.resolveSibling(file)), 4);
    assertThat(note(hamiltonian, circuit, new ProductFormula(1, 1, 1)))
        .contains("would be " + fidelity, "// initial-layout: " + initial);
  }

  @Test
  void honestProductsPassInAnyOrderAndAnEmptyCircuitDoesNot() {
    int poor = 0;
    int warned = 0;
    for (NamedHamiltonian named : Suites.resolve("lattice").orElseThrow()) {
      Hamiltonian hamiltonian = named.hamiltonian();
      for (int seed = 2; seed < 6 && hamiltonian.qubits() <= 6; seed++) {
        CompileOptions options =
            CompileOptions.builder().ordering("random").time(2).seed(seed).build();
        PlacedCircuit honest =
            PlacedCircuit.of(TrotterCompiler.compile(hamiltonian, options).circuit());
        poor += fidelity(hamiltonian, honest, 2) < 0.9 ? 1 : 0;
        warned += note(hamiltonian, honest, options.formula()).isEmpty() ? 0 : 1;
      }
      if (hamiltonian.qubits() <= 6) {
        PlacedCircuit empty = PlacedCircuit.of(new Circuit(hamiltonian.qubits(), 0, List.of()));
        assertThat(note(hamiltonian, empty, new ProductFormula(0.5, 4, 1)))
            .as(named.name())
            .startsWith("poor");
      }
    }

    assertThat(poor).isGreaterThan(20);
    assertThat(warned).isZero();
  }
}
