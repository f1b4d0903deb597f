package dev.trotterbench.propagation;

import static dev.trotterbench.propagation.Spins.term;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.Gate;
import dev.trotterbench.circuit.GateKind;
import dev.trotterbench.circuit.Instruction;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.noise.Depolarizing;
import dev.trotterbench.noise.NoisyCircuit;
import dev.trotterbench.noise.OneQubitChannel;
import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.testing.Dense;
import dev.trotterbench.testing.RandomInputs;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.junit.jupiter.api.Test;

class LocalFidelityTest {
  private static final Precision WHOLE = Precision.ofCutoff(0);

  @Test
  void withNoCutoffItEqualsItsDefinitionInDenseMatrices() {
    Random random = new Random(3);
    for (int i = 0; i < 6; i++) {
      Hamiltonian hamiltonian = RandomInputs.hamiltonian(random, 3, 5);
      Circuit circuit = RandomInputs.circuit(random, 3, 1, 4 + 3 * i);
      ZMatrixRMaj exact = Dense.evolution(hamiltonian, 0.2);
      ZMatrixRMaj whole = Dense.of(circuit);
      double truth = 0.25;
      for (int qubit = 0; qubit < 3; qubit++) {
        for (Pauli letter : List.of(Pauli.X, Pauli.Y, Pauli.Z)) {
          PauliString string = PauliString.identity(3).with(qubit, letter);
          ZMatrixRMaj ideal = conjugated(string, exact);
          ZMatrixRMaj real = conjugated(string.widenedTo(4), whole);
          for (int entry = 0; entry < 64; entry++) {
            int row = entry / 8;
            int column = entry % 8;
            truth +=
                (ideal.getReal(row, column) * real.getReal(row, column)
                        + ideal.getImag(row, column) * real.getImag(row, column))
                    / (8 * 4 * 3);
          }
        }
      }
      assertThat(mean(hamiltonian, 0.2, Spins.noiseless(circuit), WHOLE).value())
          .isCloseTo(truth, within(1e-10));
    }
  }

  @Test
  void aQubitIsFollowedFromWhereItStarts() {
    Hamiltonian field = Hamiltonian.of(term(2, 0.4, "X0"));
    List<Gate> gates =
        List.of(
            Gate.rotation(Pauli.X, 2, 0.8), Gate.cx(2, 0), Gate.cx(0, 2), Gate.of(GateKind.H, 2));
    NoisyCircuit moved = Spins.noiseless(new Circuit(2, 1, gates));
    LocalFidelity fidelity = LocalFidelity.of(field, 1, moved, List.of(2, 1));
    assertThat(fidelity.part(0, WHOLE).mean().value()).isCloseTo(1, within(1e-12));
  }

  @Test
  void oneBadQubitAmongAHundredIsNotMissed() {
    Hamiltonian none = Hamiltonian.of(100, List.of());
    for (int bad = 40; bad < 47; bad++) {
      List<Instruction> ruin = List.of(new OneQubitChannel(bad, 0, 0));
      NoisyCircuit circuit = new NoisyCircuit(100, 100, List.of(), ruin, List.of());
      assertThat(mean(none, 1, circuit, Precision.AUTO).value())
          .isCloseTo(1 - 0.75 / 100, within(1e-12));
    }
  }

  @Test
  void aSampleOfAThousandQubitsAllowsForThoseThatItDidNotSee() {
    Random random = new Random(4);
    int covered = 0;
    for (int trial = 0; trial < 40; trial++) {
      double[] factors = random.doubles(1000, 0.7, 1).toArray();
      List<Instruction> noise = new ArrayList<>();
      double truth = 0;
      for (int qubit = 0; qubit < factors.length; qubit++) {
        noise.add(new OneQubitChannel(qubit, factors[qubit], factors[qubit]));
        truth += (1 + 3 * factors[qubit]) / 4 / factors.length;
      }
      NoisyCircuit circuit = new NoisyCircuit(1000, 1000, List.of(), noise, List.of());
      Approximation found = mean(Hamiltonian.of(1000, List.of()), 1, circuit, Precision.AUTO);
      assertThat(found.converged()).isFalse();
      covered += Math.abs(found.value() - truth) <= found.error() ? 1 : 0;
    }
    assertThat(covered).isGreaterThanOrEqualTo(37);
  }

  @Test
  void theErrorHoldsTheValueWithNoCutoff() {
    int covered = 0;
    for (int seed = 1000; seed < 1020; seed++) {
      KnownValue.Model model =
          KnownValue.model(KnownValue.KINDS.get(seed % 2 * 3), 5, new SplittableRandom(seed));
      Hamiltonian hamiltonian = Hamiltonian.of(model.qubits(), model.step());
      NoisyCircuit circuit =
          new Depolarizing(0.004)
              .apply(Spins.nothing(model.qubits()), Spins.steps(model.step(), 4));
      double truth = mean(hamiltonian, 4, circuit, Precision.ofCutoff(1e-8)).value();
      Approximation found = mean(hamiltonian, 4, circuit, Precision.AUTO);
      assertThat(found.converged()).isTrue();
      covered += Math.abs(found.value() - truth) <= found.error() ? 1 : 0;
    }
    assertThat(covered).isGreaterThanOrEqualTo(19);
  }

  @Test
  void neitherTheOrderOfThePartsNorWhatIsKeptChangesTheValue() {
    List<PauliTerm> step = new FreeFermions(40, 1, 0.7).terms(0.2);
    Hamiltonian chain = Hamiltonian.of(40, step);
    NoisyCircuit circuit = new Depolarizing(0.01).apply(Spins.nothing(40), Spins.steps(step, 3));
    Approximation first = mean(chain, 3, circuit, Precision.AUTO);
    List<LocalFidelity.Part> again = new ArrayList<>(parts(chain, 3, circuit, Precision.AUTO));
    Collections.reverse(again);
    assertThat(LocalFidelity.combine(again, Precision.AUTO)).isEqualTo(first);
  }

  static Approximation mean(
      Hamiltonian hamiltonian, double time, NoisyCircuit circuit, Precision precision) {
    return LocalFidelity.combine(parts(hamiltonian, time, circuit, precision), precision);
  }

  private static List<LocalFidelity.Part> parts(
      Hamiltonian hamiltonian, double time, NoisyCircuit circuit, Precision precision) {
    List<Integer> starts = IntStream.range(0, hamiltonian.qubits()).boxed().toList();
    LocalFidelity fidelity = LocalFidelity.of(hamiltonian, time, circuit, starts);
    return IntStream.range(0, LocalFidelity.parts(hamiltonian.qubits()))
        .mapToObj(index -> fidelity.part(index, precision))
        .toList();
  }

  private static ZMatrixRMaj conjugated(PauliString string, ZMatrixRMaj unitary) {
    return Dense.times(Dense.adjoint(unitary), Dense.times(Dense.of(string), unitary));
  }
}
