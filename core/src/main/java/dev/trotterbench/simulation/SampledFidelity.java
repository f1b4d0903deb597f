package dev.trotterbench.simulation;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A state fidelity that is estimated from shots, as the mean of one sample for each. Samples are
 * rounded to whole units of 2^−40, so that their sums are exact and do not depend on the order of
 * adding. The mean is left unbiased, so it can lie a little outside [0, 1].
 *
 * @param sum of the samples, in units
 * @param squares the sum of their squares
 */
public record SampledFidelity(long samples, BigInteger sum, BigInteger squares)
    implements StateFidelity {
  public static final SampledFidelity EMPTY =
      new SampledFidelity(0, BigInteger.ZERO, BigInteger.ZERO);

  private static final double UNIT = 0x1p-40;

  /** One sample. */
  public static SampledFidelity of(double sample) {
    BigInteger units = BigInteger.valueOf(Math.round(sample / UNIT));
    return new SampledFidelity(1, units, units.multiply(units));
  }

  public SampledFidelity plus(SampledFidelity other) {
    return new SampledFidelity(
        samples + other.samples, sum.add(other.sum), squares.add(other.squares));
  }

  /** NaN if there are no samples. */
  @Override
  public double value() {
    return sum.doubleValue() / samples * UNIT;
  }

  @Override
  public @Nullable Double standardError() {
    if (samples < 2) {
      return null;
    }
    BigInteger spread = squares.multiply(BigInteger.valueOf(samples)).subtract(sum.pow(2));
    return Math.sqrt(spread.doubleValue() / (samples - 1)) / samples * UNIT;
  }
}
