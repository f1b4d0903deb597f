package dev.trotterbench.benchmarks;

import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One thread reading and writing an array in order: the best that a pass could do. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class BandwidthBenchmark {
  @Param("25165824")
  public int doubles;

  private double[] values;

  @Setup
  public void allocate() {
    values = new double[doubles];
    Arrays.fill(values, 1);
  }

  @Benchmark
  public double[] negate() {
    double[] array = values;
    for (int i = 0; i < array.length; i++) {
      array[i] *= -1;
    }
    return array;
  }
}
