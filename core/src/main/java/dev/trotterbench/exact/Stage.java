package dev.trotterbench.exact;

import dev.trotterbench.exact.RewrittenCircuit.Rotation;
import dev.trotterbench.statevector.Subspace;
import java.util.ArrayList;
import java.util.List;

/**
 * One pass over the coefficients: as many consecutive rotations as share a tiling, with the noise
 * before and between them. Stages depend on the circuit alone, and so does every rounding.
 */
record Stage(Tiling tiling, List<Window> windows, int endRotation, int endChannel) {
  /** These two keep a stage's tables within the second-level cache. */
  private static final int MAX_ROTATIONS = 256;

  private static final int MAX_CHANNELS = 16 * NoisePlanes.MAX_CHANNELS;

  /** A fresh stage pays once the strings that still matter are a quarter of this one's. */
  private static final int MAX_SHRINKAGE = 1;

  /** The stage that starts at the given rotation and channel. */
  static Stage startingAt(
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
    List<Window> windows = new ArrayList<>();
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
      windows.add(new Window(tiling, noise, group.tiedZ(), within));
      from = to;
    } while (from < endChannel);
    return new Stage(tiling, windows, end, endChannel);
  }
}
