package dev.trotterbench.simulation.statevector;

/**
 * The inner loops that rotate states and multiply them by a sparse matrix. Every implementation
 * does the same arithmetic, so all give the same bits.
 */
interface LaneKernel {
  /**
   * Writes, for each class of the pass, every lane's cosine and then every lane's sine.
   *
   * @param reversed for each rotation, a bit for each lane in which it turns the other way
   */
  void tabulate(Pass pass, byte[] reversed, double[] table);

  /** Turns the pairs of the tile that holds the cursor's pair, by the angles in the table. */
  void sweep(Pass pass, long cursor, double[] table, double[] states);

  /** See {@link SparseRows#multiply}. */
  void multiply(SparseRows matrix, double[] in, double[] out, int firstRow);
}
