package dev.trotterbench.synthesis.network;

import dev.trotterbench.common.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A sequence of moves with the frames that it passes, in which some rotations can all be done in an
 * allowed order. Stop t is the frame after t moves. Immutable.
 */
record Route(List<Axis> axes, boolean ordered, List<CnotMove> moves, List<UnsignedFrame> stops) {
  static Route of(UnsignedFrame start, List<Axis> axes, boolean ordered, List<CnotMove> moves) {
    List<UnsignedFrame> stops = new ArrayList<>(List.of(start));
    moves.forEach(move -> stops.add(stops.get(stops.size() - 1).after(move)));
    return new Route(axes, ordered, moves, stops);
  }

  /** From the identity frame to wherever a network of at most 64 qubits leads. */
  static Route of(Network network, boolean ordered) {
    UnsignedFrame start = UnsignedFrame.identity(network.qubits());
    UnsignedFrame frame = start;
    List<Axis> axes = new ArrayList<>();
    List<CnotMove> moves = new ArrayList<>();
    for (Step step : network.steps()) {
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
  static Route of(Block block, Network network) {
    Route route = of(network, block.ordered());
    return new Route(
        block.axes().stream().map(Axis::of).toList(), route.ordered, route.moves, route.stops);
  }

  /** The moves as a network names them, for a route from the identity frame. */
  List<Step> steps() {
    UnsignedFrame frame = UnsignedFrame.identity(stop(0).qubits());
    List<Step> steps = new ArrayList<>();
    for (CnotMove move : moves) {
      int firstLetter = frame.letter(move.onFirst(), move.first());
      int secondLetter = frame.letter(move.onSecond(), move.second());
      steps.add(Step.move(move.first(), firstLetter, move.second(), secondLetter));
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
  Route reversed() {
    return new Route(Lists.reversed(axes), ordered, Lists.reversed(moves), Lists.reversed(stops));
  }

  /** For each rotation, the first stop at which it can be done. */
  int[] earliestStops() {
    int[] earliest = new int[axes.size()];
    int[] highestSoFar = new int[axes.size()];
    for (int i = 0; i < earliest.length; i++) {
      Axis axis = axes.get(i);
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

  private static boolean isLocalAfter(CnotMove move, UnsignedFrame frame, Axis axis) {
    return frame.isLocalOn(move.first(), axis) || frame.isLocalOn(move.second(), axis);
  }

  /** The route with only the rotations that can be done at neither of its ends. */
  Route withoutLooseRotations() {
    int[] fromStart = earliestStops();
    int[] fromEnd = reversed().earliestStops();
    List<Axis> between =
        IntStream.range(0, axes.size())
            .filter(i -> fromStart[i] > 0 && fromEnd[axes.size() - 1 - i] > 0)
            .mapToObj(axes::get)
            .toList();
    return new Route(between, ordered, moves, stops);
  }
}
