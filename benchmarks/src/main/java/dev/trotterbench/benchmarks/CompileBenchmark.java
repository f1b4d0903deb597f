package dev.trotterbench.benchmarks;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Ordering by {@code mctsp}, synthesis and the check of the circuit. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class CompileBenchmark {
  @Param("Ethanol AS4")
  public String hamiltonian;

  private NamedHamiltonian named;

  @Setup
  public void read() {
    named = Inputs.ofThisJvm().get(hamiltonian);
  }

  @Benchmark
  public Circuit compile() {
    return Workloads.compile(named, "mctsp", Workloads.STAR_ANCILLA, 1);
  }
}
