package dev.trotterbench.benchmarks;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.common.Resources;
import dev.trotterbench.exact.ExactSimulator;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** The exact engine on a suite under the paper's three orderings, 12 cells each. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class ExactSuiteBenchmark {
  /** The widths of the Hamiltonians, such as {@code 4+6}. */
  @Param("4+6")
  public String widths;

  private record Task(Circuit evolution, List<Circuit> states) {}

  private final List<Task> tasks = new ArrayList<>();

  @Setup
  public void compile() {
    for (String width : widths.split("\\+", -1)) {
      for (NamedHamiltonian named : BenchmarkInputs.ofThisJvm().all(Integer.parseInt(width))) {
        for (String ordering : List.of("lex", "mag", "mctsp")) {
          Circuit evolution = Workloads.compile(named, ordering, Workloads.STAR_ANCILLA, 1);
          tasks.add(new Task(evolution, Workloads.paperStates(named)));
        }
      }
    }
  }

  @Benchmark
  public void simulate(Blackhole results) {
    for (Task task : tasks) {
      results.consume(
          ExactSimulator.distributions(
              task.evolution(), task.states(), Workloads.paperRates(), Resources.oneThread()));
    }
  }
}
