package dev.trotterbench.statevector;

/** The inner loops. Every implementation does the same arithmetic, so all give the same bits. */
interface Kernel {
  /**
   * Applies a pass to every lane.
   *
   * @param reversed for each rotation, a bit for each lane in which it turns the other way
   * @param table room for a cosine and a sine for each class and lane
   */
  void apply(Pass pass, byte[] reversed, double[] table, double[] states);
}
