package dev.trotterbench.benchmarks;

import dev.trotterbench.evolution.ExactEvolution;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;

/** The noiseless targets of the paper's three states at t = 1. */
public class EvolutionBenchmark {
  @Benchmark
  public List<double[]> evolve(NamedInput input) {
    ExactEvolution evolution = ExactEvolution.of(input.named().hamiltonian());
    return Workloads.paperStates(input.named()).stream()
        .map(state -> evolution.distribution(state, 1))
        .toList();
  }
}
