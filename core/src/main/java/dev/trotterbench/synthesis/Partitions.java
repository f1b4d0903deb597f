package dev.trotterbench.synthesis;

import dev.trotterbench.pauli.PauliRotation;
import dev.trotterbench.pauli.PauliString;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/** Ways to cut a product into blocks whose product, in order, is the same. */
final class Partitions {
  /** How many rotations a block may pass over in search of its own. */
  private static final int LOOKAHEAD = 2048;

  private static final int NARROW_WIDTH = 12;

  private Partitions() {}

  /**
   * The partitions worth trying. Wide blocks share the most gates. Narrow ones suit lattices, and
   * single steps suit long products: both repeat, so that one thorough search serves many.
   */
  static List<List<Block>> of(List<PauliRotation> rotations) {
    List<List<Block>> partitions = new ArrayList<>();
    int width = new Block(rotations).width();
    double meanWeight =
        rotations.stream().mapToInt(rotation -> rotation.axis().weight()).average().orElse(0);
    if (width > 2 && rotations.stream().allMatch(rotation -> rotation.axis().weight() <= 2)) {
      partitions.add(byWidth(rotations, 2));
    }
    if (width > NARROW_WIDTH && meanWeight <= NARROW_WIDTH / 4.0) {
      partitions.add(byWidth(rotations, NARROW_WIDTH));
    }
    int period = period(rotations);
    if (period <= rotations.size() / 2) {
      partitions.add(
          pieces(rotations, period).stream()
              .flatMap(step -> byWidth(step, Block.QUBIT_LIMIT).stream())
              .toList());
    }
    partitions.add(byWidth(rotations, Block.QUBIT_LIMIT));
    return partitions;
  }

  /** The least shift that maps the axes onto themselves, from Knuth, Morris and Pratt's table. */
  private static int period(List<PauliRotation> rotations) {
    int[] border = new int[rotations.size() + 1];
    border[0] = -1;
    for (int i = 0; i < rotations.size(); i++) {
      int length = border[i];
      while (length >= 0 && !rotations.get(length).axis().equals(rotations.get(i).axis())) {
        length = border[length];
      }
      border[i + 1] = length + 1;
    }
    return rotations.size() - border[rotations.size()];
  }

  private static List<List<PauliRotation>> pieces(List<PauliRotation> rotations, int length) {
    List<List<PauliRotation>> pieces = new ArrayList<>();
    for (int from = 0; from < rotations.size(); from += length) {
      pieces.add(rotations.subList(from, Math.min(rotations.size(), from + length)));
    }
    return pieces;
  }

  /** Keeps a greedy pass, which takes time in proportion to length × width³, within seconds. */
  private static int lengthLimit(int width) {
    long cube = (long) width * width * width;
    return (int) Math.min(4096, (1L << 26) / Math.max(1, cube));
  }

  /** Blocks of at most that many qubits; a rotation that is wider still is a block by itself. */
  private static List<Block> byWidth(List<PauliRotation> rotations, int widthLimit) {
    int width = new Block(rotations).width();
    if (width <= widthLimit) {
      return pieces(rotations, lengthLimit(width)).stream().map(Block::new).toList();
    }
    Deque<PauliRotation> remaining = new ArrayDeque<>(rotations);
    List<Block> blocks = new ArrayList<>();
    while (!remaining.isEmpty()) {
      blocks.add(takeBlock(remaining, widthLimit));
    }
    return blocks;
  }

  /**
   * Takes the first rotation, and each later one that shares a qubit with the block, fits in it,
   * and agrees letter by letter with all that it would pass.
   */
  private static Block takeBlock(Deque<PauliRotation> remaining, int widthLimit) {
    List<PauliRotation> taken = new ArrayList<>(List.of(remaining.removeFirst()));
    PauliString first = taken.get(0).axis();
    BitSet qubits = new BitSet();
    Arrays.stream(first.support()).forEach(qubits::set);
    Deque<PauliRotation> passed = new ArrayDeque<>();
    // For each qubit, the set of letters that the passed rotations have on it.
    byte[] passedLetters = new byte[first.qubits()];
    while (!remaining.isEmpty()
        && passed.size() < LOOKAHEAD
        && taken.size() < lengthLimit(qubits.cardinality())) {
      PauliRotation next = remaining.removeFirst();
      int[] support = next.axis().support();
      int added = 0;
      int clashes = 0;
      for (int qubit : support) {
        added += qubits.get(qubit) ? 0 : 1;
        clashes |= passedLetters[qubit] & ~letterBit(next, qubit);
      }
      if (clashes == 0 && added < support.length && qubits.cardinality() + added <= widthLimit) {
        taken.add(next);
        Arrays.stream(support).forEach(qubits::set);
      } else {
        passed.addLast(next);
        for (int qubit : support) {
          passedLetters[qubit] |= letterBit(next, qubit);
        }
      }
    }
    passed.descendingIterator().forEachRemaining(remaining::addFirst);
    return new Block(taken);
  }

  private static byte letterBit(PauliRotation rotation, int qubit) {
    return switch (rotation.axis().at(qubit)) {
      case I -> 0;
      case X -> 1;
      case Y -> 2;
      case Z -> 4;
    };
  }
}
