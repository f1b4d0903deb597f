package dev.trotterbench.compiler;

import dev.trotterbench.circuit.PlacedCircuit;

/** The rewritings that follow a synthesis and its placing. */
final class Passes {
  private Passes() {}

  /** A rewritten circuit, which is e^{i·phase} times the given one. */
  record Result(PlacedCircuit circuit, double phase) {}

  /** Takes a circuit that passes {@link CircuitCheck}, and keeps its layouts and its couplers. */
  static Result run(PlacedCircuit checked, CompileOptions options, Target target) {
    return new Result(checked, 0);
  }
}
