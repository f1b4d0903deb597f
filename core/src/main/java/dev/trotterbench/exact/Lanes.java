package dev.trotterbench.exact;

/**
 * The cells that share a pass. A string's coefficients in them are {@link #width} adjacent doubles:
 * one, or one to three groups of four with the spare lanes at zero.
 */
final class Lanes {
  static final int GROUP = 4;
  static final int MAX_WIDTH = 3 * GROUP;

  private final int width;
  private final double[] damping;

  /** One lane for each of at most {@link #MAX_WIDTH} error rates. */
  Lanes(double[] errorRates) {
    width = widthFor(errorRates.length);
    damping = new double[(NoisePlanes.MAX_CHANNELS + 1) * width];
    for (int lane = 0; lane < errorRates.length; lane++) {
      double factor = 1;
      for (int at = lane; at < damping.length; at += width) {
        damping[at] = factor;
        factor *= 1 - errorRates[lane];
      }
    }
  }

  static int widthFor(int cells) {
    return cells == 1 ? 1 : (cells + GROUP - 1) / GROUP * GROUP;
  }

  int width() {
    return width;
  }

  /** (1 − p)^k at {@code k * width + lane}, for k up to the channels of a window. */
  double[] damping() {
    return damping;
  }
}
