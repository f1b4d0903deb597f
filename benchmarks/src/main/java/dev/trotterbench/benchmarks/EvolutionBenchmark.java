package dev.trotterbench.benchmarks;

import dev.trotterbench.evolution.ExactEvolution;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The noiseless targets of the paper's three states at t = 1. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class EvolutionBenchmark {
  @Param("Ethanol AS4")
  public String hamiltonian;

  private NamedHamiltonian named;

  @Setup
  public void read() {
    named = Inputs.ofThisJvm().get(hamiltonian);
  }

  @Benchmark
  public List<double[]> evolve() {
    ExactEvolution evolution = ExactEvolution.of(named.hamiltonian());
    return Workloads.paperStates(named).stream()
        .map(state -> evolution.distribution(state, 1))
        .toList();
  }
}
