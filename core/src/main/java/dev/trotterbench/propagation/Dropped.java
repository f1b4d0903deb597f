package dev.trotterbench.propagation;

/**
 * Sums over the coefficients that were dropped.
 *
 * @param magnitudes which no error can exceed
 * @param weightedSquares with each coefficient counted at what its string was thought to be worth
 */
record Dropped(double magnitudes, double squares, double weightedSquares) {
  static final Dropped NOTHING = new Dropped(0, 0, 0);

  Dropped plus(Dropped more) {
    return new Dropped(
        magnitudes + more.magnitudes,
        squares + more.squares,
        weightedSquares + more.weightedSquares);
  }
}
