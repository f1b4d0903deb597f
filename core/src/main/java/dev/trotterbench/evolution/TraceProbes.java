package dev.trotterbench.evolution;

import dev.trotterbench.common.Cost;
import dev.trotterbench.common.Digest;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.pauli.PauliRotation;
import dev.trotterbench.simulation.statevector.LaneRunner;
import dev.trotterbench.simulation.statevector.Lanes;
import dev.trotterbench.simulation.statevector.RealRotation;
import dev.trotterbench.simulation.statevector.RotationProgram;
import dev.trotterbench.simulation.statevector.Subspace;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Finds the process fidelity between the exact evolution U and a product of rotations V that are
 * too wide for dense matrices. It takes Tr(U†V) from the overlaps ⟨Ur|Vr⟩ of a few vectors r,
 * called probes.
 *
 * <p>U†V has blocks of size 2^k, so 2^k probes, each with one basis state of every block, give its
 * trace exactly. Where those cost too much, each probe is a vector of random signs, whose overlap
 * has the trace as its mean (Hutchinson, Commun. Stat. Simul. Comput. 18, 1059, 1989). The choice
 * follows from the estimated cost, never from a clock.
 */
final class TraceProbes {
  /** Narrower Hamiltonians get more probes, but never more memory than one batch takes here. */
  static final int QUBIT_LIMIT = 18;

  private static final int LANES = Lanes.FULL;

  /** The estimated seconds that an exact value may take. */
  private static final double EXACT_SECONDS = 1;

  /** The estimated seconds up to which an estimate takes more probes than the fewest. */
  private static final double REFINING_SECONDS = 0.5;

  /** Past these estimated seconds for the fewest probes, there is no value. */
  private static final double LIMIT_SECONDS = 30;

  private static final double SECONDS_PER_ROTATED_VALUE = 0.15e-9;

  private final Hamiltonian hamiltonian;
  private final int dimension;

  /** The span of the X parts, whose cosets are the blocks; null if the probes are random. */
  private final @Nullable Subspace flips;

  /** Of {@link #LANES} probes each; 0 past the limit. */
  private final int batches;

  private TraceProbes(Hamiltonian hamiltonian, @Nullable Subspace flips, int batches) {
    this.hamiltonian = hamiltonian;
    this.dimension = 1 << hamiltonian.qubits();
    this.flips = flips;
    this.batches = batches;
  }

  static TraceProbes random(Hamiltonian hamiltonian, int batches) {
    return new TraceProbes(hamiltonian, null, batches);
  }

  /** The space holds the X parts of all terms and rotations; the count includes repeats. */
  static TraceProbes choose(
      Hamiltonian hamiltonian, Subspace flips, double rotationCount, double time) {
    double batchSeconds = random(hamiltonian, 1).cost(rotationCount, time).seconds();
    if (!(batchSeconds <= LIMIT_SECONDS)) {
      return random(hamiltonian, 0);
    }
    int mostBatches = 1 << (QUBIT_LIMIT - hamiltonian.qubits());
    int exactBatches = Math.max(1, (1 << flips.rank()) / LANES);
    if (exactBatches <= Math.max(1, Math.min(mostBatches, EXACT_SECONDS / batchSeconds))) {
      return new TraceProbes(hamiltonian, flips, exactBatches);
    }
    return random(
        hamiltonian, (int) Math.max(1, Math.min(mostBatches, REFINING_SECONDS / batchSeconds)));
  }

  Cost cost(double rotationCount, double time) {
    if (batches == 0) {
      return Cost.FREE;
    }
    Cost evolution = SparseEvolution.estimate(hamiltonian, time, LANES, batches);
    double rotating = SECONDS_PER_ROTATED_VALUE * rotationCount * 2 * dimension * LANES * batches;
    return new Cost(evolution.seconds() + rotating, evolution.bytes());
  }

  TrotterError measure(List<PauliRotation> rotations, int repeats, double time, long seed) {
    if (batches == 0) {
      return TrotterError.UNKNOWN;
    }
    RoundingLimits.checkPhase(hamiltonian, time);
    RoundingLimits.checkRepeats(rotations.size(), repeats);
    List<double[]> probes = probes(seed);
    List<double[]> evolved = new SparseEvolution(hamiltonian).evolve(probes, LANES, time);
    RotationProgram program =
        new RotationProgram(
            hamiltonian.qubits() + 1, rotations.stream().map(RealRotation::of).toList());
    LaneRunner runner =
        new LaneRunner(program, Lanes.of(LANES, program.visits() * repeats * batches * LANES));
    byte[] noneReversed = new byte[rotations.size()];
    double[] real = new double[batches * LANES];
    double[] imaginary = new double[batches * LANES];
    for (int batch = 0; batch < batches; batch++) {
      double[] u = evolved.get(batch);
      double[] v = probes.get(batch);
      for (int repeat = 0; repeat < repeats; repeat++) {
        runner.run(v, noneReversed, 0, program.passes());
      }
      for (int start = 0; start < v.length; start += 2 * LANES) {
        for (int lane = 0; lane < LANES; lane++) {
          int re = start + lane;
          int im = re + LANES;
          real[batch * LANES + lane] += (u[re] * v[re] + u[im] * v[im]) / dimension;
          imaginary[batch * LANES + lane] += (u[re] * v[im] - u[im] * v[re]) / dimension;
        }
      }
    }
    return flips != null
        ? new TrotterError(Math.min(1, square(sum(real)) + square(sum(imaginary))), null, null)
        : estimate(real, imaginary);
  }

  private List<double[]> probes(long seed) {
    List<double[]> probes = new ArrayList<>();
    for (int batch = 0; batch < batches; batch++) {
      probes.add(new double[2 * dimension * LANES]);
    }
    SplittableRandom random = new SplittableRandom(new Digest().add("probes").add(seed).seed());
    for (int outcome = 0; outcome < dimension; outcome++) {
      if (flips != null) {
        int probe = (int) flips.coordinates(outcome);
        probes.get(probe / LANES)[2 * outcome * LANES + probe % LANES] = 1;
        continue;
      }
      for (double[] batch : probes) {
        long signs = random.nextLong();
        for (int lane = 0; lane < LANES; lane++) {
          batch[2 * outcome * LANES + lane] = (signs >> lane & 1) == 0 ? 1 : -1;
        }
      }
    }
    return probes;
  }

  /** From independent estimates of Tr(U†V)/d. */
  private static TrotterError estimate(double[] real, double[] imaginary) {
    int count = real.length;
    double meanReal = sum(real) / count;
    double meanImaginary = sum(imaginary) / count;
    double variance = 0;
    double varianceAlongMean = 0;
    for (int i = 0; i < count; i++) {
      double re = real[i] - meanReal;
      double im = imaginary[i] - meanImaginary;
      variance += (square(re) + square(im)) / count / (count - 1);
      varianceAlongMean += square(re * meanReal + im * meanImaginary) / count / (count - 1);
    }
    // The mean's square is too large by the mean's variance.
    double fidelity = square(meanReal) + square(meanImaginary) - variance;
    // The second-order term is all that is left where the fidelity is near 0 or 1.
    double standardError = Math.sqrt(4 * varianceAlongMean + 2 * square(variance));
    return new TrotterError(Math.max(0, Math.min(1, fidelity)), standardError, null);
  }

  private static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }

  private static double square(double value) {
    return value * value;
  }
}
