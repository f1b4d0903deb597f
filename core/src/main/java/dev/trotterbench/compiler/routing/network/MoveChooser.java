package dev.trotterbench.compiler.routing.network;

import dev.trotterbench.common.Cancellation;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Scores the moves on the edges that it is shown, and remembers the best. A move gains what it
 * takes off the weighted costs of the {@link PauliRows}. What it does to a row depends only on the
 * row's two letters there, so one pass over the rows on an edge scores all of the edge's moves.
 */
final class MoveChooser {
  /** Only breaks ties. */
  private static final float NOISE = 0.02f;

  /** A move that cancels gates still has a price, lest the walk go to and fro. */
  private static final float LEAST_PRICE = 0.5f;

  private static final int WORK_PER_ROW = 8;
  private static final int WORK_PER_EDGE = 250;

  private final Terrain terrain;
  private final PauliRows rows;
  private final WalkRecord written;
  private final WalkSettings settings;
  private final SplittableRandom random;
  private final float[] rotationCurve;
  private final float[] frameCurve;
  private final float[] weights;
  private final float[] bonuses;
  private final int[] found;
  private final float[] byPairAndShape = new float[4 * EdgeMoves.PAIRS];
  private final float[] gains = new float[EdgeMoves.COUNT];
  private float frameWeight;
  private long work;

  private float bestScore;
  private int bestFirst;
  private int bestSecond;
  private int bestMove;

  MoveChooser(
      Terrain terrain,
      PauliRows rows,
      WalkRecord written,
      WalkSettings settings,
      SplittableRandom random) {
    this.terrain = terrain;
    this.rows = rows;
    this.written = written;
    this.settings = settings;
    this.random = random;
    rotationCurve = curve(terrain.trees.bound(), settings.power());
    frameCurve = curve(terrain.trees.bound(), settings.framePower());
    weights = new float[rows.capacity()];
    bonuses = new float[rows.capacity()];
    found = new int[rows.capacity()];
  }

  /** What each cost counts for. */
  private static float[] curve(int length, double power) {
    float[] curve = new float[length];
    for (int cost = 1; cost < length; cost++) {
      curve[cost] = curve[cost - 1] + (float) StrictMath.pow(cost, power - 1);
    }
    return curve;
  }

  long work() {
    return work;
  }

  /** The bonus is gained when the row comes to lie on one qubit. */
  void weigh(int row, float weight, float bonus) {
    weights[row] = weight;
    bonuses[row] = bonus;
  }

  void weighFrame(double weight) {
    frameWeight = (float) weight;
  }

  boolean heedsFrame() {
    return frameWeight > 0;
  }

  /** Counts work that was done in looking for edges to offer. */
  void charge(long amount) {
    work += amount;
  }

  /** Forgets the best move so far. */
  void reset() {
    bestScore = Float.NEGATIVE_INFINITY;
    bestMove = EdgeMoves.NONE;
  }

  int first() {
    return bestFirst;
  }

  int second() {
    return bestSecond;
  }

  /** The best move since the reset, or {@link EdgeMoves#NONE}. */
  int move() {
    return bestMove;
  }

  /** The set of moves on an edge after which a row costs less than the limit. */
  int movesBelow(int row, int first, int second, int limit) {
    int pair = rows.pair(row, first, second);
    int moves = 0;
    for (int shape = 1; shape <= EdgeMoves.ON_BOTH && pair != 0; shape++) {
      if (rows.costIfToggled(row, first, second, shape ^ EdgeMoves.shape(pair)) < limit) {
        moves |= EdgeMoves.leadingTo(pair, shape);
      }
    }
    work += 2 * WORK_PER_ROW;
    return moves;
  }

  /**
   * Considers a set of moves that bring a row nearer to one qubit. They are charged only for the
   * CNOTs that do not.
   */
  void offerFor(int row, int first, int second, int moves) {
    score(first, second);
    int pair = rows.pair(row, first, second);
    float unit = terrain.relativeCost(first, second);
    float late = (float) settings.lateness() * Math.max(written.time(first), written.time(second));
    for (int rest = moves; rest != 0; rest &= rest - 1) {
      int move = Integer.numberOfTrailingZeros(rest);
      int toggled = EdgeMoves.shape(pair) ^ EdgeMoves.shapeAfter(move, pair);
      int progress = Math.min(2, rows.cost(row) - rows.costIfToggled(row, first, second, toggled));
      float price = unit * written.addedCnots(first, second, move);
      boolean crosses = move != EdgeMoves.SWAP && EdgeMoves.shape(pair) != EdgeMoves.ON_BOTH;
      price += crosses ? (float) settings.crossing() : 0;
      offer(first, second, move, gains[move] + progress - price - late);
    }
  }

  /** Considers the moves on an edge that gain more than so much for each CNOT. */
  void offerGainful(int first, int second, float threshold) {
    score(first, second);
    float unit = terrain.relativeCost(first, second);
    for (int move = 1; move < EdgeMoves.COUNT; move++) {
      float price = Math.max(LEAST_PRICE, unit * written.addedCnots(first, second, move));
      if (gains[move] > threshold * price) {
        offer(first, second, move, gains[move] - (float) settings.tidying() * price);
      }
    }
  }

  private void offer(int first, int second, int move, float score) {
    if (score + NOISE > bestScore) {
      float noisy = score + NOISE * (float) random.nextDouble();
      if (noisy > bestScore) {
        bestScore = noisy;
        bestFirst = first;
        bestSecond = second;
        bestMove = move;
      }
    }
  }

  private void score(int first, int second) {
    Cancellation.check();
    Arrays.fill(byPairAndShape, 0);
    int size = rows.touching(first, second, heedsFrame() ? 0 : rows.frameRows(), found);
    work += WORK_PER_EDGE + (long) WORK_PER_ROW * size;
    int pairs = 0;
    for (int i = 0; i < size; i++) {
      int row = found[i];
      int pair = rows.pair(row, first, second);
      int shape = EdgeMoves.shape(pair);
      pairs |= 1 << pair;
      int other = shape == EdgeMoves.ON_BOTH ? EdgeMoves.ON_SECOND : shape + 1;
      byPairAndShape[4 * pair + other] += gain(row, first, second, shape ^ other);
      byPairAndShape[4 * pair + (shape ^ other)] += gain(row, first, second, other);
    }
    Arrays.fill(gains, 0);
    for (; pairs != 0; pairs &= pairs - 1) {
      int pair = Integer.numberOfTrailingZeros(pairs);
      for (int move = 1; move < EdgeMoves.COUNT; move++) {
        gains[move] += byPairAndShape[4 * pair + EdgeMoves.shapeAfter(move, pair)];
      }
    }
  }

  private float gain(int row, int first, int second, int toggled) {
    int cost = rows.costIfToggled(row, first, second, toggled);
    if (row < rows.frameRows()) {
      return frameWeight * (frameCurve[rows.cost(row)] - frameCurve[cost]);
    }
    float gain = weights[row] * (rotationCurve[rows.cost(row)] - rotationCurve[cost]);
    return cost == 0 ? gain + bonuses[row] : gain;
  }
}
