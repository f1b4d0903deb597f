package dev.trotterbench.metrics;

import java.util.Locale;
import java.util.Optional;

/**
 * Says when a sampled infidelity mostly measures the lack of shots. N shots over K outcomes raise
 * the squared Hellinger distance by about (K − 1)/8N even if they come from the target itself.
 */
public final class SamplingBias {
  /** At this ratio, shots from the target itself score a Hellinger distance of about 0.11. */
  private static final int SHOTS_PER_OUTCOME = 10;

  /** Unmeasured outcomes so unlikely that they hold less than this together do not count. */
  private static final double NEGLIGIBLE_SHARE = 0.01;

  private SamplingBias() {}

  /** One line, if there are under ten shots for each outcome that was measured or is likely. */
  public static Optional<String> warning(double[] target, Counts counts) {
    double[] frequencies = counts.frequencies(target.length);
    long outcomes = 0;
    for (int outcome = 0; outcome < target.length; outcome++) {
      if (frequencies[outcome] > 0 || target[outcome] > NEGLIGIBLE_SHARE / target.length) {
        outcomes++;
      }
    }
    long needed = SHOTS_PER_OUTCOME * outcomes;
    if (counts.shots() >= needed) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "%,d shots are too few for %,d outcomes, so the sampled infidelity is biased upward;"
                + " use at least %,d shots",
            counts.shots(),
            outcomes,
            needed));
  }
}
