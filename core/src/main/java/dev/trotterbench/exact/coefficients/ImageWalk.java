package dev.trotterbench.exact.coefficients;

/**
 * Lists many Pauli strings together with their images: what a circuit's Clifford gates turn them
 * into, sign included. The strings are a coset, taken in the order of a Gray code, so each image
 * costs one product and no pass through the gates.
 */
final class ImageWalk {
  /**
   * A string, its image, and the index of the coefficient that belongs to it.
   *
   * @param phase the string's X^x Z^z maps to i^phase times the image's X^x Z^z
   */
  record Factor(long string, long image, int phase, int index) {
    static final Factor IDENTITY = new Factor(0, 0, 0, 0);

    static Factor of(RewrittenCircuit circuit, long string, long index) {
      return new Factor(string, circuit.image(string), circuit.imagePhase(string), (int) index);
    }
  }

  private final Factor[] generators;
  private long string;
  private long image;
  private int phase;
  private int index;

  /** Stands at the given step of the walk that begins at the origin. */
  ImageWalk(Factor origin, Factor[] generators, int step) {
    this.generators = generators;
    multiplyBy(origin);
    for (int rest = step ^ step >>> 1; rest != 0; rest &= rest - 1) {
      advanceTo(rest);
    }
  }

  /** Moves on from the step before to this one. Past the last step it stays. */
  void advanceTo(int step) {
    int generator = Integer.numberOfTrailingZeros(step);
    if (generator < generators.length) {
      multiplyBy(generators[generator]);
    }
  }

  private void multiplyBy(Factor factor) {
    phase +=
        factor.phase
            + 2 * PackedPauli.reorderParity(string, factor.string)
            + 2 * PackedPauli.reorderParity(image, factor.image);
    index ^= factor.index;
    string ^= factor.string;
    image ^= factor.image;
  }

  long string() {
    return string;
  }

  long image() {
    return image;
  }

  int index() {
    return index;
  }

  /** The ±1 for which the string maps to that times the image. */
  int sign() {
    return 1 - ((phase + PackedPauli.yParity(string) - PackedPauli.yParity(image)) & 2);
  }
}
