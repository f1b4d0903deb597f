package dev.trotterbench.exact.fidelity;

import static dev.trotterbench.exact.coefficients.RewrittenCircuit.IMAGES_PER_CHANNEL;

import dev.trotterbench.exact.coefficients.Coefficients;
import dev.trotterbench.exact.coefficients.PackedPauli;
import dev.trotterbench.exact.coefficients.RewrittenCircuit;

/**
 * Applies a noise channel to a tile in place, by amplifying the strings that it spares (see {@link
 * Amplification}). Those commute with all of the channel's images. A tile has none of them or a
 * coset of one subgroup, so they can be listed with no search.
 */
final class SparedStrings implements FidelityStage.Step {
  private final long[] images;
  private final int firstImage;
  private final int repeats;
  private final Subgroup spared;

  /** A byte for each image: the place of a string that anticommutes with it and no earlier one. */
  private final int clashing;

  /**
   * @param repeats how many channels this stands for
   */
  SparedStrings(Subgroup tile, RewrittenCircuit circuit, int channel, int repeats) {
    images = circuit.channels();
    firstImage = IMAGES_PER_CHANNEL * channel;
    this.repeats = repeats;
    spared = new Subgroup(tile);
    int places = 0;
    for (int i = 0; i < IMAGES_PER_CHANNEL; i++) {
      places |= spared.keepCommuting(images[firstImage + i]) << (Byte.SIZE * i);
    }
    clashing = places;
  }

  @Override
  public void run(FidelityKernel kernel, Coefficients rows, double[] gains, int index, long base) {
    int firstIndex = index;
    long first = base;
    int clashes = 0;
    for (int i = 0; i < IMAGES_PER_CHANNEL; i++) {
      int place = (byte) (clashing >>> (Byte.SIZE * i));
      int change = -PackedPauli.anticommutes(images[firstImage + i], first);
      firstIndex ^= change & spared.indices()[place];
      first ^= change & spared.strings()[place];
      clashes |= PackedPauli.anticommutes(images[firstImage + i], first);
    }
    if (clashes == 0) {
      kernel.amplify(rows, spared, firstIndex, gains, repeats * rows.width());
    }
  }
}
