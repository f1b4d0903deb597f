package dev.trotterbench.propagation;

import static dev.trotterbench.propagation.Spins.observable;
import static dev.trotterbench.propagation.Spins.term;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.Gate;
import dev.trotterbench.circuit.GateKind;
import dev.trotterbench.circuit.Instruction;
import dev.trotterbench.evolution.ExactEvolution;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.noise.Depolarizing;
import dev.trotterbench.noise.NoiseModel;
import dev.trotterbench.noise.NoisyCircuit;
import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.testing.DensityMatrixSimulator;
import dev.trotterbench.testing.RandomInputs;
import dev.trotterbench.testing.UnevenNoise;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class ExpectationsTest {
  private static final Precision WHOLE = Precision.ofCutoff(0);

  @Test
  void withNoCutoffItEqualsTheDensityMatrix() {
    Random random = new Random(1);
    for (int i = 0; i < 60; i++) {
      int qubits = 1 + i % 4;
      int ancillas = qubits == 1 ? 1 : i % 3;
      List<Gate> gates =
          new ArrayList<>(RandomInputs.circuit(random, qubits, ancillas, 40).gates());
      gates.add(random.nextInt(40), Gate.rzz(i % 2, 1 - i % 2, random.nextGaussian()));
      NoiseModel noise = i % 2 == 0 ? new Depolarizing(0.05) : new UnevenNoise(i, 0.1);
      NoisyCircuit circuit =
          noise.apply(
              RandomInputs.circuit(random, qubits, ancillas, 6),
              new Circuit(qubits, ancillas, gates));
      Hamiltonian observable = RandomInputs.hamiltonian(random, qubits, 5);
      double truth = 0;
      for (PauliTerm term : observable.allTerms()) {
        truth += term.coefficient() * measured(circuit, term.pauli());
      }
      Approximation found = Expectations.after(circuit).of(observable, WHOLE);
      assertThat(found.value()).isCloseTo(truth, within(1e-10));
      assertThat(found.error()).isZero();
    }
  }

  private static double measured(NoisyCircuit circuit, PauliString string) {
    List<Instruction> turned = new ArrayList<>(circuit.evolution());
    for (int qubit : string.support()) {
      if (string.at(qubit) == Pauli.Y) {
        turned.add(Gate.of(GateKind.SDG, qubit));
      }
      if (string.at(qubit) != Pauli.Z) {
        turned.add(Gate.of(GateKind.H, qubit));
      }
    }
    double[] outcomes =
        DensityMatrixSimulator.of(
                new NoisyCircuit(
                    circuit.dataQubits(),
                    circuit.qubits(),
                    circuit.preparation(),
                    turned,
                    List.of()))
            .distribution();
    double sum = 0;
    for (int outcome = 0; outcome < outcomes.length; outcome++) {
      int parity = Long.bitCount(outcome & (string.xWord(0) | string.zWord(0))) % 2;
      sum += (1 - 2 * parity) * outcomes[outcome];
    }
    return sum;
  }

  @Test
  void withNoCutoffItEqualsTheStateVectorWhereStringsFillManyBuckets() {
    for (long seed = 1001; seed < 1007; seed++) {
      KnownValue known = KnownValue.of(seed, 9);
      assertThat(Expectations.after(known.circuit()).of(known.observable(), WHOLE).value())
          .isCloseTo(known.truth(), within(1e-10));
    }
  }

  @Test
  void theExactEvolutionEqualsTheDenseOne() {
    Random random = new Random(2);
    for (int i = 0; i < 12; i++) {
      Hamiltonian hamiltonian = RandomInputs.hamiltonian(random, 4, 1 + i / 2);
      Hamiltonian observable = RandomInputs.hamiltonian(random, 4, 3);
      Circuit start = RandomInputs.circuit(random, 4, 0, 8);
      double time = i % 2 == 0 ? 0.6 : -0.3;
      double truth =
          new PlainState(ExactEvolution.of(hamiltonian).state(start, time))
              .expectation(observable.allTerms());
      Expectations evolved = Expectations.evolved(start, hamiltonian, time);
      assertThat(evolved.of(observable, WHOLE).value()).isCloseTo(truth, within(1e-10));
    }
  }

  @Test
  void anEvolutionOutOfReachSaysThatItCannotTell() {
    Hamiltonian hamiltonian = Hamiltonian.of(term(2, 1, "X0"), term(2, 1, "Z0,1"));
    assertThat(
            Expectations.evolved(Spins.nothing(2), hamiltonian, 1e9)
                .of(observable(2, "Z0"), Precision.AUTO))
        .isEqualTo(new Approximation(0, 1, false, true));
  }

  @Test
  void aStringMaySpanTwoThousandQubits() {
    List<Gate> gates = new ArrayList<>(List.of(Gate.rotation(Pauli.Y, 0, 0.7)));
    PauliString everywhere = Spins.string(2000, "X0");
    for (int qubit = 1; qubit < 2000; qubit++) {
      gates.add(Gate.cx(qubit - 1, qubit));
      everywhere = everywhere.with(qubit, Pauli.X);
    }
    NoisyCircuit cat =
        new Depolarizing(1e-4).apply(Spins.nothing(2000), new Circuit(2000, 0, gates));
    Approximation found =
        Expectations.after(cat).of(Hamiltonian.of(new PauliTerm(1, everywhere)), Precision.AUTO);
    assertThat(found.value()).isCloseTo(Math.sin(0.7) * Math.pow(1 - 1e-4, 1999), within(1e-10));
  }

  @Test
  void theWorkDoesNotGrowWithTheWidth() {
    assertThat(carried(2000, 1L << 30, 1L << 30)).isEqualTo(carried(100, 1L << 30, 1L << 30));
  }

  @Test
  void aSumKeepsToItsMemoryAndItsWork() {
    Rung free = carried(100, 1L << 30, 1L << 30);
    assertThat(free.wasLoosened()).isFalse();
    Rung cramped = carried(100, 1L << 30, (long) (free.fullness() * (1L << 30) / 10));
    assertThat(cramped.wasLoosened()).isTrue();
    assertThat(cramped.fullness()).isLessThanOrEqualTo(1);
    assertThat(cramped.value()).isCloseTo(free.value(), within(0.02));
    Rung hurried = carried(100, free.work() / 4, 1L << 30);
    assertThat(hurried.wasLoosened()).isTrue();
    assertThat(hurried.work()).isLessThan(free.work() / 2);
  }

  @Test
  void aValueThatOutgrowsItsBudgetKeepsWhatItHas() {
    Expectations state = Expectations.after(kickedChain(100));
    double truth = state.of(observable(100, "Z50"), Precision.ofCutoff(1e-9)).value();
    for (double cutoff : new double[] {0, 1e-9}) {
      Approximation found =
          state.of(observable(100, "Z50"), new Precision(cutoff, 1e-6, 1L << 30, 200_000));
      assertThat(found.outgrewBudget()).isTrue();
      assertThat(found.converged()).isFalse();
      assertThat(found.error()).isLessThan(0.2);
      assertThat(found.value()).isCloseTo(truth, within(found.error()));
    }
  }

  @Test
  void itCanBeCancelled() {
    Expectations state = Expectations.after(kickedChain(20));
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> state.of(observable(20, "Z9"), WHOLE))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  private static NoisyCircuit kickedChain(int qubits) {
    return Spins.noiseless(
        Spins.steps(Spins.kick(qubits, Spins.gridEdges(1, qubits), 0.7, 0.8), 7));
  }

  private static Rung carried(int qubits, long work, long bytes) {
    BackwardCircuit circuit =
        new BackwardCircuit(qubits, kickedChain(qubits).instructions(), new BitSet(), 0);
    return Expectations.climber(circuit, observable(qubits, "Z50"), bytes).at(1e-9, work);
  }
}
