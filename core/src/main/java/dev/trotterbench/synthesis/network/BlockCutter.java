package dev.trotterbench.synthesis.network;

import dev.trotterbench.common.Cancellation;
import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.pauli.PauliString;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/**
 * Cuts an ordered product into connected blocks of few qubits. A block starts with the first
 * rotation left, and grows by the earliest one that shares a qubit with it, fits in it, and agrees
 * letter by letter with all the rotations that it would pass. Linear in the product's length.
 */
final class BlockCutter {
  /** How many rotations on one qubit a rotation may pass. */
  private static final int REACH = 16;

  private final List<PauliString> axes;
  private final int widthLimit;
  private final int lengthLimit;
  private final int[][] supports;
  private final BitSet taken = new BitSet();
  private final List<List<Integer>> blocks = new ArrayList<>();

  /** For each qubit, the rotations on it that no block has yet, in order. */
  private final List<Deque<Integer>> queues;

  private BlockCutter(List<PauliString> axes, int widthLimit, int lengthLimit) {
    this.axes = axes;
    this.widthLimit = widthLimit;
    this.lengthLimit = lengthLimit;
    supports = axes.stream().map(PauliString::support).toArray(int[][]::new);
    queues = Stream.<Deque<Integer>>generate(ArrayDeque::new).limit(axes.get(0).qubits()).toList();
    for (int rotation = 0; rotation < supports.length; rotation++) {
      Cancellation.check();
      for (int qubit : supports[rotation]) {
        queues.get(qubit).add(rotation);
      }
    }
  }

  /**
   * The numbers of each block's rotations. A rotation that is wider than the limit shares a block
   * only with others like it.
   */
  static List<List<Integer>> cut(List<PauliString> axes, int widthLimit, int lengthLimit) {
    BlockCutter cutter = new BlockCutter(axes, widthLimit, lengthLimit);
    for (int first = 0; first < axes.size(); first = cutter.taken.nextClearBit(first)) {
      cutter.growFrom(first);
    }
    return cutter.blocks;
  }

  private void growFrom(int first) {
    List<Integer> members = new ArrayList<>();
    BitSet qubits = new BitSet();
    int next = first;
    do {
      Cancellation.check();
      members.add(next);
      taken.set(next);
      for (int qubit : supports[next]) {
        qubits.set(qubit);
        queues.get(qubit).removeFirstOccurrence(next);
      }
      next = supports[first].length == 1 ? axes.size() : earliestThatFits(qubits);
    } while (next < axes.size() && members.size() < lengthLimit);
    addWithoutLooseEnds(members);
  }

  /** A last rotation of one letter needs no CNOT, and would keep the block from passing others. */
  private void addWithoutLooseEnds(List<Integer> members) {
    Deque<Integer> core = new ArrayDeque<>();
    Deque<Integer> loose = new ArrayDeque<>();
    BitSet busyLater = new BitSet();
    for (int i = members.size() - 1; i >= 0; i--) {
      int[] support = supports[members.get(i)];
      if (support.length == 1 && !busyLater.get(support[0])) {
        loose.addFirst(members.get(i));
      } else {
        core.addFirst(members.get(i));
        Arrays.stream(support).forEach(busyLater::set);
      }
    }
    if (!core.isEmpty()) {
      blocks.add(List.copyOf(core));
    }
    loose.forEach(rotation -> blocks.add(List.of(rotation)));
  }

  /** The number of rotations if there is none. */
  private int earliestThatFits(BitSet qubits) {
    int earliest = axes.size();
    for (int qubit = qubits.nextSetBit(0); qubit >= 0; qubit = qubits.nextSetBit(qubit + 1)) {
      for (int rotation : queues.get(qubit)) {
        if (rotation >= earliest || !canLead(rotation, qubit)) {
          break;
        }
        earliest = fits(rotation, qubits) ? rotation : earliest;
      }
    }
    return earliest;
  }

  private boolean fits(int rotation, BitSet qubits) {
    int width = qubits.cardinality();
    int weight = supports[rotation].length;
    if (width > widthLimit && 2 * weight < width) {
      return false;
    }
    int room = width > widthLimit ? weight / 4 : widthLimit - width;
    for (int qubit : supports[rotation]) {
      room -= qubits.get(qubit) ? 0 : 1;
      if (room < 0 || !canLead(rotation, qubit)) {
        return false;
      }
    }
    return true;
  }

  /** Whether the few rotations before this one on the qubit all have its letter there. */
  private boolean canLead(int rotation, int qubit) {
    Pauli letter = axes.get(rotation).at(qubit);
    int passed = 0;
    for (int earlier : queues.get(qubit)) {
      if (earlier == rotation) {
        return true;
      }
      if (++passed > REACH || axes.get(earlier).at(qubit) != letter) {
        break;
      }
    }
    return false;
  }
}
