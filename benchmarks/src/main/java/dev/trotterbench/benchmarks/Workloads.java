package dev.trotterbench.benchmarks;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.compiler.CompileOptions;
import dev.trotterbench.compiler.TrotterCompiler;
import dev.trotterbench.formula.ProductFormula;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.state.InitialStates;
import java.util.List;
import java.util.stream.Stream;

/** The paper's settings, which every benchmark starts from. */
final class Workloads {
  static final String STAR_ANCILLA = "star-ancilla";

  /** The state and the rate of a lone cell, as in the peers' timings. */
  static final String STATE = "complex";

  static final double RATE = 0.01;

  private Workloads() {}

  static Circuit compile(NamedHamiltonian named, String ordering, String synthesis, int steps) {
    var formula = new ProductFormula(1, steps, 1);
    var options = new CompileOptions(ordering, null, null, synthesis, formula, null, 0, 1);
    return TrotterCompiler.compile(named.hamiltonian(), options.normalized()).circuit();
  }

  static List<Circuit> paperStates(NamedHamiltonian named) {
    return Stream.of("entangled", "superposition", "complex")
        .map(state -> InitialStates.prepare(state, named))
        .toList();
  }

  static double[] paperRates() {
    return new double[] {0.001, 0.005, 0.01, 0.02};
  }
}
