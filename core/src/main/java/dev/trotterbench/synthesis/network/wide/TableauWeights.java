package dev.trotterbench.synthesis.network.wide;

import dev.trotterbench.synthesis.schedule.Objective;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * The constants of {@link TableauScorer}, in units where a ready rotation of weight w has a bonus
 * of about (w − 1)^−decay. They were fitted by an evolution strategy, on the first, third, fifth
 * and so on of the HamLib files in the order of their names.
 *
 * @param done the worth of a rotation done
 * @param slope the cost of each letter of a pending rotation
 * @param crowding how much the slope falls with the rotations left for each qubit
 * @param nearWeight the least weight that earns no bonus
 * @param restoring how much the distance of the frame's rows from home counts at the end
 * @param lateness how much that falls with the rotations left for each qubit
 * @param frameSlope the part of that distance's cost which is linear, beside its logarithm
 * @param idle the cost of a move that lightens none of the lightest rotations
 * @param depth the cost of a layer, for each qubit
 * @param lag the letters by which a row seems heavier for each layer that its qubits are busy
 * @param pairs the pairs of qubits to price for the rotations
 * @param framePairs the further pairs to price for the frame's rows
 */
public record TableauWeights(
    double done,
    double slope,
    double crowding,
    double decay,
    int nearWeight,
    double restoring,
    double lateness,
    double frameSlope,
    double idle,
    double depth,
    double lag,
    int pairs,
    int framePairs) {

  /** For many rotations on few qubits in a free order, as in a molecule. */
  private static final TableauWeights DENSE =
      new TableauWeights(41, 0.047, 0.25, 1.5, 7, 0.1, 2.4, 0.3, 0.47, 0.007, 0.46, 16, 0);

  /** For sparse sums on many qubits, which it serves layer by layer. */
  private static final TableauWeights LAYERED =
      new TableauWeights(66, 0.053, 1.3, 1, 5, 0.13, 0.3, 0.36, 0.68, 0.028, 3, 12, 4);

  /** The same as {@link #DENSE}, but fitted to depth. */
  private static final TableauWeights SHALLOW =
      new TableauWeights(11, 0.042, 0.15, 1.1, 6, 0.17, 0.016, 0.038, 0.31, 0.1, 37, 16, 0);

  /** For sums of short Z strings. */
  private static final TableauWeights SPARSE =
      new TableauWeights(69, 0.032, 0.74, 1.9, 4, 0.14, 0.32, 0.16, 0.24, 0.005, 0.1, 32, 4);

  /** For molecules in a given order. */
  private static final TableauWeights ORDERED =
      new TableauWeights(16, 0.021, 0.48, 0.5, 11, 0.08, 0.13, 0.03, 0.2, 0.008, 0.005, 16, 2);

  /** For wide lattices, whose frame must never stray far. */
  private static final TableauWeights TIGHT =
      new TableauWeights(1.8, 0.05, 0.015, 0.59, 6, 0.33, 0.43, 0.016, 0.57, 0.012, 0.09, 12, 4);

  private static final int FEWEST_PAIRS = 8;
  private static final int MOST_PAIRS = 200;

  /** The weights to start from, the likeliest first. */
  public static List<TableauWeights> fitted(boolean ordered, Objective objective) {
    List<TableauWeights> styles =
        ordered ? List.of(ORDERED, TIGHT, DENSE) : List.of(DENSE, LAYERED, SPARSE, TIGHT, ORDERED);
    if (objective == Objective.COUNT) {
      return styles;
    }
    Stream<TableauWeights> adapted = styles.stream().map(TableauWeights::forDepth);
    return Stream.concat(ordered ? Stream.empty() : Stream.of(SHALLOW), adapted).toList();
  }

  private TableauWeights forDepth() {
    return new TableauWeights(
        done,
        slope,
        crowding,
        decay,
        nearWeight,
        restoring,
        lateness,
        frameSlope,
        idle,
        Math.max(4 * depth, 0.05),
        Math.max(3 * lag, 0.3),
        pairs,
        framePairs);
  }

  /** Weights near these. The price of depth stays, or a search for few CNOTs would breed it out. */
  public TableauWeights varied(SplittableRandom random) {
    return new TableauWeights(
        done * factor(random),
        slope * factor(random),
        crowding * factor(random),
        decay * random.nextDouble(0.8, 1.25),
        nearWeight,
        restoring * factor(random),
        lateness * factor(random),
        frameSlope * factor(random),
        idle * factor(random),
        depth,
        lag,
        Math.max(FEWEST_PAIRS, Math.min(MOST_PAIRS, (int) (1.3 * pairs * factor(random)))),
        framePairs);
  }

  private static double factor(SplittableRandom random) {
    return StrictMath.exp(random.nextDouble(-0.6, 0.6));
  }
}
