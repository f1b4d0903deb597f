package dev.trotterbench.compiler.routing;

import dev.trotterbench.circuit.PlacedCircuit;
import dev.trotterbench.device.Calibration;
import dev.trotterbench.noise.NoisyCircuit;
import dev.trotterbench.noise.PauliChannel;
import dev.trotterbench.noise.ReadoutFlip;
import java.util.List;

/** Weighs a circuit's gates, waits and readout against one another, on a calibrated machine. */
public final class ExpectedErrors {
  /** Keeps the sum finite where an error is certain, so that the other errors still count. */
  private static final double MAX_ERROR = 0.999;

  private ExpectedErrors() {}

  /** −ln of the chance that nothing goes wrong. It is summed, since the chance can underflow. */
  public static double of(PlacedCircuit circuit, Calibration calibration) {
    PlacedCircuit.Compact run = calibration.withOfferedGates(circuit).compact(List.of());
    NoisyCircuit noisy =
        calibration.noiseOn(run.physicalQubits()).apply(run.preparation(), run.evolution());
    double sum = 0;
    for (PauliChannel channel : noisy.channels()) {
      sum += ofChance(channel.errorProbability());
    }
    for (ReadoutFlip flip : noisy.readout()) {
      sum += ofChance((flip.zeroToOne() + flip.oneToZero()) / 2);
    }
    return sum;
  }

  private static double ofChance(double error) {
    return -StrictMath.log1p(-Math.min(MAX_ERROR, error));
  }
}
