package dev.trotterbench.statevector;

/** Runs a program on several states at once. Used by one thread. */
public final class LaneRunner {
  /** The number of lanes that runs fastest, and the most that there can be. */
  public static final int LANES = 8;

  private final RotationProgram program;
  private final Kernel kernel;
  private final double[] table;

  public LaneRunner(RotationProgram program, int lanes) {
    this.program = program;
    kernel = new ScalarKernel(lanes);
    table = new double[2 * RotationProgram.CLASS_LIMIT * lanes];
  }

  /**
   * Applies the passes from {@code firstPass} up to {@code endPass}.
   *
   * @param reversed for each rotation, a bit for each lane in which it turns the other way
   */
  public void run(double[] states, byte[] reversed, int firstPass, int endPass) {
    for (int pass = firstPass; pass < endPass; pass++) {
      kernel.apply(program.pass(pass), reversed, table, states);
    }
  }
}
