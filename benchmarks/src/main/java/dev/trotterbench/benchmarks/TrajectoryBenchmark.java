package dev.trotterbench.benchmarks;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.common.Resources;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.metrics.Counts;
import dev.trotterbench.state.InitialStates;
import dev.trotterbench.trajectory.TrajectorySimulator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The trajectory engine on one cell under {@code mag}. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class TrajectoryBenchmark {
  @Param("complex")
  public String state;

  @Param("0.01")
  public double rate;

  @Param("10000")
  public int shots;

  @Param("1")
  public int threads;

  private Circuit preparation;
  private Circuit evolution;

  @Setup
  public void compile(NamedInput input) {
    NamedHamiltonian named = input.named();
    preparation = InitialStates.prepare(state, named);
    evolution = Workloads.compile(named, "mag", Workloads.STAR_ANCILLA, 1);
  }

  @Benchmark
  public Counts sample() {
    Resources resources = new Resources(threads, Resources.oneThread().bytes());
    return TrajectorySimulator.sample(preparation, evolution, rate, 1, 0, shots, resources);
  }
}
