package dev.trotterbench.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class InfidelityTest {
  private static double[] uniform(int outcomes) {
    double[] distribution = new double[outcomes];
    Arrays.fill(distribution, 1.0 / outcomes);
    return distribution;
  }

  @Test
  void followsTheDefinitions() {
    double overlap = Math.sqrt(0.5 * 0.25) + Math.sqrt(0.5 * 0.5);
    double[] target = {0.5, 0.5, -1e-18, 0};
    Infidelity infidelity = Infidelity.between(target, new double[] {0.25, 0.5, 0.25, 0});
    assertThat(infidelity.hellinger()).isCloseTo(Math.sqrt(1 - overlap), within(1e-15));
    assertThat(infidelity.classical()).isCloseTo(1 - overlap * overlap, within(1e-15));
    assertThat(Infidelity.between(target, Counts.of(0, 1, 1, 2))).isEqualTo(infidelity);
  }

  @Test
  void rangesFromZeroToOne() {
    assertThat(Infidelity.between(uniform(3), uniform(3))).isEqualTo(new Infidelity(0, 0));
    assertThat(Infidelity.between(new double[] {1 + 4e-16, 0}, new double[] {0, 1 + 4e-16}))
        .isEqualTo(new Infidelity(1, 1));
  }

  @Test
  void keepsItsDigitsNearZero() {
    double shift = 1e-10;
    Infidelity infidelity = Infidelity.between(uniform(2), new double[] {0.5 + shift, 0.5 - shift});
    assertThat(infidelity.hellinger()).isCloseTo(shift / Math.sqrt(2), withinPercentage(0.01));
    assertThat(infidelity.classical()).isCloseTo(shift * shift, withinPercentage(0.01));
  }

  @Test
  void refusesWhatCannotBeCompared() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Infidelity.between(uniform(2), uniform(4)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Infidelity.between(uniform(2), Counts.of(2)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Infidelity.between(uniform(2), Counts.of()));
  }

  @Test
  void theDefaultGridGetsNoWarning() {
    assertThat(SamplingBias.warning(uniform(256), Counts.sample(uniform(256), 8192, 1))).isEmpty();
  }

  @Test
  void warnsOfAWideTargetOrOfWideNoise() {
    double[] wide = uniform(1 << 16);
    double[] narrow = new double[1 << 16];
    narrow[5] = 1;
    assertThat(SamplingBias.warning(wide, Counts.sample(narrow, 1000, 1)))
        .contains(
            "1,000 shots are too few for 65,536 outcomes, so the sampled infidelity is biased"
                + " upward; use at least 655,360 shots");
    assertThat(SamplingBias.warning(narrow, Counts.sample(wide, 1000, 1))).isPresent();
    assertThat(SamplingBias.warning(narrow, Counts.sample(narrow, 1000, 1))).isEmpty();
  }
}
