package dev.trotterbench.propagation;

/** Decides which strings are dropped, and keeps the account of them. */
final class Truncation {
  /** By handicap above the observable's own, from the least that makes a difference. */
  private static final double[] WORTH = new double[2 * Outlook.MOST_FOR_STRING + 1];

  static {
    for (int i = 0; i < WORTH.length; i++) {
      WORTH[i] = StrictMath.pow(2, (Outlook.MOST_FOR_STRING - i) / (double) Outlook.PER_HALVING);
    }
  }

  private final int offset;
  private final double observableWorth;
  private double cutoff;
  private boolean wasLoosened;
  private Dropped dropped = Dropped.NOTHING;

  Truncation(double cutoff, int observableHandicap) {
    this.cutoff = cutoff;
    offset = Outlook.MOST_FOR_STRING - observableHandicap;
    observableWorth = StrictMath.pow(2, -observableHandicap / (double) Outlook.PER_HALVING);
  }

  /**
   * Lists the values that stay.
   *
   * @param handicaps by value; {@code more} is added to each
   * @param kept takes the indices of those that stay, from {@code at} on
   * @return where that list ends
   */
  int keep(double[] values, int[] handicaps, int more, int count, int[] kept, int at) {
    double least = cutoff;
    int shift = offset + more;
    double magnitudes = 0;
    double squares = 0;
    int end = at;
    for (int i = 0; i < count; i++) {
      double magnitude = Math.abs(values[i]);
      double worth =
          magnitude * WORTH[Math.max(0, Math.min(WORTH.length - 1, handicaps[i] + shift))];
      // No branch, since a processor cannot foresee which values stay.
      long stays = Double.doubleToRawLongBits(least - worth) >>> 63;
      kept[end] = i;
      end += (int) stays;
      double lost = (double) (1 - (int) stays);
      magnitudes += lost * magnitude;
      squares += lost * worth * worth;
    }
    dropped = dropped.plus(new Dropped(magnitudes, squares * observableWorth * observableWorth));
    return end;
  }

  /** For when the budget runs out. */
  void loosen() {
    cutoff = Math.max(1e-12, 1.5 * cutoff);
    wasLoosened = true;
  }

  boolean wasLoosened() {
    return wasLoosened;
  }

  Dropped dropped() {
    return dropped;
  }

  /** Takes back an attempt. */
  void restore(Dropped earlier) {
    dropped = earlier;
  }
}
