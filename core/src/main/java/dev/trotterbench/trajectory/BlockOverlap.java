package dev.trotterbench.trajectory;

import dev.trotterbench.common.Workers;
import dev.trotterbench.simulation.statevector.RealPauli;
import dev.trotterbench.simulation.statevector.Subspace;
import dev.trotterbench.state.StateVector;
import java.util.Arrays;

/**
 * Estimates the state fidelity, although each shot simulates only one block of its state.
 *
 * <p>A shot's state is a sum of blocks φ_b, so its fidelity is |Σ ⟨ψ|φ_b⟩|², which has cross terms
 * that no one block shows. But let b and c be drawn independently by their weights w, and meet the
 * same errors. Then the real part of ⟨ψ|φ_b⟩⟨φ_c|ψ⟩ / (w_b · w_c) has the fidelity as its mean, and
 * a variance of at most 1. Tracing out the ancillas sums this over their values.
 */
final class BlockOverlap {
  /**
   * ⟨ψ|φ_b⟩ / w_b for each value of the ancillas that the block holds.
   *
   * @param ancillas names the coset of those values
   * @param parts real and imaginary in turn
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and read once for every shot.
  record Amplitudes(long ancillas, double[] parts) {
    /** One sample of the fidelity. */
    double times(Amplitudes other) {
      double sum = 0;
      for (int i = 0; ancillas == other.ancillas && i < parts.length; i++) {
        sum += parts[i] * other.parts[i];
      }
      return sum;
    }
  }

  private final StateVector target;
  private final int firstAncillaBit;
  private final Subspace ancillaSpace;
  private final long[] slotSteps;
  private final long[] ancillaSteps;

  /** The blocks are cosets of the space. */
  BlockOverlap(StateVector target, Subspace space) {
    this.target = target;
    firstAncillaBit = 1 + target.qubits();
    // The walk takes one more step after its last slot.
    slotSteps = Arrays.copyOf(space.basis(), space.rank() + 1);
    long[] ancillaFlips = Arrays.stream(slotSteps).map(step -> step >> firstAncillaBit).toArray();
    ancillaSpace = Subspace.of(ancillaFlips);
    ancillaSteps = Arrays.stream(ancillaFlips).map(ancillaSpace::coordinates).toArray();
  }

  /** A block holds 2 to this power values of the ancillas. */
  int ancillaRank() {
    return ancillaSpace.rank();
  }

  /** For the block in one lane, whose errors and origin come to the given operator at the end. */
  Amplitudes of(double[] states, int lane, int lanes, RealPauli error, double weight) {
    double[] parts = new double[2 << ancillaRank()];
    double scale = 1 / weight;
    Workers.ALONE.forRanges(
        states.length / lanes,
        (first, end) -> {
          long slot = error.x() ^ Subspace.sum(slotSteps, first ^ first >> 1);
          int ancillas = (int) ancillaSpace.coordinates(slot >> firstAncillaBit);
          for (int step = first; step < end; step++) {
            double value = error.signAt(slot) * scale * states[(step ^ step >> 1) * lanes + lane];
            int outcome = (int) (slot >> 1) & ((1 << target.qubits()) - 1);
            int part = (int) slot & 1;
            // The value, or i times it, times the conjugate of the target's amplitude.
            parts[2 * ancillas + part] += value * target.real(outcome);
            parts[2 * ancillas + 1 - part] += (2 * part - 1) * value * target.imaginary(outcome);
            int direction = Integer.numberOfTrailingZeros(step + 1);
            slot ^= slotSteps[direction];
            ancillas ^= (int) ancillaSteps[direction];
          }
        });
    return new Amplitudes(ancillaSpace.representative(error.x() >> firstAncillaBit), parts);
  }
}
