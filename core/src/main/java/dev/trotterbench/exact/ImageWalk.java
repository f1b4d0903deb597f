package dev.trotterbench.exact;

import dev.trotterbench.pauli.SignedPauli;

/**
 * Walks through a group of packed strings in Gray-code order, and follows each string's image under
 * a circuit's Clifford gates with its sign. A step costs one product.
 */
final class ImageWalk {
  private final long[] generators;
  private final long[] generatorImages;
  private final int[] generatorPhases;

  private int coordinates;
  private long string;
  private long image;

  /** The string's X^x Z^z maps to i^phase times the image's X^x Z^z. */
  private int phase;

  /** Starts at the given step of the walk. */
  ImageWalk(RewrittenCircuit circuit, long[] generators, int step) {
    this.generators = generators;
    generatorImages = new long[generators.length];
    generatorPhases = new int[generators.length];
    for (int i = 0; i < generators.length; i++) {
      SignedPauli signed = circuit.image(generators[i]);
      generatorImages[i] = PackedPauli.of(signed.pauli());
      generatorPhases[i] =
          (1 - PackedPauli.sign(signed))
              + PackedPauli.yParity(generatorImages[i])
              - PackedPauli.yParity(generators[i]);
    }
    for (int rest = step ^ step >>> 1; rest != 0; rest &= rest - 1) {
      multiplyBy(Integer.numberOfTrailingZeros(rest));
    }
  }

  /** Moves on from the step before to this one. */
  void advanceTo(int step) {
    multiplyBy(Integer.numberOfTrailingZeros(step));
  }

  private void multiplyBy(int generator) {
    phase +=
        generatorPhases[generator]
            + 2 * PackedPauli.reorderParity(string, generators[generator])
            + 2 * PackedPauli.reorderParity(image, generatorImages[generator]);
    coordinates ^= 1 << generator;
    string ^= generators[generator];
    image ^= generatorImages[generator];
  }

  int coordinates() {
    return coordinates;
  }

  long image() {
    return image;
  }

  /** The ±1 for which the string maps to that times the image. */
  int sign() {
    return 1 - ((phase + PackedPauli.yParity(string) - PackedPauli.yParity(image)) & 2);
  }

  long[] generatorImages() {
    return generatorImages;
  }
}
