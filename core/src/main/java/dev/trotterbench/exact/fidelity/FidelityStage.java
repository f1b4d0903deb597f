package dev.trotterbench.exact.fidelity;

import dev.trotterbench.common.Cancellation;
import dev.trotterbench.exact.coefficients.Coefficients;
import dev.trotterbench.exact.coefficients.PauliGroup;
import dev.trotterbench.exact.coefficients.RewrittenCircuit;
import dev.trotterbench.exact.coefficients.RewrittenCircuit.Rotation;
import dev.trotterbench.simulation.statevector.Subspace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * One pass of a {@link FidelitySimulation} over a coset: as many consecutive rotations as stay
 * within tiles that fit the cache, with the channels before and between them. A string's lanes fill
 * a cache line, so a tile need not be copied together.
 */
final class FidelityStage {
  /** A rotation or a channel. */
  interface Step {
    /** Acts on the tile of a base string, which has this index. */
    void run(FidelityKernel kernel, Coefficients rows, double[] gains, int index, long base);
  }

  /** A tile of eight lanes then takes 512 KiB, half of a recent processor's second-level cache. */
  private static final int TILE_BITS = 13;

  /** A tile holds runs of neighbours in memory, which the processor fetches faster. */
  private static final int RUN_BITS = 4;

  /** So many take about a megabyte. */
  static final int MAX_STEPS = 1 << 12;

  private final PauliGroup group;
  private final Subgroup tile;

  /** The bits of an index that tell the tiles apart. */
  private final long[] baseIndices;

  private final List<Step> steps = new ArrayList<>();
  private final int endRotation;
  private final int endChannel;

  /**
   * @param repeats for each channel, how many it stands for; 0 if a later one stands for it
   */
  FidelityStage(
      RewrittenCircuit circuit,
      PauliGroup group,
      int[] repeats,
      int firstRotation,
      int firstChannel,
      int maxChannels) {
    this.group = group;
    List<Rotation> rotations = circuit.rotations();
    int bits = Math.min(TILE_BITS, group.dimension());
    int limit = Math.min(rotations.size(), firstRotation + MAX_STEPS);
    IntPredicate fits = i -> i < limit && circuit.channelsBefore(i) - firstChannel <= maxChannels;
    Subspace run = Subspace.ZERO.completedTo(Math.min(RUN_BITS, bits));
    var axes = run.grownTo(bits, group::axisCoordinates, firstRotation, fits);
    endRotation = axes.end();
    endChannel = Math.min(firstChannel + maxChannels, circuit.channelsBefore(endRotation));
    long[] basis = axes.span().completedTo(group.dimension()).basis();
    tile = new Subgroup(group, Arrays.copyOf(basis, bits));
    baseIndices = Arrays.copyOfRange(basis, bits, basis.length);

    int channel = firstChannel;
    for (int rotation = firstRotation; rotation <= endRotation; rotation++) {
      for (; channel < Math.min(endChannel, circuit.channelsBefore(rotation)); channel++) {
        if (repeats[channel] > 0) {
          steps.add(new SparedStrings(tile, circuit, channel, repeats[channel]));
        }
      }
      if (rotation < endRotation) {
        int axis = (int) group.axisCoordinates(rotation);
        steps.add(new MovedPairs(tile, rotations.get(rotation), axis));
      }
    }
  }

  int tiles() {
    return 1 << baseIndices.length;
  }

  int endRotation() {
    return endRotation;
  }

  int endChannel() {
    return endChannel;
  }

  /** Takes the tile of this number, in the coset of a string, through the stage. */
  void run(FidelityKernel kernel, Coefficients rows, double[] gains, long coset, int number) {
    int index = (int) Subspace.sum(baseIndices, number);
    if (!isZero(rows, index)) {
      long base = coset ^ group.string(index);
      for (Step step : steps) {
        Cancellation.check();
        step.run(kernel, rows, gains, index, base);
      }
    }
  }

  private boolean isZero(Coefficients rows, int index) {
    double[] values = rows.values();
    int[] indices = tile.indices();
    long bits = 0;
    // A sweep with no branch also fetches the tile, and sooner than the steps would.
    for (int lane = 0; lane < rows.width() && bits << 1 == 0; lane++) {
      int member = index;
      for (int step = 1; step <= 1 << tile.rank(); step++) {
        bits |= Double.doubleToRawLongBits(values[rows.at(member) + lane]);
        member ^= indices[Integer.numberOfTrailingZeros(step)];
      }
    }
    return bits << 1 == 0;
  }
}
