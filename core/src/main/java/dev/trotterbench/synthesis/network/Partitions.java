package dev.trotterbench.synthesis.network;

import dev.trotterbench.common.Cancellation;
import dev.trotterbench.common.Lists;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.synthesis.network.moves.Precedence;
import dev.trotterbench.synthesis.schedule.SupportClusters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Lists ways to cut a product of rotations into parts that are searched one by one. One wide part
 * shares the most gates. Narrow parts suit lattices, and single Trotter steps suit long products:
 * both repeat, so that one thorough search serves many, and narrow parts run side by side.
 */
final class Partitions {
  private static final int[] ORDERED_WIDTHS = {2, 12, 32};
  private static final int[] FREE_WIDTHS = {2, 8, 16, 32};

  /** A product on so few qubits is searched whole, unless its order is free. */
  private static final int NARROW = 12;

  /** Up to this mean weight, parts of two qubits are tried at any width. */
  private static final double MOSTLY_PAIRS = 2.5;

  /** A pass takes the product's length times a part's, so longer products get shorter parts. */
  private static final double LENGTHS_AT_EFFORT_ONE = 1e7;

  private static final int SHORTEST_LIMIT = 256;

  private final List<PauliString> axes;
  private final boolean ordered;
  private final int lengthLimit;

  /** There is an axis at least, and none is the identity. */
  Partitions(List<PauliString> axes, boolean ordered, int effort) {
    this.axes = axes;
    this.ordered = ordered;
    double affordable = LENGTHS_AT_EFFORT_ONE * effort * effort / axes.size();
    lengthLimit = (int) Math.max(SHORTEST_LIMIT, Math.min(Precedence.LENGTH_LIMIT, affordable));
  }

  /** The partitions worth trying, the likeliest first. Each is made when it is asked for. */
  List<Supplier<List<ProductPart>>> all() {
    List<Supplier<List<ProductPart>>> partitions = new ArrayList<>();
    int period = ordered ? period() : axes.size();
    if (period <= axes.size() / 2) {
      partitions.add(() -> parts(Lists.pieces(numbers(), period)));
    }
    int width = width();
    double meanWeight = axes.stream().mapToInt(PauliString::weight).average().orElseThrow();
    for (int limit : ordered ? ORDERED_WIDTHS : FREE_WIDTHS) {
      if (isWorthCutting(limit, width, meanWeight)) {
        partitions.add(
            () ->
                parts(
                    ordered
                        ? BlockCutter.cut(axes, limit, lengthLimit)
                        : SupportClusters.of(axes, limit)));
      }
    }
    partitions.add(() -> parts(List.of(numbers())));
    return partitions;
  }

  /**
   * In a product whose strings cover much of its width, narrow parts would share next to nothing.
   */
  private boolean isWorthCutting(int limit, int width, double meanWeight) {
    boolean sparse =
        ordered ? limit > 2 && width > NARROW && 4 * meanWeight <= width : 3 * meanWeight <= width;
    return limit < width && (sparse || (limit == 2 && meanWeight <= MOSTLY_PAIRS));
  }

  private int width() {
    BitSet qubits = new BitSet();
    for (PauliString axis : axes) {
      Cancellation.check();
      Arrays.stream(axis.support()).forEach(qubits::set);
    }
    return qubits.cardinality();
  }

  private List<Integer> numbers() {
    return IntStream.range(0, axes.size()).boxed().toList();
  }

  private List<ProductPart> parts(List<List<Integer>> groups) {
    return groups.stream()
        .flatMap(group -> Lists.pieces(group, evenLength(group.size())).stream())
        .map(members -> new ProductPart(axes, members, ordered))
        .toList();
  }

  private int evenLength(int length) {
    int pieces = (length + lengthLimit - 1) / lengthLimit;
    return (length + pieces - 1) / pieces;
  }

  /** The least shift that maps the axes onto themselves, from Knuth, Morris and Pratt's table. */
  private int period() {
    int[] border = new int[axes.size() + 1];
    border[0] = -1;
    for (int i = 0; i < axes.size(); i++) {
      Cancellation.check();
      int length = border[i];
      while (length >= 0 && !axes.get(length).equals(axes.get(i))) {
        length = border[length];
      }
      border[i + 1] = length + 1;
    }
    return axes.size() - border[axes.size()];
  }
}
