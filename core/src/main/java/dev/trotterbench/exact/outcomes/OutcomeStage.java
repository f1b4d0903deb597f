package dev.trotterbench.exact.outcomes;

import dev.trotterbench.exact.coefficients.NoisePlanes;
import dev.trotterbench.exact.coefficients.PauliGroup;
import dev.trotterbench.exact.coefficients.RewrittenCircuit;
import dev.trotterbench.exact.coefficients.RewrittenCircuit.Rotation;
import dev.trotterbench.exact.coefficients.Tiling;
import dev.trotterbench.simulation.statevector.Subspace;
import java.util.ArrayList;
import java.util.List;

/**
 * One pass over the coefficients: as many consecutive rotations as share a tiling, with the noise
 * before and between them. Stages depend on the circuit alone, and so does every rounding.
 */
record OutcomeStage(Tiling tiling, List<ChannelWindow> windows, int endRotation, int endChannel) {
  /** These two keep a stage's tables within the second-level cache. */
  private static final int MAX_ROTATIONS = 256;

  private static final int MAX_CHANNELS = 16 * NoisePlanes.MAX_CHANNELS;

  /** A fresh stage pays once the strings that still matter are a quarter of this one's. */
  private static final int MAX_SHRINKAGE = 1;

  /** The stage that starts at the given rotation and channel. */
  static OutcomeStage startingAt(
      RewrittenCircuit circuit, PauliGroup group, int firstRotation, int firstChannel) {
    List<Rotation> rotations = circuit.rotations();
    int dimension = group.dimensionBefore(firstRotation);
    int tileBits = Tiling.bitsFor(dimension);
    int limit = Math.min(rotations.size(), firstRotation + MAX_ROTATIONS);
    var axes =
        Subspace.ZERO.grownTo(
            tileBits,
            group::axisCoordinates,
            firstRotation,
            i ->
                i < limit
                    && circuit.channelsBefore(i) - firstChannel <= MAX_CHANNELS
                    && dimension - group.dimensionBefore(i) <= MAX_SHRINKAGE);
    int end = axes.end();
    int endChannel =
        end > firstRotation
            ? rotations.get(end - 1).channelsBefore()
            : Math.min(circuit.channelCount(), firstChannel + MAX_CHANNELS);

    Tiling tiling =
        new Tiling(group, axes.span(), dimension, tileBits, TileRotation.LEAST_TILE_BITS);
    List<ChannelWindow> windows = new ArrayList<>();
    int next = firstRotation;
    int from = firstChannel;
    do {
      int to = Math.min(endChannel, from + NoisePlanes.MAX_CHANNELS);
      List<TileRotation> within = new ArrayList<>();
      for (; next < end && rotations.get(next).channelsBefore() <= to; next++) {
        Rotation rotation = rotations.get(next);
        int slot = tiling.slotOf(group.axisCoordinates(next));
        within.add(new TileRotation(tiling, slot, rotation, rotation.channelsBefore() - from));
      }
      NoisePlanes noise = new NoisePlanes(circuit.channels(), from, to, group.tiedZ());
      windows.add(new ChannelWindow(tiling, noise, group.tiedZ(), within));
      from = to;
    } while (from < endChannel);
    return new OutcomeStage(tiling, windows, end, endChannel);
  }
}
