package dev.trotterbench.compiler.routing;

import dev.trotterbench.common.Cancellation;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Puts qubits in a row from which they have little way to travel between their rotations.
 *
 * <p>A spring joins each two rotations that a qubit visits one after the other. The springs'
 * slowest mode (the Fiedler vector) gives each rotation a spot on the line, and each qubit starts
 * at the spot of its first. This folds a ring and interleaves chains that are coupled. A qubit that
 * is in many rotations, as in the Bravyi–Kitaev encoding, does not pull them all together.
 */
final class Seriation {
  private static final int ROUNDS = 8;

  /** In springs and rotations visited, for each round. */
  private static final long WORK = 20_000_000;

  /** Keeps the equations solvable when the springs fall into separate pieces. */
  private static final double SHIFT = 1e-7;

  private static final double TOLERANCE = 1e-10;

  /** The two ends of each spring in turn. */
  private final int[] springs;

  private Seriation(int[] springs) {
    this.springs = springs;
  }

  /** The place in the row of each qubit. */
  static int[] places(int qubits, List<int[]> supports) {
    int[] first = new int[qubits];
    int[] last = new int[qubits];
    Arrays.fill(last, -1);
    IntStream.Builder springs = IntStream.builder();
    int count = 0;
    for (int[] support : supports) {
      Cancellation.check();
      if (support.length > 1 && support.length <= GatheringPass.MAX_GATHERED) {
        for (int qubit : support) {
          if (last[qubit] < 0) {
            first[qubit] = count;
          } else {
            springs.add(last[qubit]).add(count);
          }
          last[qubit] = count;
        }
        count++;
      }
    }
    double[] spots = new Seriation(springs.build().toArray()).slowestMode(count);
    List<Integer> row =
        IntStream.range(0, qubits)
            .boxed()
            .sorted(
                Comparator.comparingDouble(q -> last[q] < 0 ? Double.MAX_VALUE : spots[first[q]]))
            .toList();
    int[] places = new int[qubits];
    IntStream.range(0, qubits).forEach(place -> places[row.get(place)] = place);
    return places;
  }

  /** By inverse iteration, which shrinks each faster mode by the ratio of their stiffnesses. */
  private double[] slowestMode(int rotations) {
    double[] mode = new SplittableRandom(0).doubles(rotations).toArray();
    for (int round = 0; round < ROUNDS && rotations > 1; round++) {
      double mean = Arrays.stream(mode).average().orElse(0);
      mode = displacement(Arrays.stream(mode).map(spot -> spot - mean).toArray());
    }
    return mode;
  }

  /** Where the springs settle under these forces, by conjugate gradients. */
  private double[] displacement(double[] forces) {
    double[] result = new double[forces.length];
    double[] residual = forces.clone();
    double[] direction = forces.clone();
    double left = dot(residual, residual);
    double enough = TOLERANCE * left;
    for (long work = 0; work < WORK && left > enough; work += springs.length + forces.length) {
      Cancellation.check();
      double[] pull = pull(direction);
      double step = left / dot(direction, pull);
      for (int i = 0; i < result.length; i++) {
        result[i] += step * direction[i];
        residual[i] -= step * pull[i];
      }
      double before = left;
      left = dot(residual, residual);
      for (int i = 0; i < result.length; i++) {
        direction[i] = residual[i] + left / before * direction[i];
      }
    }
    return result;
  }

  private double[] pull(double[] spots) {
    double[] pull = new double[spots.length];
    Arrays.setAll(pull, i -> SHIFT * spots[i]);
    for (int i = 0; i < springs.length; i += 2) {
      double stretch = spots[springs[i]] - spots[springs[i + 1]];
      pull[springs[i]] += stretch;
      pull[springs[i + 1]] -= stretch;
    }
    return pull;
  }

  private static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }
}
