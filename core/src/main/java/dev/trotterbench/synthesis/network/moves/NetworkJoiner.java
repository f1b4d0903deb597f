package dev.trotterbench.synthesis.network.moves;

import dev.trotterbench.common.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts networks one after another. Two equal moves cancel if all between them commute. */
public final class NetworkJoiner {
  /** How many steps on one qubit a move may pass to meet its equal. */
  private static final int REACH = 32;

  private final List<NetworkStep> steps = new ArrayList<>();
  private final BitSet cancelled = new BitSet();
  private final int[] renaming;

  /** For each qubit, the indices of the live steps on it, ascending. */
  private final List<List<Integer>> wires;

  public NetworkJoiner(int qubits) {
    renaming = Network.noRenaming(qubits);
    wires = Stream.<List<Integer>>generate(ArrayList::new).limit(qubits).toList();
  }

  /**
   * Appends a network on some of the qubits.
   *
   * @param qubits gives the whole's number for each of the network's qubits
   * @param rotations likewise for its rotations; −1 leaves one out
   */
  public void add(Network network, IntUnaryOperator qubits, IntUnaryOperator rotations) {
    for (NetworkStep step : network.steps()) {
      int first = qubits.applyAsInt(step.first());
      if (step.isMove()) {
        add(step.on(first, qubits.applyAsInt(step.second())));
      } else if (rotations.applyAsInt(step.rotation()) >= 0) {
        add(NetworkStep.turn(first, step.firstLetter(), rotations.applyAsInt(step.rotation())));
      }
    }
    for (int qubit = 0; qubit < network.qubits(); qubit++) {
      int at = 4 * qubits.applyAsInt(qubit);
      int[] before = Arrays.copyOfRange(renaming, at, at + 4);
      for (int letter = 1; letter < 4; letter++) {
        renaming[at + letter] = before[network.renamed(qubit, letter)];
      }
    }
  }

  /** Adds a step that is written in the first frame's letters. */
  public void add(NetworkStep original) {
    Cancellation.check();
    NetworkStep step = original.renamed(renaming);
    int onFirst = step.isMove() ? reachableEqual(step, 0) : -1;
    int onSecond = onFirst < 0 ? -1 : reachableEqual(step, 1);
    if (onSecond >= 0) {
      cancelled.set(wires.get(step.first()).remove(onFirst));
      wires.get(step.second()).remove(onSecond);
      return;
    }
    for (int side = 0; side < step.width(); side++) {
      wires.get(step.qubit(side)).add(steps.size());
    }
    steps.add(step);
  }

  public Network network() {
    List<NetworkStep> live =
        IntStream.range(0, steps.size())
            .filter(index -> !cancelled.get(index))
            .mapToObj(steps::get)
            .toList();
    return new Network(live, renaming.clone());
  }

  /** The place on one of its wires of the latest equal that a move can go back to, or −1. */
  private int reachableEqual(NetworkStep move, int side) {
    int qubit = move.qubit(side);
    List<Integer> wire = wires.get(qubit);
    for (int place = wire.size() - 1; place >= Math.max(0, wire.size() - REACH); place--) {
      NetworkStep earlier = steps.get(wire.get(place));
      if (earlier.equals(move)) {
        return place;
      }
      if (earlier.keptLetter(earlier.first() == qubit ? 0 : 1) != move.keptLetter(side)) {
        break;
      }
    }
    return -1;
  }
}
