package dev.trotterbench.benchmarks;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.common.Resources;
import dev.trotterbench.exact.ExactSimulator;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.state.InitialStates;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The exact engine on one circuit under {@code mag}, from the gate list to the probabilities. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class ExactBenchmark {
  @Param("star-ancilla")
  public String synthesis;

  @Param("1")
  public int steps;

  /** The paper's 12, or 1. */
  @Param("12")
  public int cells;

  @Param("1")
  public int threads;

  private Circuit evolution;
  private List<Circuit> states;
  private double[] rates;

  @Setup
  public void compile(NamedInput input) {
    NamedHamiltonian named = input.named();
    evolution = Workloads.compile(named, "mag", synthesis, steps);
    states =
        cells == 1
            ? List.of(InitialStates.prepare(Workloads.STATE, named))
            : Workloads.paperStates(named);
    rates = cells == 1 ? new double[] {Workloads.RATE} : Workloads.paperRates();
  }

  @Benchmark
  public double[][][] simulate() {
    return ExactSimulator.distributions(
        evolution, states, rates, new Resources(threads, Resources.oneThread().bytes()));
  }
}
