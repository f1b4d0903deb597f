package dev.trotterbench.compiler;

import dev.trotterbench.circuit.PlacedCircuit;
import dev.trotterbench.compiler.blocks.BlockPass;
import dev.trotterbench.compiler.blocks.RzzChoice;

/**
 * The rewritings that follow a synthesis and its placing. The blocks of {@code network} get their
 * shortest forms. Other syntheses keep their gates, but for an rzz in place of each CX·RZ·CX.
 */
final class Passes {
  private Passes() {}

  /** A rewritten circuit, which is e^{i·phase} times the given one. */
  record Result(PlacedCircuit circuit, double phase) {}

  static boolean shortensBlocks(CompileOptions options) {
    return options.synthesis().equals("network");
  }

  /** Takes a circuit that passes {@link CircuitCheck}, and keeps its layouts and its couplers. */
  static Result run(PlacedCircuit checked, CompileOptions options, Target target) {
    if (!shortensBlocks(options) && !target.usesRzz()) {
      return new Result(checked, 0);
    }
    RzzChoice rzz = new RzzChoice(target::offersRzz, target.device().calibration().orElse(null));
    BlockPass.Rewritten rewritten =
        shortensBlocks(options)
            ? BlockPass.shortened(checked.gates(), rzz)
            : BlockPass.fused(checked.gates(), rzz);
    return new Result(checked.withGates(rewritten.gates()), rewritten.phase());
  }
}
