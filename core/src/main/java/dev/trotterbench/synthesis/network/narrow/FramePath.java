package dev.trotterbench.synthesis.network.narrow;

import dev.trotterbench.common.Lists;
import dev.trotterbench.synthesis.network.moves.Block;
import dev.trotterbench.synthesis.network.moves.Network;
import dev.trotterbench.synthesis.network.moves.NetworkStep;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A sequence of moves with the frames that it passes, in which some rotations can all be done in an
 * allowed order. Stop t is the frame after t moves. Immutable.
 */
record FramePath(
    List<PackedAxis> axes, boolean ordered, List<CnotMove> moves, List<UnsignedFrame> stops) {
  static FramePath of(
      UnsignedFrame start, List<PackedAxis> axes, boolean ordered, List<CnotMove> moves) {
    List<UnsignedFrame> stops = new ArrayList<>(List.of(start));
    moves.forEach(move -> stops.add(stops.get(stops.size() - 1).after(move)));
    return new FramePath(axes, ordered, moves, stops);
  }

  /** From the identity frame to wherever a network of at most 64 qubits leads. */
  static FramePath of(Network network, boolean ordered) {
    UnsignedFrame start = UnsignedFrame.identity(network.qubits());
    UnsignedFrame frame = start;
    List<PackedAxis> axes = new ArrayList<>();
    List<CnotMove> moves = new ArrayList<>();
    for (NetworkStep step : network.steps()) {
      if (step.isMove()) {
        moves.add(frame.move(step.first(), step.firstLetter(), step.second(), step.secondLetter()));
        frame = frame.after(moves.get(moves.size() - 1));
      } else {
        axes.add(frame.axis(step.first(), step.firstLetter()));
      }
    }
    return of(start, axes, ordered, moves);
  }

  /** The same for a block's network, with the rotations in the block's order. */
  static FramePath of(Block block, Network network) {
    FramePath path = of(network, block.ordered());
    return new FramePath(
        block.axes().stream().map(PackedAxis::of).toList(), path.ordered, path.moves, path.stops);
  }

  /** The moves as a network names them, for a path from the identity frame. */
  List<NetworkStep> steps() {
    UnsignedFrame frame = UnsignedFrame.identity(stop(0).qubits());
    List<NetworkStep> steps = new ArrayList<>();
    for (CnotMove move : moves) {
      int firstLetter = frame.letter(move.onFirst(), move.first());
      int secondLetter = frame.letter(move.onSecond(), move.second());
      steps.add(NetworkStep.move(move.first(), firstLetter, move.second(), secondLetter));
      frame = frame.after(move);
    }
    return steps;
  }

  int length() {
    return moves.size();
  }

  UnsignedFrame stop(int index) {
    return stops.get(index);
  }

  /** The same frames backwards, which serve the product backwards. */
  FramePath reversed() {
    return new FramePath(
        Lists.reversed(axes), ordered, Lists.reversed(moves), Lists.reversed(stops));
  }

  /** For each rotation, the first stop at which it can be done. */
  int[] earliestStops() {
    int[] earliest = new int[axes.size()];
    int[] highestSoFar = new int[axes.size()];
    for (int i = 0; i < earliest.length; i++) {
      PackedAxis axis = axes.get(i);
      int stop = 0;
      for (int j = i - 1; ordered && j >= 0 && highestSoFar[j] > stop; j--) {
        if (earliest[j] > stop && !axis.commutesWith(axes.get(j))) {
          stop = earliest[j];
        }
      }
      if (!stop(stop).isLocal(axis)) {
        do {
          stop++;
        } while (!isLocalAfter(moves.get(stop - 1), stop(stop), axis));
      }
      earliest[i] = stop;
      highestSoFar[i] = Math.max(stop, i == 0 ? 0 : highestSoFar[i - 1]);
    }
    return earliest;
  }

  private static boolean isLocalAfter(CnotMove move, UnsignedFrame frame, PackedAxis axis) {
    return frame.isLocalOn(move.first(), axis) || frame.isLocalOn(move.second(), axis);
  }

  /** The path with only the rotations that can be done at neither of its ends. */
  FramePath withoutLooseRotations() {
    int[] fromStart = earliestStops();
    int[] fromEnd = reversed().earliestStops();
    List<PackedAxis> between =
        IntStream.range(0, axes.size())
            .filter(i -> fromStart[i] > 0 && fromEnd[axes.size() - 1 - i] > 0)
            .mapToObj(axes::get)
            .toList();
    return new FramePath(between, ordered, moves, stops);
  }
}
