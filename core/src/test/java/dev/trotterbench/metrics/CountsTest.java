package dev.trotterbench.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

class CountsTest {
  private static double[] randomDistribution(Random random, int outcomes) {
    double[] weights = random.doubles(outcomes, 0.05, 1).map(w -> w * w).toArray();
    double total = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> weight / total).toArray();
  }

  @Property(tries = 10, seed = "1")
  void shotsHaveTheMeanAndCovarianceOfAMultinomial(
      @ForAll int seed, @ForAll @IntRange(min = 2, max = 8) int outcomes) {
    double[] p = randomDistribution(new Random(seed), outcomes);
    int shots = 1000;
    int runs = 3000;
    double[][] tallies = new double[runs][outcomes];
    for (int run = 0; run < runs; run++) {
      Counts counts = Counts.sample(p, shots, (long) seed + run);
      assertThat(counts.shots()).isEqualTo(shots);
      Arrays.setAll(tallies[run], counts::count);
    }
    double[][] covariance = new Covariance(tallies).getCovarianceMatrix().getData();
    for (int i = 0; i < outcomes; i++) {
      int outcome = i;
      double variance = shots * p[i] * (1 - p[i]);
      assertThat(Arrays.stream(tallies).mapToDouble(row -> row[outcome]).sum() / runs)
          .isCloseTo(shots * p[i], Offset.offset(5 * Math.sqrt(variance / runs)));
      for (int j = 0; j < outcomes; j++) {
        double spread = Math.sqrt(2 * variance * shots * p[j] * (1 - p[j]) / runs);
        assertThat(covariance[i][j])
            .isCloseTo(i == j ? variance : -shots * p[i] * p[j], Offset.offset(5 * spread));
      }
    }
  }

  @Test
  void neighbouringSeedsAreUnrelated() {
    double[] coin = {0.5, 0.5};
    // The second step is SplittableRandom's own, which would replay a stream one shot later.
    for (long step : new long[] {1, 0x9e3779b97f4a7c15L}) {
      double[] heads =
          IntStream.range(0, 4001)
              .mapToDouble(i -> Counts.sample(coin, 100, i * step).count(0))
              .toArray();
      double correlation =
          new PearsonsCorrelation()
              .correlation(Arrays.copyOf(heads, 4000), Arrays.copyOfRange(heads, 1, 4001));
      assertThat(Math.abs(correlation)).isLessThan(4 / Math.sqrt(4000));
    }
  }

  @Property(tries = 50, seed = "2")
  void roundingNoiseMovesNoShot(@ForAll long seed) {
    double[] clean = {0, 0.25, 0, 0.25, 0.5, 0, 0, 0};
    double[] noisy = {1e-17, 0.25 + 1e-16, -1e-17, 0.25 - 1e-16, 0.5 + 2e-16, 0, 3e-17, 1e-17};
    Counts counts = Counts.sample(clean, 8192, seed);
    assertThat(Counts.sample(noisy, 8192, seed)).isEqualTo(counts);
    assertThat(counts.count(1) + counts.count(3) + counts.count(4)).isEqualTo(8192);
  }

  @Property(tries = 50, seed = "3")
  void addingCountsIsJoiningShots(@ForAll long seed, @ForAll @IntRange(max = 40) int split) {
    int[] shots = new Random(seed).ints(40, 0, 25).toArray();
    Counts sum =
        Counts.of(Arrays.copyOf(shots, split))
            .plus(Counts.of(Arrays.copyOfRange(shots, split, 40)));
    assertThat(sum).isEqualTo(Counts.of(shots)).hasSameHashCodeAs(Counts.of(shots));
    assertThat(sum.count(7)).isEqualTo(Arrays.stream(shots).filter(shot -> shot == 7).count());
  }

  @Test
  void survivesSerialization() throws IOException, ClassNotFoundException {
    var bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) {
      out.writeObject(Counts.of(5, 1, 5));
    }
    try (var in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      assertThat(in.readObject()).isEqualTo(Counts.of(1, 5, 5)).hasToString("{1=1, 5=2}");
    }
  }

  @Test
  void refusesWhatIsNoDistribution() {
    for (double[] bad : new double[][] {{}, {0, 0}, {Double.NaN, 1}}) {
      assertThatIllegalArgumentException().isThrownBy(() -> Counts.sample(bad, 10, 0));
    }
  }
}
