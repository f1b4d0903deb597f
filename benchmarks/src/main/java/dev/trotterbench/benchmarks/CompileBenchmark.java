package dev.trotterbench.benchmarks;

import dev.trotterbench.circuit.Circuit;
import org.openjdk.jmh.annotations.Benchmark;

/** Ordering by {@code mctsp}, synthesis and the check of the circuit. */
public class CompileBenchmark {
  @Benchmark
  public Circuit compile(NamedInput input) {
    return Workloads.compile(input.named(), "mctsp", Workloads.STAR_ANCILLA, 1);
  }
}
