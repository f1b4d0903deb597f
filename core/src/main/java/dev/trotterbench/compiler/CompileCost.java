package dev.trotterbench.compiler;

import dev.trotterbench.common.Cost;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.synthesis.Syntheses;

/**
 * A model of the compiler's time and memory, good enough to schedule tasks by. A plugin that uses
 * the effort is taken to cost what {@code tuned} or {@code network} does.
 */
final class CompileCost {
  private static final double SECONDS_PER_GATE_WORD = 2e-7;
  private static final double BYTES_PER_GATE = 64;
  private static final double BYTES_PER_ROTATION = 160;
  private static final double SEARCH_BYTES = 32e6;

  private CompileCost() {}

  static Cost of(Hamiltonian hamiltonian, CompileOptions requested) {
    CompileOptions options = requested.normalized();
    double sweeps = (double) options.formula().sweeps();
    double letters = hamiltonian.terms().stream().mapToLong(term -> term.pauli().weight()).sum();
    double rotations = sweeps * hamiltonian.terms().size();
    // A letter takes two CNOTs and, on average, two gates to change its basis.
    double gates = rotations + 4 * sweeps * letters;
    double words = Math.ceil(hamiltonian.qubits() / 64.0);
    Cost circuit =
        new Cost(
            gates * words * SECONDS_PER_GATE_WORD,
            gates * BYTES_PER_GATE
                + rotations * (BYTES_PER_ROTATION + 32 * words)
                + 32 * words * hamiltonian.qubits());
    if (Syntheses.named(options.synthesis()).usesEffort()) {
      // It builds ladder, star and a circuit for each partition, and keeps the best so far.
      double search = searchSeconds(hamiltonian.qubits(), rotations, options.effortOrDefault());
      circuit = new Cost(6 * circuit.seconds() + search, 3 * circuit.bytes() + SEARCH_BYTES);
    }
    return orderingCost(hamiltonian.terms().size(), options).then(circuit);
  }

  private static Cost orderingCost(double terms, CompileOptions options) {
    if (options.orderingMethod().usesEffort()) {
      double run = Math.min(0.5, terms * (6e-4 + 4e-6 * terms));
      return new Cost(run * Math.max(options.effortOrDefault(), terms / 1000), 4 * SEARCH_BYTES);
    }
    boolean comparesPairs = options.cover() != null || options.path() != null;
    return comparesPairs ? new Cost(2e-8 * terms * terms, terms * terms / 4) : Cost.FREE;
  }

  /** The budget of the network's search, and its greedy pass. */
  private static double searchSeconds(int qubits, double rotations, double effort) {
    double width = Math.min(qubits, Long.SIZE);
    double budget = Math.min(0.1, Math.min(5e-7 * rotations * rotations, 8e-4) * width * width);
    double greedy = Math.min(0.2 * effort * effort, 1.5e-8 * rotations * width * width * width);
    return budget * effort * effort + greedy;
  }
}
