package dev.trotterbench.synthesis.network.wide;

import dev.trotterbench.synthesis.network.moves.BestMoves;
import dev.trotterbench.synthesis.network.moves.Letters;
import java.util.Arrays;

/**
 * Guesses the worth of a {@link Tableau}, and of those one move away on its {@link CandidatePairs}.
 *
 * <p>Every letter of a pending rotation costs a little, which keeps the frame one in which the
 * whole block is light; that part is counted 64 rows at a time. Rotations that are nearly done earn
 * a bonus, and are priced one by one. The frame's rows cost by their distance from home, and the
 * clocks by a soft maximum, so that a move is cheaper off the critical path.
 */
final class TableauScorer {
  /** Takes a move with the worth of the tableau after it. */
  interface Offers {
    void offer(float worth, int first, int firstLetter, int second, int secondLetter);
  }

  /** Rotations that count for less than this earn no bonus. */
  private static final double NEGLIGIBLE = 0.02;

  /** The bonus of weight one over weight two, in a rotation that must still wait. */
  private static final double LOCAL_BONUS = 0.4;

  /** How much a rotation counts that waits for one other, and the factor for each further one. */
  private static final double WAITING = 0.59;

  private static final double FADING = 0.72;

  /** The layers over which the soft maximum of the clocks forgets a qubit. */
  private static final double SOFTNESS = 1.2;

  private static final int WAIT_LIMIT = 64;
  private static final int SLACK_LIMIT = 64;

  private final TableauWeights weights;
  private final float done;
  private final int nearWeight;

  /** How much a rotation's bonus counts, by the number that it waits for. */
  private final float[] urgency;

  private final float[] bonusByWeight;
  private final float[] costByDistance;

  /** A qubit's part in the soft maximum, by 1 + the layers that it is behind the deepest. */
  private final float[] pressureBySlack = new float[SLACK_LIMIT + 1];

  /** The rotations that earn a bonus, or would with one letter less. */
  private final long[] near;

  /** At 2 · row, what its bonus gains by a letter more, and then by a letter less. */
  private final float[] changes;

  /** By the letters on two qubits, the gain if the first joins or leaves a row, and the second. */
  private final float[] firstGains = new float[16];

  private final float[] secondGains = new float[16];

  /** By the same letters, the number of pending rotations, and what the near ones stand to gain. */
  private final int[] counts = new int[16];

  private final float[] nearGains = new float[16];
  private final BestMoves lightestRotations;
  private final BestMoves lightestFrameRows;
  private final CandidatePairs pairs;
  private float slope;
  private float restoring;
  private long work;

  TableauScorer(Tableau start, TableauWeights weights) {
    this.weights = weights;
    done = (float) weights.done();
    nearWeight = Math.min(start.qubits, weights.nearWeight());
    near = new long[start.rotationWords];
    changes = new float[128 * start.rotationWords];
    lightestRotations = new BestMoves(2 * weights.pairs());
    lightestFrameRows = new BestMoves(2 * weights.pairs());
    pairs = new CandidatePairs(start.qubits, weights.pairs() + weights.framePairs());
    bonusByWeight = new float[start.qubits + 3];
    double floor = StrictMath.pow(weights.nearWeight() - 1, -weights.decay());
    for (int weight = 2; weight <= nearWeight; weight++) {
      bonusByWeight[weight] = (float) (StrictMath.pow(weight - 1, -weights.decay()) - floor);
    }
    bonusByWeight[1] = bonusByWeight[2] + (float) LOCAL_BONUS;
    costByDistance = new float[start.qubits + 2];
    for (int distance = 0; distance < costByDistance.length; distance++) {
      costByDistance[distance] =
          (float) (StrictMath.log1p(distance) + weights.frameSlope() * distance);
    }
    float[] shares = new float[WAIT_LIMIT];
    int waits = 0;
    for (double share = 1; share >= NEGLIGIBLE && waits < WAIT_LIMIT; waits++) {
      shares[waits] = (float) share;
      share *= waits == 0 ? WAITING : FADING;
    }
    urgency = Arrays.copyOf(shares, waits);
    for (int slack = 0; slack < SLACK_LIMIT; slack++) {
      pressureBySlack[slack] = (float) StrictMath.exp((1 - slack) / SOFTNESS);
    }
  }

  /** The steps of the innermost loops so far, each about a nanosecond. */
  long work() {
    return work;
  }

  /** Sets how near the end is. All tableaux of a beam share it, so that they compare. */
  void expect(int remaining, int qubits) {
    double perQubit = (double) remaining / qubits;
    slope = (float) (weights.slope() / (1 + perQubit * weights.crowding()));
    restoring = (float) (weights.restoring() / Math.sqrt(1 + perQubit * weights.lateness()));
  }

  /**
   * Offers the moves that gain, or that lighten one of the lightest ready rotations.
   *
   * @param forced whether to offer only moves that lighten the lightest, which is sure to end
   * @return the worth of the tableau itself, leaving its depth aside
   */
  double score(Tableau tableau, boolean forced, Offers offers) {
    double worth = rotationsWorth(tableau, forced ? 0 : (float) weights.lag()) - frameCost(tableau);
    choosePairs(tableau, forced);
    float pressure = 0;
    for (int clock : tableau.clock) {
      pressure += pressure(tableau, clock);
    }
    double layerCost = weights.depth() * tableau.qubits;
    for (int pair = 0; pair < pairs.size(); pair++) {
      int a = pairs.first(pair);
      int b = pairs.second(pair);
      float added =
          2 * pressure(tableau, Math.max(tableau.clock[a], tableau.clock[b]) + 1)
              - pressure(tableau, tableau.clock[a])
              - pressure(tableau, tableau.clock[b]);
      double softDepth = tableau.depth() + SOFTNESS * StrictMath.log(pressure + added);
      tabulate(tableau, a, b);
      for (int p = 1; p < 4; p++) {
        for (int q = 1; q < 4; q++) {
          float gain = gain(p, q) - (pairs.advances(pair, p, q) ? 0 : (float) weights.idle());
          if (pairs.advances(pair, p, q) || (!forced && (gain > 0 || tableau.remaining() == 0))) {
            offers.offer((float) (worth + gain - layerCost * softDepth), a, p, b, q);
          }
        }
      }
    }
    work += 600 + 8L * tableau.qubits + pairs.size() * (350L + 2L * tableau.words);
    return worth;
  }

  private float pressure(Tableau tableau, int clock) {
    return pressureBySlack[Math.min(SLACK_LIMIT, 1 + tableau.depth() - clock)];
  }

  private double rotationsWorth(Tableau tableau, float lag) {
    long letters = 0;
    double bonuses = 0;
    for (int word = 0; word < near.length; word++) {
      long nearRows = 0;
      for (long rest = tableau.pending[word]; rest != 0; rest &= rest - 1) {
        int row = 64 * word + Long.numberOfTrailingZeros(rest);
        int weight = tableau.weight[row];
        int waits = tableau.waits[row];
        letters += weight;
        if (waits == 0) {
          lightestRotations.offer(-weight - lag * tableau.busyUntil[row], row);
        }
        if (waits < urgency.length && weight <= nearWeight) {
          float now = urgency[waits] * bonusByWeight[weight];
          boolean last = waits == 0 && weight == 2;
          changes[2 * row] = urgency[waits] * bonusByWeight[weight + 1] - now;
          changes[2 * row + 1] =
              (last ? done + slope : urgency[waits] * bonusByWeight[weight - 1]) - now;
          bonuses += now;
          nearRows |= rest & -rest;
        }
      }
      near[word] = nearRows;
      work += 6L * Long.bitCount(nearRows);
    }
    work += 4L * tableau.remaining();
    return bonuses - (double) slope * (double) letters - (double) done * tableau.remaining();
  }

  private double frameCost(Tableau tableau) {
    float lag = (float) weights.lag();
    double cost = 0;
    for (int row = tableau.frameRow(0, 1); row < tableau.weight.length; row++) {
      if (tableau.weight[row] > 0) {
        cost += costByDistance[tableau.weight[row]];
        lightestFrameRows.offer(-tableau.weight[row] - lag * tableau.busyUntil[row], row);
        work += 10;
      }
    }
    return restoring * cost;
  }

  private void choosePairs(Tableau tableau, boolean forced) {
    int[] rotations = lightestRotations.drain();
    int[] frameRows = lightestFrameRows.drain();
    pairs.clear();
    for (int i = 0; i < (forced ? 1 : rotations.length) && pairs.size() < weights.pairs(); i++) {
      pairs.add(tableau, rotations[i], weights.pairs());
    }
    int limit = weights.framePairs() + (rotations.length == 0 ? weights.pairs() : pairs.size());
    for (int i = 0; !forced && i < frameRows.length && pairs.size() < limit; i++) {
      pairs.add(tableau, frameRows[i], limit);
    }
    work += 40L * (rotations.length + frameRows.length);
  }

  /** Sums, for each pair of letters on two qubits, what the rows that have it stand to gain. */
  private void tabulate(Tableau tableau, int a, int b) {
    Arrays.fill(firstGains, 0);
    Arrays.fill(secondGains, 0);
    Arrays.fill(counts, 0);
    Arrays.fill(nearGains, 0);
    long[] xa = tableau.x[a];
    long[] za = tableau.z[a];
    long[] xb = tableau.x[b];
    long[] zb = tableau.z[b];
    for (int word = 0; word < tableau.words; word++) {
      long rows = xa[word] | za[word] | xb[word] | zb[word];
      if (word >= near.length) {
        for (; rows != 0; rows &= rows - 1) {
          int row = 64 * word + Long.numberOfTrailingZeros(rows);
          addFrameRow(tableau, row, cell(xa[word], za[word], xb[word], zb[word], row), a, b);
        }
      } else if ((rows & tableau.pending[word]) != 0) {
        long live = tableau.pending[word];
        count(xa[word] & live, za[word] & live, xb[word] & live, zb[word] & live);
        addNearRows(word, rows & near[word], xa[word], za[word], xb[word], zb[word]);
      }
    }
    for (int cell = 1; cell < 16; cell++) {
      boolean both = cell > 3 && (cell & 3) != 0;
      float gain = (both ? slope : -slope) * counts[cell] + nearGains[cell];
      firstGains[cell] += gain;
      secondGains[cell] += gain;
    }
  }

  private void count(long xa, long za, long xb, long zb) {
    count(0, ~(xa | za), xb, zb);
    count(4, xa & ~za, xb, zb);
    count(8, za & ~xa, xb, zb);
    count(12, xa & za, xb, zb);
    work += 14;
  }

  private void count(int cell, long rows, long xb, long zb) {
    counts[cell] += Long.bitCount(rows & ~(xb | zb));
    counts[cell + 1] += Long.bitCount(rows & xb & ~zb);
    counts[cell + 2] += Long.bitCount(rows & zb & ~xb);
    counts[cell + 3] += Long.bitCount(rows & xb & zb);
  }

  /** A row with letters on both qubits can only lose one, and any other can only gain one. */
  private void addNearRows(int word, long rows, long xa, long za, long xb, long zb) {
    long both = (xa | za) & (xb | zb);
    for (long rest = rows; rest != 0; rest &= rest - 1) {
      int bit = Long.numberOfTrailingZeros(rest);
      nearGains[cell(xa, za, xb, zb, bit)] +=
          changes[2 * (64 * word + bit) + (int) (both >>> bit & 1)];
    }
    work += 4L * Long.bitCount(rows);
  }

  private void addFrameRow(Tableau tableau, int row, int cell, int a, int b) {
    int distance = tableau.weight[row];
    int home = tableau.home(row);
    float now = costByDistance[distance];
    firstGains[cell] +=
        restoring * (now - costByDistance[distance + ((cell > 3) == (home == a) ? 1 : -1)]);
    secondGains[cell] +=
        restoring * (now - costByDistance[distance + (((cell & 3) > 0) == (home == b) ? 1 : -1)]);
    work += 8;
  }

  private static int cell(long xa, long za, long xb, long zb, int bit) {
    return (int)
        ((za >>> bit & 1) << 3 | (xa >>> bit & 1) << 2 | (zb >>> bit & 1) << 1 | (xb >>> bit & 1));
  }

  /**
   * The first qubit joins or leaves the rows that have I or the kept letter there, and a letter
   * other than the kept one on the second. The same holds the other way round.
   */
  private float gain(int p, int q) {
    int notP = Letters.other(p);
    int notQ = Letters.other(q);
    return firstGains[notQ]
        + firstGains[q ^ notQ]
        + firstGains[4 * p + notQ]
        + firstGains[4 * p + (q ^ notQ)]
        + secondGains[4 * notP]
        + secondGains[4 * (p ^ notP)]
        + secondGains[4 * notP + q]
        + secondGains[4 * (p ^ notP) + q];
  }
}
