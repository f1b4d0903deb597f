package dev.trotterbench.circuit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Rewrites rotations by a multiple of π/2 as the Clifford gates that they are. Left as a rotation,
 * a basis change such as Rx(π/2) would make a simulation larger for nothing, and turn exact zeros
 * into 6e-17.
 */
public final class QuarterTurns {
  private static final double QUARTER = Math.PI / 2;

  /** Past this, a multiple of the rounded π/2 is visibly not one of π/2. */
  private static final int MAX_QUARTERS = 8;

  private QuarterTurns() {}

  /** The same instructions up to a global phase, with no rotation by a multiple of π/2. */
  public static List<Instruction> asCliffords(List<? extends Instruction> instructions) {
    if (!anyQuarterTurns(instructions)) {
      return Collections.unmodifiableList(instructions);
    }
    List<Instruction> rewritten = new ArrayList<>(instructions.size());
    for (Instruction instruction : instructions) {
      if (!(instruction instanceof Gate gate) || !isQuarterTurns(gate)) {
        rewritten.add(instruction);
        continue;
      }
      double quarters = Math.rint(gate.angle() / QUARTER);
      for (int turn = 0; turn < Math.floorMod((int) quarters, 4); turn++) {
        rewritten.addAll(gate.kind().row().spelling(gate));
      }
    }
    return rewritten;
  }

  private static boolean anyQuarterTurns(List<? extends Instruction> instructions) {
    for (Instruction instruction : instructions) {
      if (instruction instanceof Gate gate && isQuarterTurns(gate)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isQuarterTurns(Gate gate) {
    return gate.kind().isRotation()
        && Math.abs(gate.angle()) <= MAX_QUARTERS * QUARTER
        && Math.rint(gate.angle() / QUARTER) * QUARTER == gate.angle();
  }
}
