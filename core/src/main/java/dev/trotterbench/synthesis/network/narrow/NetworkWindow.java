package dev.trotterbench.synthesis.network.narrow;

import dev.trotterbench.synthesis.network.moves.Network;
import dev.trotterbench.synthesis.network.moves.NetworkStep;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A few neighbouring steps of a network, on a few qubits, that can be replaced as one.
 *
 * @param qubits the whole's number for each of the window's qubits
 * @param network the steps on the window's qubits. They need not bring the frame back
 */
record NetworkWindow(List<Integer> qubits, Network network) {
  /** What takes the steps' place if another path is followed. */
  Network replacement(FramePath old, List<CnotMove> moves) {
    FramePath path = FramePath.of(old.stop(0), old.axes(), old.ordered(), moves);
    List<Integer> rotations = network.rotations();
    int[] stops = path.earliestStops();
    List<NetworkStep> newMoves = path.steps();
    List<NetworkStep> replaced = new ArrayList<>();
    int moved = 0;
    for (int turn :
        IntStream.range(0, stops.length)
            .boxed()
            .sorted(Comparator.comparingInt(i -> stops[i]))
            .toList()) {
      replaced.addAll(newMoves.subList(moved, stops[turn]));
      moved = stops[turn];
      PackedAxis axis = path.axes().get(turn);
      int qubit = Long.numberOfTrailingZeros(path.stop(moved).support(axis));
      replaced.add(
          NetworkStep.turn(qubit, path.stop(moved).letter(axis, qubit), rotations.get(turn)));
    }
    replaced.addAll(newMoves.subList(moved, newMoves.size()));
    int[] renaming = new int[4 * qubits.size()];
    for (int at = 0; at < renaming.length; at++) {
      PackedAxis axis = old.stop(old.length()).axis(at / 4, at % 4);
      renaming[at] = path.stop(path.length()).letter(axis, at / 4);
    }
    return new Network(replaced, renaming);
  }
}
