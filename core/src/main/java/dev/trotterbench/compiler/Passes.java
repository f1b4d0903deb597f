package dev.trotterbench.compiler;

import dev.trotterbench.circuit.PlacedCircuit;
import dev.trotterbench.compiler.blocks.BlockPass;
import dev.trotterbench.compiler.blocks.RzzChoice;
import dev.trotterbench.compiler.routing.ExpectedErrors;
import dev.trotterbench.device.Calibration;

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
    Calibration calibration = target.device().calibration().orElse(null);
    RzzChoice saving = new RzzChoice(target::offersRzz, calibration, true);
    if (!shortensBlocks(options)) {
      return target.usesRzz()
          ? result(checked, BlockPass.fused(checked.gates(), saving))
          : new Result(checked, 0);
    }
    Result plain = result(checked, BlockPass.shortened(checked.gates(), saving));
    if (calibration == null || !target.usesRzz()) {
      return plain;
    }
    // As many rzz gates as CNOTs can be better for each block and yet worse for the circuit, since
    // they take more pulses and the other qubits wait for those.
    RzzChoice anywhere = new RzzChoice(target::offersRzz, calibration, false);
    Result eager = result(checked, BlockPass.shortened(checked.gates(), anywhere));
    return ExpectedErrors.of(eager.circuit, calibration)
            < ExpectedErrors.of(plain.circuit, calibration)
        ? eager
        : plain;
  }

  private static Result result(PlacedCircuit given, BlockPass.Rewritten rewritten) {
    return new Result(given.withGates(rewritten.gates()), rewritten.phase());
  }
}
