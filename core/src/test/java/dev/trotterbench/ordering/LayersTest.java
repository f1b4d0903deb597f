package dev.trotterbench.ordering;

import static org.assertj.core.api.Assertions.assertThat;

import dev.trotterbench.compiler.CompileOptions;
import dev.trotterbench.compiler.Compiled;
import dev.trotterbench.compiler.DeviceCompiler;
import dev.trotterbench.compiler.Target;
import dev.trotterbench.compiler.TrotterCompiler;
import dev.trotterbench.device.Topology;
import dev.trotterbench.formula.Merging;
import dev.trotterbench.formula.ProductFormula;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.ordering.sequence.Layers;
import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.pauli.PauliRotation;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.suites.Suites;
import dev.trotterbench.synthesis.Syntheses;
import dev.trotterbench.testing.Dense;
import dev.trotterbench.testing.RandomInputs;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayersTest {
  private static Hamiltonian model(String name) {
    return Suites.resolve(name).orElseThrow().get(0).hamiltonian();
  }

  private static List<PauliRotation> rotations(Hamiltonian hamiltonian, int steps, int order) {
    return TrotterCompiler.product(
            hamiltonian,
            CompileOptions.builder()
                .ordering("layers")
                .synthesis("network")
                .steps(steps)
                .trotterOrder(order)
                .build())
        .rotations();
  }

  /** A chain has 99 bonds, and the Heisenberg chain 25 even and 24 odd ones of three terms each. */
  @ParameterizedTest
  @CsvSource({
    "ising:lattice=100, 8, 2, 792",
    "ising:lattice=100, 2, 4, 990",
    "ising:lattice=5x5, 8, 2, 320",
    "heisenberg:lattice=50, 8, 2, 1248"
  })
  void halfStepsMergeAndTheCostlyLayerIsAppliedLeast(
      String name, int steps, int order, int bondRotations) {
    assertThat(
            rotations(model(name), steps, order).stream()
                .filter(rotation -> rotation.axis().weight() == 2))
        .hasSize(bondRotations);
  }

  /**
   * A square lattice with and without the diagonals that make it triangular, numbered at random.
   */
  @ParameterizedTest
  @CsvSource({"10, false, 4", "30, false, 4", "6, true, 6", "10, true, 6"})
  void bondsTakeTheFewestLayersInAnyFile(int side, boolean diagonals, int layers) {
    Random random = new Random(side);
    List<Integer> names = new ArrayList<>(IntStream.range(0, side * side).boxed().toList());
    Collections.shuffle(names, random);
    List<PauliTerm> bonds = new ArrayList<>();
    for (int site = 0; site < side * side; site++) {
      for (int step : diagonals ? List.of(1, side, side + 1) : List.of(1, side)) {
        if (site + step < side * side && (step == side || site % side < side - 1)) {
          bonds.add(
              new PauliTerm(
                  1,
                  PauliString.identity(side * side)
                      .with(names.get(site), Pauli.Z)
                      .with(names.get(site + step), Pauli.Z)));
        }
      }
    }
    ProductFormula step = new ProductFormula(1, 1, 1);
    List<PauliTerm> ordered = Layers.order(bonds, step);
    assertThat(
            Syntheses.named("ladder")
                .synthesize(side * side, step.rotations(ordered), 1, 0)
                .twoQubitDepth())
        .isEqualTo(2 * layers);
    Collections.shuffle(bonds, random);
    assertThat(Layers.order(bonds, step)).isEqualTo(ordered);
  }

  @Test
  void mergingKeepsTheOperator() {
    Random random = new Random(3);
    int saved = 0;
    for (int trial = 0; trial < 50; trial++) {
      List<PauliRotation> product =
          new ProductFormula(1, 3, 1 + trial % 2)
              .rotations(RandomInputs.hamiltonian(random, 3, 5).terms());
      List<PauliRotation> merged = Merging.of(product);
      saved += product.size() - merged.size();
      assertThat(Dense.distance(Dense.of(3, merged), Dense.of(3, product))).isLessThan(1e-12);
    }
    assertThat(saved).isPositive();
  }

  @Test
  void tunedTurnsEachBondOfAChainOnceAStep() {
    CompileOptions options =
        CompileOptions.builder()
            .ordering("tuned")
            .synthesis("network")
            .effort(1)
            .steps(2)
            .trotterOrder(2)
            .build();
    assertThat(TrotterCompiler.compile(model("ising:lattice=30"), options).circuit().cnots())
        .isEqualTo(2 * 2 * 29);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tuned", "free"})
  void searchedOrderIsNoWorseThanLayersOnTheDevice(String ordering) {
    Hamiltonian lattice = model("heisenberg:lattice=12");
    Target line = Target.of(Topology.LINE);
    CompileOptions options =
        CompileOptions.builder()
            .ordering(ordering)
            .synthesis("network")
            .objective("depth")
            .effort(1)
            .steps(2)
            .build();
    Compiled compiled = DeviceCompiler.compile(lattice, options, line);
    assertThat(compiled.circuit().twoQubitDepth()).isLessThanOrEqualTo(2 * 2 * 3);
    assertThat(DeviceCompiler.product(lattice, options, line))
        .isEqualTo(compiled.own().orElseThrow().product());
  }
}
