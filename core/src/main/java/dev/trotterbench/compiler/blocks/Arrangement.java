package dev.trotterbench.compiler.blocks;

import static dev.trotterbench.compiler.blocks.AxisRotation.X;
import static dev.trotterbench.compiler.blocks.AxisRotation.Y;
import static dev.trotterbench.compiler.blocks.AxisRotation.Z;

import dev.trotterbench.circuit.Gate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One way to fit a {@link Core} to a block. The three axes can be renamed, their signs changed and
 * π added to an angle, all of which the one-qubit gates on either side make up for. Of these ways
 * the one is taken that leaves most of those gates diagonal.
 *
 * @param order the block's axis that each of the core's axes stands for
 * @param signs of the core's axes, for each qubit
 * @param shifts a bit for each of the axes x and y whose angle is moved by π
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record Arrangement(Core core, int[] order, int[][] signs, int shifts) {
  private static final int[] SAME = {X, Y, Z};

  /** The even permutations, and then the odd ones. */
  private static final int[][] ORDERS = {
    SAME, {Y, Z, X}, {Z, X, Y}, {Y, X, Z}, {X, Z, Y}, {Z, Y, X}
  };

  /** By the permutation's parity, the signs that make it a rotation. */
  private static final int[][][] SIGNS = {
    {{1, 1, 1}, {-1, -1, 1}, {1, -1, -1}, {-1, 1, -1}},
    {{-1, 1, 1}, {1, -1, 1}, {1, 1, -1}, {-1, -1, -1}}
  };

  private static final int PULSE = 6;

  /** By qubit. A pulse after the block counts for less, since the next block may yet spare it. */
  private static final int[] PULSE_AFTER = {4, 3};

  private static final Map<Core, Ends> ENDS =
      Stream.of(Core.values())
          .collect(Collectors.toMap(core -> core, core -> Ends.of(core.example(), 0, 1)));

  /** A core's gates, with the one-qubit gates at both ends as a matrix for each qubit. */
  private record Ends(List<AxisRotation> opening, List<Gate> inner, List<AxisRotation> closing) {
    static Ends of(List<Gate> gates, int one, int other) {
      int from = 0;
      int to = gates.size();
      while (from < to && !gates.get(from).isOnTwoQubits()) {
        from++;
      }
      while (from < to && !gates.get(to - 1).isOnTwoQubits()) {
        to--;
      }
      List<Gate> opening = gates.subList(0, from);
      List<Gate> closing = gates.subList(to, gates.size());
      return new Ends(
          List.of(AxisRotation.of(opening, one), AxisRotation.of(opening, other)),
          gates.subList(from, to),
          List.of(AxisRotation.of(closing, one), AxisRotation.of(closing, other)));
    }
  }

  /** The block's gates around the best of the cores. */
  static List<Gate> best(List<Core> cores, Kak.Parts parts, PairBlock block) {
    @Nullable Arrangement best = null;
    int least = Integer.MAX_VALUE;
    for (Core core : cores) {
      for (int order = 0; order < ORDERS.length; order++) {
        int[][] signs = SIGNS[order / 3];
        for (int choice = 0; choice < 64 && least > 0; choice++) {
          Arrangement next =
              new Arrangement(
                  core,
                  ORDERS[order],
                  new int[][] {signs[choice & 3], signs[choice >> 2 & 3]},
                  choice >> 4);
          int cost = next.cost(parts, least);
          if (cost < least) {
            least = cost;
            best = next;
          }
        }
      }
    }
    return Objects.requireNonNull(best).gates(parts, block);
  }

  /** Its weighted pulses, or {@code bound} if the core cannot make its angles. */
  private int cost(Kak.Parts parts, int bound) {
    double a = angle(X, parts);
    double b = angle(Y, parts);
    if (!core.makes(a, b, angle(Z, parts))) {
      return bound;
    }
    Ends ends = Objects.requireNonNull(ENDS.get(core));
    int cost = PULSE * core.avoidablePulses(a, b);
    for (int side = 0; side < 2; side++) {
      // A run is diagonal if it leaves the axis z where it is.
      double keptBefore = 0;
      double keptAfter = 0;
      for (int axis = X; axis <= Z; axis++) {
        keptBefore +=
            ends.opening.get(side).get(Z, axis)
                * signs[side][axis]
                * parts.before().get(side).get(order[axis], Z);
        keptAfter +=
            parts.after().get(side).get(Z, order[axis])
                * signAfter(side, axis)
                * ends.closing.get(side).get(axis, Z);
      }
      cost += AxisRotation.isZero(1 - keptBefore) ? 0 : PULSE;
      cost += AxisRotation.isZero(1 - keptAfter) ? 0 : PULSE_AFTER[side];
    }
    return cost;
  }

  private double angle(int axis, Kak.Parts parts) {
    double angle = signs[0][axis] * signs[1][axis] * parts.angles()[order[axis]];
    return (shifts >> axis & 1) == 0 ? angle : angle - Math.copySign(Math.PI, angle);
  }

  /** A turn by π about XX is an X on each qubit, which negates the two other axes. */
  private int signAfter(int side, int axis) {
    return Integer.bitCount(shifts & ~(1 << axis)) == 1 ? -signs[side][axis] : signs[side][axis];
  }

  private List<Gate> gates(Kak.Parts parts, PairBlock block) {
    int[] qubits = {block.one(), block.other()};
    Ends ends =
        Ends.of(
            core.gates(angle(X, parts), angle(Y, parts), angle(Z, parts), qubits[0], qubits[1]),
            qubits[0],
            qubits[1]);
    List<Gate> gates = new ArrayList<>();
    List<Gate> last = new ArrayList<>(ends.inner);
    for (int side = 0; side < 2; side++) {
      AxisRotation before = parts.before().get(side).part(order, SAME);
      AxisRotation after = parts.after().get(side).part(SAME, order);
      for (int axis = X; axis <= Z; axis++) {
        before.scaleRow(axis, signs[side][axis]);
        after.scaleColumn(axis, signAfter(side, axis));
      }
      if (core == Core.NOTHING) {
        gates.addAll(OneQubitGates.of(after.times(before), qubits[side]));
      } else {
        gates.addAll(OneQubitGates.of(ends.opening.get(side).times(before), qubits[side]));
        last.addAll(OneQubitGates.of(after.times(ends.closing.get(side)), qubits[side]));
      }
    }
    gates.addAll(last);
    return gates;
  }
}
