package dev.trotterbench.state;

import dev.trotterbench.circuit.Gate;
import dev.trotterbench.circuit.Instruction;
import dev.trotterbench.noise.OneQubitChannel;

/**
 * A qubit's state as its expectations of I, X, Z and Y, in an array that a letter indexes by its x
 * bit plus twice its z bit.
 */
public final class BlochVector {
  public static final int X = 1;
  public static final int Z = 2;
  public static final int Y = 3;

  private BlochVector() {}

  /** Applies a gate or a channel that acts on one qubit. */
  public static void apply(Instruction instruction, double[] qubit) {
    if (instruction instanceof OneQubitChannel channel) {
      qubit[X] *= channel.xyFactor();
      qubit[Y] *= channel.xyFactor();
      qubit[Z] *= channel.zFactor();
      return;
    }
    Gate gate = (Gate) instruction;
    gate.kind().row().transform(gate.angle(), qubit);
  }
}
