package dev.trotterbench.propagation;

import static dev.trotterbench.propagation.Spins.observable;
import static dev.trotterbench.propagation.Spins.term;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.evolution.ExactEvolution;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.noise.Depolarizing;
import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.testing.RandomInputs;
import dev.trotterbench.testing.ReferenceData;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** None of these cases was fitted on. {@code -Dtrotterbench.knownValues=280} takes more of them. */
class ErrorBarTest {
  private static final int CASES = Integer.getInteger("trotterbench.knownValues", 35);

  @Test
  void theTruthLiesWithinTheErrorNineteenTimesInTwenty() {
    int values = 0;
    int covered = 0;
    List<Double> convergedRatios = new ArrayList<>();
    for (int seed = 2000; seed < 2000 + CASES; seed++) {
      KnownValue known = KnownValue.of(seed, CASES > 100 ? 16 : 12);
      Expectations state = Expectations.after(known.circuit());
      for (long work : new long[] {1_000_000, 10_000_000}) {
        Approximation found = state.of(known.observable(), withWork(work));
        double real = Math.abs(found.value() - known.truth());
        if (found.error() > 1e-12) {
          values++;
          covered += real <= found.error() ? 1 : 0;
          if (found.converged()) {
            convergedRatios.add(found.error() / real);
          }
        }
      }
    }
    convergedRatios.sort(null);
    double median = convergedRatios.get(convergedRatios.size() / 2);
    System.out.printf(
        "%s of %s covered; %s converged, with a median of %.1f times the real error%n",
        covered, values, convergedRatios.size(), median);
    assertThat(covered).isGreaterThanOrEqualTo(values * 19 / 20);
    assertThat(median).isLessThan(12);
  }

  @Test
  void soDoesTheTruthOfAnExactEvolution() {
    int covered = 0;
    int cases = 2 * CASES;
    Random random = new Random(7);
    for (int i = 0; i < cases; i++) {
      KnownValue.Model model =
          KnownValue.model(KnownValue.KINDS.get(i % 6), 8, new SplittableRandom(5000 + i));
      boolean isLattice = i % 2 == 0;
      Hamiltonian hamiltonian =
          isLattice ? Hamiltonian.of(8, model.step()) : RandomInputs.hamiltonian(random, 4, 6);
      Circuit start =
          isLattice ? Spins.steps(model.start(), 1) : RandomInputs.circuit(random, 4, 0, 8);
      Hamiltonian observable =
          isLattice ? observable(8, "Z3") : RandomInputs.hamiltonian(random, 4, 2);
      double time = isLattice ? 3 : 0.5;
      double truth =
          new PlainState(ExactEvolution.of(hamiltonian).state(start, time))
              .expectation(observable.allTerms());
      Approximation found =
          Expectations.evolved(start, hamiltonian, time).of(observable, withWork(10_000_000));
      covered += Math.abs(found.value() - truth) <= found.error() + 1e-12 ? 1 : 0;
    }
    System.out.printf("%s of %s exact values covered%n", covered, cases);
    assertThat(covered).isGreaterThanOrEqualTo(cases * 19 / 20);
  }

  /** Neighbouring cutoffs agree on about 0.25 here, and tensor networks give 0.51 to 0.54. */
  @Test
  void twentyKicksDoNotPassForConverged() {
    Expectations state = kicked(7 * Math.PI / 32, 20, false);
    for (long work : new long[] {1_000_000, 5_000_000, 30_000_000}) {
      Approximation found = state.of(observable(127, "Z62"), withWork(work));
      assertThat(found.converged()).isFalse();
      assertThat(found.value()).isCloseTo(0.525, within(found.error() + 0.015));
    }
  }

  /** Neighbouring cutoffs agree on about 0.01 here, and a state vector gives 0.0180. */
  @Test
  void theHeisenbergChainIsCoveredAtEveryCutoff() {
    List<PauliTerm> neel = new ArrayList<>();
    List<PauliTerm> step = new ArrayList<>();
    for (int qubit = 0; qubit < 100; qubit += 2) {
      neel.add(term(100, Math.PI / 2, "X" + qubit));
    }
    for (String edge : Spins.gridEdges(1, 100)) {
      List.of("X", "Y", "Z").forEach(letter -> step.add(term(100, 0.1, letter + edge)));
    }
    Expectations state =
        Expectations.after(new Depolarizing(0).apply(Spins.steps(neel, 1), Spins.steps(step, 12)));
    for (double cutoff : new double[] {1e-2, 3e-3, 1e-3, 3e-4, 1e-4, 3e-5}) {
      Approximation found = state.of(observable(100, "Z50"), Precision.ofCutoff(cutoff));
      assertThat(found.converged()).isFalse();
      assertThat(found.value()).isCloseTo(0.0180, within(found.error()));
    }
  }

  /** The benchmark's grid, made small. Plain truncation at 1e-6 gives 0.9819 here. */
  @Test
  void smallAnglesOnAGridConvergeToTheStateVector() {
    List<PauliTerm> step = new ArrayList<>();
    Spins.gridEdges(5, 4).forEach(edge -> step.add(term(20, 0.0375, "Z" + edge)));
    for (int qubit = 0; qubit < 20; qubit++) {
      step.add(term(20, 0.025, "Z" + qubit));
      step.add(term(20, 0.025, "X" + qubit));
    }
    Hamiltonian pair = observable(20, "Z9,10");
    double truth = new PlainState(20).steps(step, 21).expectation(pair.terms());
    Approximation found =
        Expectations.after(Spins.noiseless(Spins.steps(step, 21)))
            .of(pair, new Precision(Double.NaN, 1e-4, 100_000_000, Precision.AUTO.bytes()));
    assertThat(found.converged()).isTrue();
    assertThat(found.value()).isCloseTo(truth, within(found.error()));
  }

  @Test
  void anIsingChainOfAnyWidthGivesWhatItsFreeFermionsDo() {
    for (int qubits : new int[] {30, 2000}) {
      FreeFermions chain = new FreeFermions(qubits, 1, 0.8);
      Expectations stepped = Expectations.after(Spins.noiseless(Spins.steps(chain.terms(0.25), 8)));
      Expectations exact = Expectations.evolved(Spins.nothing(qubits), chain.hamiltonian(), 2);
      for (int k : new int[] {0, qubits + 1}) {
        Hamiltonian observable = observable(qubits, chain.name(k));
        assertThat(stepped.of(observable, Precision.ofCutoff(1e-14)).value())
            .isCloseTo(chain.afterSteps(k, 2, 8), within(1e-10));
        Approximation found = exact.of(observable, Precision.AUTO);
        assertThat(found.converged()).isTrue();
        assertThat(found.value()).isCloseTo(chain.exactly(k, 2), within(found.error()));
      }
    }
  }

  /** The values are from Begušić, Gray and Chan, arXiv:2308.05077. */
  @Test
  void ibmsKickedIsingCurvesComeOut() throws IOException {
    List<PauliTerm> mean = new ArrayList<>();
    for (int qubit = 0; qubit < 127; qubit++) {
      mean.add(term(127, 1.0 / 127, "Z" + qubit));
    }
    String eight = "X37,41,52,56,57,58,62,79 ";
    List<Hamiltonian> observables =
        List.of(
            Hamiltonian.of(127, mean),
            observable(127, "X13,29,31 Y9,30 Z8,12,17,28,32"),
            observable(127, eight + "Y75 Z38,40,42,63,72,80,90,91"),
            observable(127, eight + "Z75 Y38,40,42,63,72,80,90,91"),
            observable(127, "Z62"));
    List<String> lines = Files.readAllLines(ReferenceData.resolve("propagation/kicked-ising.csv"));
    for (String line : lines.subList(1, lines.size())) {
      String[] fields = line.split(",", -1);
      double theta = Double.parseDouble(fields[0]);
      for (int column = 0; column < 5; column++) {
        boolean isMiddling = column == 4 && theta > 0.3 && theta < 1.3;
        Approximation found =
            kicked(theta, column == 4 ? 9 : 5, column == 3)
                .of(observables.get(column), withWork(column == 0 ? 60_000_000 : 10_000_000));
        assertThat(found.value())
            .as("column %s at %s", column, theta)
            .isCloseTo(
                Double.parseDouble(fields[column + 1]), within(isMiddling ? found.error() : 1e-3));
      }
    }
  }

  private static Expectations kicked(double theta, int steps, boolean endsWithField) {
    Circuit whole = Spins.steps(Spins.kick(127, Spins.eagleEdges(), theta, -Math.PI / 2), steps);
    Circuit field = Spins.steps(Spins.kick(127, List.of(), theta, 0), endsWithField ? 1 : 0);
    return Expectations.after(new Depolarizing(0).apply(whole, field));
  }

  private static Precision withWork(long work) {
    return new Precision(Double.NaN, Precision.AUTO.tolerance(), work, Precision.AUTO.bytes());
  }
}
