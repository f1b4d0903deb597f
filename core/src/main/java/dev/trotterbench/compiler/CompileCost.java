package dev.trotterbench.compiler;

import dev.trotterbench.common.Cost;
import dev.trotterbench.hamiltonian.Hamiltonian;

/** A model of the compiler's time and memory, good enough to schedule tasks by. */
final class CompileCost {
  private static final double SECONDS_PER_GATE_WORD = 1e-7;
  private static final double SECONDS_PER_TERM_PAIR = 2e-8;
  private static final double SEARCH_SECONDS_PER_ROTATION = 1e-3;
  private static final double SEARCH_SECONDS_LIMIT = 2;
  private static final double BYTES_PER_GATE = 64;
  private static final double BYTES_PER_ROTATION = 160;
  private static final double SEARCH_BYTES = 32e6;

  private CompileCost() {}

  static Cost of(Hamiltonian hamiltonian, CompileOptions requested) {
    CompileOptions options = requested.normalized();
    double terms = hamiltonian.terms().size();
    double sweeps = (double) options.formula().sweeps();
    double letters = hamiltonian.terms().stream().mapToLong(term -> term.pauli().weight()).sum();
    double rotations = sweeps * terms;
    // A letter takes two CNOTs and, on average, two gates to change its basis.
    double gates = rotations + 4 * sweeps * letters;
    double words = Math.ceil(hamiltonian.qubits() / 64.0);
    double seconds = gates * words * SECONDS_PER_GATE_WORD;
    double tableauBytes = 32 * words * hamiltonian.qubits();
    double bytes = gates * BYTES_PER_GATE + rotations * BYTES_PER_ROTATION + tableauBytes;
    if (options.cover() != null || options.path() != null || options.effort() != null) {
      seconds += terms * terms * SECONDS_PER_TERM_PAIR;
      bytes += terms * terms / 4;
    }
    if (options.effort() != null) {
      seconds +=
          options.effortOrDefault()
              * Math.min(SEARCH_SECONDS_LIMIT, rotations * SEARCH_SECONDS_PER_ROTATION);
      bytes += SEARCH_BYTES;
    }
    return new Cost(seconds, bytes);
  }
}
