package dev.trotterbench.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.trotterbench.circuit.PlacedCircuit;
import dev.trotterbench.compiler.routing.RotationRouter;
import dev.trotterbench.device.Topology;
import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.pauli.PauliRotation;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.testing.Dense;
import dev.trotterbench.testing.RandomInputs;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RotationRouterTest {
  private static List<PauliRotation> randomProduct(Random random, int qubits, int terms) {
    return RandomInputs.hamiltonian(random, qubits, terms).terms().stream()
        .map(term -> new PauliRotation(term.pauli(), term.coefficient()))
        .toList();
  }

  private static PauliRotation on(int qubits, Pauli letter, int... support) {
    PauliString axis = PauliString.identity(qubits);
    for (int qubit : support) {
      axis = axis.with(qubit, letter);
    }
    return new PauliRotation(axis, 0.3);
  }

  private static PlacedCircuit checked(int qubits, List<PauliRotation> product, Topology topology) {
    PlacedCircuit placed = new RotationRouter(qubits, product, topology).circuit();
    assertThat(topology.graph(qubits).allows(placed.gates())).isTrue();
    assertThat(CircuitCheck.fault(qubits, product, placed.swappedBack())).isEmpty();
    return placed;
  }

  @ParameterizedTest
  @EnumSource
  void circuitIsTheProductsMatrix(Topology topology) {
    Random random = new Random(7);
    for (int qubits = 1; qubits <= 6; qubits++) {
      List<PauliRotation> product = randomProduct(random, qubits, 3 * qubits);
      PlacedCircuit placed = checked(qubits, product, topology);
      assertThat(Dense.distanceUpToPhase(Dense.of(placed.swappedBack()), Dense.of(qubits, product)))
          .isLessThan(1e-12);
    }
  }

  /**
   * About three quarters of the letters are not I, so some strings are gathered and some crossed.
   */
  @ParameterizedTest
  @EnumSource
  void wideCircuitPassesTheCheck(Topology topology) {
    checked(43, randomProduct(new Random(8), 43, 40), topology);
  }

  /** Folded, no bond crosses more than one qubit, which takes 6 CNOTs. */
  @Test
  void ringIsFoldedWhateverItsNumbering() {
    int qubits = 200;
    List<Integer> names = new ArrayList<>(IntStream.range(0, qubits).boxed().toList());
    Collections.shuffle(names, new Random(9));
    List<PauliRotation> ring =
        IntStream.range(0, qubits)
            .mapToObj(i -> on(qubits, Pauli.Z, names.get(i), names.get((i + 1) % qubits)))
            .toList();
    assertThat(checked(qubits, ring, Topology.LINE).compact().cnots())
        .isLessThanOrEqualTo(6 * qubits);
  }

  /** In their own order the two chains lie end to end, and their rungs take some n² swaps. */
  @Test
  void coupledChainsAreInterleaved() {
    int sites = 100;
    List<PauliRotation> product = new ArrayList<>();
    IntStream.range(0, 2 * sites - 1)
        .filter(i -> i != sites - 1)
        .forEach(i -> product.add(on(2 * sites, Pauli.X, i, i + 1)));
    IntStream.range(0, sites).forEach(i -> product.add(on(2 * sites, Pauli.Z, i, sites + i)));
    assertThat(checked(2 * sites, product, Topology.LINE).compact().cnots())
        .isLessThanOrEqualTo(6 * product.size());
  }
}
