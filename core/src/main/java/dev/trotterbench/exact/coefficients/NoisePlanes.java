package dev.trotterbench.exact.coefficients;

import static dev.trotterbench.exact.coefficients.RewrittenCircuit.IMAGES_PER_CHANNEL;

import dev.trotterbench.simulation.statevector.Subspace;

/**
 * Tells which of up to 64 consecutive noise channels damp a Pauli string, as one bit for each. A
 * channel damps the strings that anticommute with any of its four images (see {@link
 * RewrittenCircuit}). So a string has four masks, called planes: bit c of plane i says whether it
 * anticommutes with image i of channel c. The planes are linear in the string, and their union is
 * the answer.
 */
public final class NoisePlanes {
  public static final int MAX_CHANNELS = Long.SIZE;

  /** For each image, the plane of each one-bit packed string. */
  private final long[][] unitPlanes = new long[IMAGES_PER_CHANNEL][Long.SIZE];

  /**
   * @param tiedZ a string that is to show in plane 0 alone, or 0
   */
  public NoisePlanes(long[] channels, int first, int end, long tiedZ) {
    long[] images = new long[IMAGES_PER_CHANNEL];
    for (int channel = first; channel < end; channel++) {
      System.arraycopy(channels, IMAGES_PER_CHANNEL * channel, images, 0, IMAGES_PER_CHANNEL);
      for (int i = 1; i < IMAGES_PER_CHANNEL; i++) {
        // Multiplying one image by another leaves the channel as it is.
        if (PackedPauli.anticommutes(images[i], tiedZ) == 1) {
          images[0] ^= PackedPauli.anticommutes(images[0], tiedZ) == 0 ? images[i] : 0;
          images[i] ^= images[0];
        }
      }
      for (int i = 0; i < IMAGES_PER_CHANNEL; i++) {
        long clashing = Long.rotateLeft(images[i], PackedPauli.MAX_QUBITS);
        for (; clashing != 0; clashing &= clashing - 1) {
          unitPlanes[i][Long.numberOfTrailingZeros(clashing)] |= 1L << (channel - first);
        }
      }
    }
  }

  public long plane(int image, long pauli) {
    return Subspace.sum(unitPlanes[image], pauli);
  }

  public long[] planes(int image, long[] paulis) {
    long[] planes = new long[paulis.length];
    for (int i = 0; i < planes.length; i++) {
      planes[i] = plane(image, paulis[i]);
    }
    return planes;
  }
}
