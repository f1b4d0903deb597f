package dev.trotterbench.trajectory;

import dev.trotterbench.common.Digest;
import java.util.SplittableRandom;

/** The random choices of one shot, which depend only on the seed and the shot's number. */
final class ShotStream {
  /** Of the 16 two-qubit Paulis that depolarizing noise picks from, all but the identity. */
  private static final int ERRORS = 15;

  private final Source source;
  private final SplittableRandom random;
  private final double blockDraw;
  private final double outcomeDraw;

  private ShotStream(Source source, int shot) {
    this.source = source;
    random = new SplittableRandom(new SplittableRandom(source.key + shot).nextLong());
    blockDraw = random.nextDouble();
    outcomeDraw = random.nextDouble();
  }

  /** The probability of an error at one site. */
  static double errorProbability(double errorRate) {
    return Math.min(1, errorRate * ERRORS / (ERRORS + 1));
  }

  double blockDraw() {
    return blockDraw;
  }

  double outcomeDraw() {
    return outcomeDraw;
  }

  /** The next site with an error, by a geometric jump; the number of sites if there is none. */
  int nextSite(int previous) {
    double jump = StrictMath.log(1 - random.nextDouble()) / source.logNoError;
    // With no noise the jump is infinite or NaN.
    return jump < source.sites - previous - 1 ? previous + 1 + (int) jump : source.sites;
  }

  /** A bit for each of X and Z on each of the two qubits; never 0. */
  int nextError() {
    return 1 + (int) (ERRORS * random.nextDouble());
  }

  /** The streams of one cell. Immutable. */
  static final class Source {
    private final long key;
    private final double logNoError;
    private final int sites;

    Source(long seed, double errorRate, int sites) {
      key = new Digest().add("trajectories").add(seed).seed();
      // Math.abs makes a rate of -0.0 the same as 0.
      logNoError = StrictMath.log1p(-Math.abs(errorProbability(errorRate)));
      this.sites = sites;
    }

    /** The shot's stream, from its beginning. */
    ShotStream open(int shot) {
      return new ShotStream(this, shot);
    }
  }
}
