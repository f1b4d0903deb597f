package dev.trotterbench.exact.outcomes;

import static dev.trotterbench.exact.coefficients.RewrittenCircuit.IMAGES_PER_CHANNEL;

import dev.trotterbench.exact.coefficients.NoisePlanes;
import dev.trotterbench.exact.coefficients.Tiling;
import dev.trotterbench.simulation.statevector.Subspace;
import java.util.List;

/**
 * Up to 64 consecutive noise channels, and the rotations among them. To sweep a tile for each
 * channel would be slow. So each slot keeps a mask of the channels that are yet to damp it, and its
 * coefficient is touched only when a rotation mixes it and at the window's end.
 */
final class ChannelWindow {
  private final List<TileRotation> rotations;
  private final long tiedPlane;
  private final long[][] basePlanes = new long[IMAGES_PER_CHANNEL][];
  private final long[][] slotPlanes = new long[IMAGES_PER_CHANNEL][];

  ChannelWindow(Tiling tiling, NoisePlanes noise, long tiedZ, List<TileRotation> rotations) {
    this.rotations = rotations;
    tiedPlane = noise.plane(0, tiedZ);
    for (int image = 0; image < IMAGES_PER_CHANNEL; image++) {
      basePlanes[image] = noise.planes(image, tiling.baseGenerators());
      slotPlanes[image] = Subspace.sums(noise.planes(image, tiling.slotGenerators()));
    }
  }

  List<TileRotation> rotations() {
    return rotations;
  }

  /**
   * Sets each slot's mask to all the channels that damp its string in this tile.
   *
   * @param oddY for each slot, −1 if its string in this tile has odd Y parity, else 0
   */
  void markDamping(int tile, long[] oddY, long[] pending) {
    long base0 = Subspace.sum(basePlanes[0], tile);
    long base1 = Subspace.sum(basePlanes[1], tile);
    long base2 = Subspace.sum(basePlanes[2], tile);
    long base3 = Subspace.sum(basePlanes[3], tile);
    long[] slots0 = slotPlanes[0];
    long[] slots1 = slotPlanes[1];
    long[] slots2 = slotPlanes[2];
    long[] slots3 = slotPlanes[3];
    for (int slot = 0; slot < slots0.length; slot++) {
      pending[slot] =
          (base0 ^ slots0[slot] ^ (oddY[slot] & tiedPlane))
              | (base1 ^ slots1[slot])
              | (base2 ^ slots2[slot])
              | (base3 ^ slots3[slot]);
    }
  }
}
