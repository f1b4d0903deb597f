package dev.trotterbench.simulation.statevector;

import dev.trotterbench.common.Cancellation;

/** Applies a {@link RotationProgram} to several states at once. Used by one thread. */
public final class LaneRunner {
  private final RotationProgram program;
  private final LaneKernel kernel;
  private final double[] table;

  public LaneRunner(RotationProgram program, Lanes lanes) {
    this.program = program;
    kernel = lanes.kernel();
    table = new double[2 * RotationGroup.CLASS_LIMIT * lanes.count()];
  }

  /**
   * Applies the passes from {@code firstPass} up to {@code endPass}.
   *
   * @param reversed for each rotation, a bit for each lane in which it turns the other way
   */
  public void run(double[] states, byte[] reversed, int firstPass, int endPass) {
    Cancellation.check();
    int begin = firstPass;
    while (begin < endPass) {
      RotationProgram.Stage stage = program.stageOf(begin);
      int end = Math.min(endPass, stage.endPass());
      for (int tile = 0; tile < 1 << stage.origins().rank(); tile++) {
        long origin = stage.origins().element(tile);
        for (int index = begin; index < end; index++) {
          Cancellation.check();
          Pass pass = program.pass(index);
          kernel.tabulate(pass, reversed, table);
          kernel.sweep(pass, pass.cursor(origin), table, states);
        }
      }
      begin = end;
    }
  }
}
