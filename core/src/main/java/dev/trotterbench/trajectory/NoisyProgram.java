package dev.trotterbench.trajectory;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.common.Cancellation;
import dev.trotterbench.common.Workers;
import dev.trotterbench.noise.NoisyCircuit;
import dev.trotterbench.simulation.statevector.CosetState;
import dev.trotterbench.simulation.statevector.FinalFrame;
import dev.trotterbench.simulation.statevector.RealPauli;
import dev.trotterbench.simulation.statevector.RealRotation;
import dev.trotterbench.simulation.statevector.RotationProgram;
import dev.trotterbench.simulation.statevector.Subspace;
import java.util.List;
import java.util.Locale;

/**
 * A noisy circuit, prepared once for all of its shots: the start state, the rotations, and what
 * each possible error does to them. Immutable.
 *
 * <p>In the {@link FinalFrame}, the rotations before the first channel meet no noise, and make the
 * start state. The later ones never leave a coset of the span of their X parts, and the measurement
 * tells cosets apart. So a shot may draw its coset, called a block, first and simulate only that.
 */
final class NoisyProgram {
  /** The start state must fit in a Java array. */
  static final int RANK_LIMIT = 30;

  private final int dataQubits;
  private final Subspace space;
  private final CosetState start;
  private final RotationProgram program;
  private final double[] cumulativeWeights;

  /** Rotation r has its x at 2r and its z at 2r + 1. */
  private final long[] axes;

  /** Site s has the x and z of its four errors from 8s on. */
  private final long[] errors;

  private final int[] nextRotations;

  NoisyProgram(NoisyCircuit circuit) {
    dataQubits = circuit.dataQubits();
    int qubits = circuit.qubits();
    if (dataQubits > RANK_LIMIT || qubits > RealPauli.QUBIT_LIMIT) {
      throw tooLarge(qubits, qubits + 1);
    }
    FinalFrame frame = new FinalFrame(qubits, circuit.instructions());
    List<FinalFrame.Site> sites = frame.sites();
    int noiseless = sites.isEmpty() ? frame.rotations().size() : sites.get(0).nextRotation();
    List<RealRotation> noisy = frame.rotations().subList(noiseless, frame.rotations().size());

    axes = new long[2 * noisy.size()];
    Subspace span = Subspace.ZERO;
    for (int i = 0; i < noisy.size(); i++) {
      Cancellation.check();
      axes[2 * i] = noisy.get(i).x();
      axes[2 * i + 1] = noisy.get(i).z();
      span = span.with(noisy.get(i).x());
    }
    space = span;
    errors = new long[8 * sites.size()];
    nextRotations = new int[sites.size()];
    int at = 0;
    for (int site = 0; site < sites.size(); site++) {
      Cancellation.check();
      nextRotations[site] = sites.get(site).nextRotation() - noiseless;
      for (RealPauli error : sites.get(site).errors()) {
        errors[at++] = error.x();
        errors[at++] = error.z();
      }
    }

    // The support extends the space, so each block is a run of the start state's indices.
    Subspace support = frame.support(space, noiseless);
    if (support.rank() > RANK_LIMIT) {
      throw tooLarge(qubits, support.rank());
    }
    start = frame.state(support, noiseless);
    program =
        new RotationProgram(
            space.rank(), noisy.stream().map(rotation -> rotation.within(space, 0)).toList());
    cumulativeWeights = new double[start.size() / program.slots()];
    Workers.ALONE.forRanges(
        start.size(),
        (first, end) -> {
          double sum = first == 0 ? 0 : cumulativeWeights[(first - 1) >> space.rank()];
          for (int index = first; index < end; index++) {
            sum += start.value(index) * start.value(index);
            cumulativeWeights[index >> space.rank()] = sum;
          }
        });
  }

  private static BadInputException tooLarge(int qubits, int rank) {
    return new BadInputException(
        String.format(
            Locale.ROOT,
            "%d qubits are too many for the trajectory engine: one state would need %.3g GB",
            qubits,
            Math.scalb((double) Double.BYTES, rank) / 1e9));
  }

  RotationProgram program() {
    return program;
  }

  /** The blocks are its cosets. */
  Subspace space() {
    return space;
  }

  int sites() {
    return nextRotations.length;
  }

  /** The heap that the start state and the blocks' weights take. */
  long sharedBytes() {
    return (long) Double.BYTES * (start.size() + (long) cumulativeWeights.length);
  }

  /** The block that a uniform number in [0, 1) picks. */
  int block(double uniform) {
    return Cumulative.search(cumulativeWeights, 0, 1, uniform);
  }

  /** The probability that {@link #block} picks this one. */
  double weight(int block) {
    return cumulativeWeights[block] - (block == 0 ? 0 : cumulativeWeights[block - 1]);
  }

  /** Puts the start state's block into one lane. */
  void load(int block, double[] states, int lane, int lanes) {
    Workers.ALONE.forRanges(
        program.slots(),
        (first, end) -> {
          for (int index = first; index < end; index++) {
            states[index * lanes + lane] = start.value(block * program.slots() + index);
          }
        });
  }

  /** The first pass that an error at the site can change. No error is the site {@link #sites}. */
  int firstPassAfter(int site) {
    return site == sites() ? program.passes() : program.firstPassFrom(nextRotations[site]);
  }

  /**
   * Moves a shot's errors to the end of the circuit. On the way they reverse the rotations that
   * they anticommute with, for which this sets the lane's bit.
   *
   * @param reversed an entry for each rotation, or empty if only the result is wanted
   * @return what then acts on the lane, up to a sign; its x is the slot that index 0 ends in
   */
  RealPauli propagate(int block, ShotStream shot, byte[] reversed, int lane) {
    // A block is the space shifted by its origin, which is just what an X error does.
    long x = start.slot(block * program.slots());
    long z = 0;
    int done = 0;
    for (int site = shot.nextSite(-1); site < sites(); site = shot.nextSite(site)) {
      reverse(x, z, done, Math.min(reversed.length, nextRotations[site]), reversed, lane);
      done = nextRotations[site];
      int error = shot.nextError(site);
      for (int factor = 0; factor < 4; factor++) {
        long present = -(error >> factor & 1);
        x ^= present & errors[8 * site + 2 * factor];
        z ^= present & errors[8 * site + 2 * factor + 1];
      }
    }
    reverse(x, z, done, reversed.length, reversed, lane);
    return new RealPauli(x, z, 1);
  }

  /** The same as {@link #propagate} for a shot with no error. */
  void propagateNothing(int block, byte[] reversed, int lane) {
    reverse(start.slot(block * program.slots()), 0, 0, reversed.length, reversed, lane);
  }

  private void reverse(long x, long z, int from, int to, byte[] reversed, int lane) {
    for (int rotation = from; rotation < to; rotation++) {
      int clashes = Long.bitCount((x & axes[2 * rotation + 1]) ^ (z & axes[2 * rotation]));
      reversed[rotation] |= (byte) ((clashes & 1) << lane);
    }
  }

  /** The data qubits' bits for an index of a lane whose index 0 is measured as {@code origin}. */
  int outcome(long origin, int index) {
    return (int) ((origin ^ space.element(index)) >> 1) & ((1 << dataQubits) - 1);
  }
}
