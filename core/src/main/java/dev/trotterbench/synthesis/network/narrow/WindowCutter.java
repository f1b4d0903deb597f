package dev.trotterbench.synthesis.network.narrow;

import dev.trotterbench.synthesis.network.moves.Network;
import dev.trotterbench.synthesis.network.moves.NetworkStep;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/** Cuts a network into {@link NetworkWindow}s, from its front to its end. */
final class WindowCutter {
  private final List<NetworkStep> steps;
  private final BitSet taken = new BitSet();

  /** For each qubit, the steps on it that are left, in order. */
  private final List<Deque<Integer>> wires;

  /** For each step, the layers from it to the end. */
  private final int[] tails;

  private int first;

  WindowCutter(Network network) {
    steps = network.steps();
    wires = Stream.<Deque<Integer>>generate(ArrayDeque::new).limit(network.qubits()).toList();
    tails = new int[steps.size()];
    for (int index = steps.size() - 1; index >= 0; index--) {
      NetworkStep step = steps.get(index);
      tails[index] =
          step.duration() + Math.max(layersLeft(step.first()), layersLeft(step.second()));
      for (int side = 0; side < step.width(); side++) {
        wires.get(step.qubit(side)).addFirst(index);
      }
    }
  }

  boolean hasNext() {
    return first < steps.size();
  }

  /** The layers that must follow on a qubit after the windows so far. */
  int layersLeft(int qubit) {
    return wires.get(qubit).isEmpty() ? 0 : tails[wires.get(qubit).getFirst()];
  }

  NetworkWindow next(int widthLimit, int moveLimit) {
    List<Integer> qubits = new ArrayList<>();
    List<NetworkStep> members = new ArrayList<>();
    int moves = 0;
    for (int index = first;
        index >= 0 && moves < moveLimit;
        index = nextThatFits(qubits, widthLimit)) {
      NetworkStep step = steps.get(index);
      taken.set(index);
      moves += step.duration();
      for (int side = 0; side < step.width(); side++) {
        wires.get(step.qubit(side)).removeFirst();
        if (!qubits.contains(step.qubit(side))) {
          qubits.add(step.qubit(side));
        }
      }
      members.add(step.on(qubits.indexOf(step.first()), qubits.indexOf(step.second())));
    }
    first = taken.nextClearBit(first);
    return new NetworkWindow(qubits, new Network(members, Network.noRenaming(qubits.size())));
  }

  /** A step within the qubits if there is one, or else the earliest that adds one; or −1. */
  private int nextThatFits(List<Integer> qubits, int widthLimit) {
    int earliest = -1;
    for (int qubit : qubits) {
      Integer index = wires.get(qubit).peekFirst();
      if (index != null) {
        int other = steps.get(index).first() + steps.get(index).second() - qubit;
        if (index.equals(wires.get(other).peekFirst())) {
          if (qubits.contains(other)) {
            return index;
          }
          earliest = earliest < 0 ? index : Math.min(earliest, index);
        }
      }
    }
    return qubits.size() < widthLimit ? earliest : -1;
  }
}
