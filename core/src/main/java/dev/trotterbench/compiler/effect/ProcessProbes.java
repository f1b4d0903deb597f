package dev.trotterbench.compiler.effect;

import dev.trotterbench.common.Cancellation;
import dev.trotterbench.evolution.ExactEvolution;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.pauli.PauliRotation;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.simulation.statevector.RealPauli;
import dev.trotterbench.simulation.statevector.RealRotation;
import dev.trotterbench.simulation.statevector.Subspace;
import dev.trotterbench.state.StateVector;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The process fidelity of a product of rotations with the exact evolution U, and its derivative by
 * every angle, from a few probe vectors that are evolved exactly once.
 *
 * <p>Each basis state is in one probe, with a random sign. If there are as many probes as a block
 * of U has rows, the sum of their overlaps is Tr(U†V) exactly. With fewer it is an estimate whose
 * infidelity is off by a few percent. All derivatives together cost three more passes through the
 * rotations, which are undone one by one (Jones and Gacon, arXiv:2009.02823).
 */
final class ProcessProbes {
  /** The amplitudes in all probes together, unless a single one has more. */
  private static final int AMPLITUDES = 2048;

  private final int dimension;
  private final int lanes;

  /** A row for the real and then the imaginary part of each outcome, and a lane for each probe. */
  private final double[] probes;

  private final double[] evolved;

  ProcessProbes(Hamiltonian hamiltonian, double time) {
    Subspace flips = Subspace.ofFlips(hamiltonian);
    dimension = 1 << hamiltonian.qubits();
    lanes = amplitudes(hamiltonian) / dimension;
    probes = new double[2 * dimension * lanes];
    evolved = new double[probes.length];
    ExactEvolution evolution = ExactEvolution.of(hamiltonian);
    SplittableRandom random = new SplittableRandom(0);
    for (int lane = 0; lane < lanes; lane++) {
      double[] probe = new double[2 * dimension];
      Cancellation.check();
      for (int outcome = 0; outcome < dimension; outcome++) {
        if (flips.coordinates(outcome) % lanes == lane) {
          probe[2 * outcome] = random.nextBoolean() ? 1 : -1;
          probes[2 * outcome * lanes + lane] = probe[2 * outcome];
        }
      }
      StateVector state = evolution.evolve(probe, time);
      for (int outcome = 0; outcome < dimension; outcome++) {
        evolved[2 * outcome * lanes + lane] = state.real(outcome);
        evolved[(2 * outcome + 1) * lanes + lane] = state.imaginary(outcome);
      }
    }
  }

  static int amplitudes(Hamiltonian hamiltonian) {
    int dimension = 1 << hamiltonian.qubits();
    return Math.max(
        dimension, Math.min(AMPLITUDES, dimension << Subspace.ofFlips(hamiltonian).rank()));
  }

  /** The fidelity. Its derivatives by the rotations' angles are written to {@code slopes}. */
  double fidelity(List<PauliRotation> rotations, double[] slopes) {
    Cancellation.check();
    double[] states = probes.clone();
    List<RealRotation> turns = rotations.stream().map(RealRotation::of).toList();
    turns.forEach(turn -> turn.applyTo(states, lanes));
    double[] timesI = new double[evolved.length];
    Arrays.setAll(timesI, i -> (i & lanes) == 0 ? -evolved[i ^ lanes] : evolved[i ^ lanes]);
    double real = dot(evolved, states) / dimension;
    double imaginary = dot(timesI, states) / dimension;
    // The fidelity changes by twice this vector's overlap with the change of the states.
    double[] pull = new double[evolved.length];
    Arrays.setAll(pull, i -> (real * evolved[i] + imaginary * timesI[i]) / dimension);
    for (int i = turns.size() - 1; i >= 0; i--) {
      slopes[i] = overlapWithGenerator(pull, rotations.get(i).axis(), states);
      RealRotation turn = turns.get(i);
      RealRotation back = new RealRotation(turn.x(), turn.z(), turn.cos(), -turn.sin());
      back.applyTo(states, lanes);
      back.applyTo(pull, lanes);
    }
    return real * real + imaginary * imaginary;
  }

  /** The real part of ⟨left| −iP |right⟩. Multiplying by −iP is a rotation by π. */
  private double overlapWithGenerator(double[] left, PauliString axis, double[] right) {
    RealRotation generator = RealRotation.of(new PauliRotation(axis, Math.PI));
    double overlap = 0;
    for (int slot = 0; slot < 2 * dimension; slot++) {
      int image = (slot ^ (int) generator.x()) * lanes;
      double sum = 0;
      for (int lane = 0; lane < lanes; lane++) {
        sum += left[image + lane] * right[slot * lanes + lane];
      }
      overlap += RealPauli.parity(generator.z() & slot) * sum;
    }
    return overlap * generator.sin();
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
