package dev.trotterbench.propagation;

/**
 * Sums over the coefficients that were dropped.
 *
 * @param magnitudes which no error can exceed
 * @param squares with each coefficient multiplied by what its string was expected to read
 */
record Dropped(double magnitudes, double squares) {
  static final Dropped NOTHING = new Dropped(0, 0);

  Dropped plus(Dropped more) {
    return new Dropped(magnitudes + more.magnitudes, squares + more.squares);
  }
}
