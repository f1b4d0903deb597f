package dev.trotterbench.benchmarks;

import dev.trotterbench.hamiltonian.NamedHamiltonian;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The Hamiltonian that a benchmark's parameter names, read before the clock starts. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class NamedInput {
  @Param("Ethanol AS4")
  public String hamiltonian;

  private NamedHamiltonian named;

  @Setup
  public void read() {
    named = BenchmarkInputs.ofThisJvm().get(hamiltonian);
  }

  NamedHamiltonian named() {
    return named;
  }
}
