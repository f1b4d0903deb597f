package dev.trotterbench.compiler.routing.network;

import dev.trotterbench.device.CouplingGraph;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.synthesis.network.moves.Letters;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Pauli strings without their signs, as the moves so far have changed them, each with its {@link
 * TreeCost}. The first rows are the frame: rows 2q and 2q + 1 are what X and Z on the logical qubit
 * q have become. The others are rotations in view. A move takes time only for the rows that have a
 * letter on its qubits.
 */
final class PauliRows {
  private static final long LOW_BITS = 0x5555555555555555L;
  private static final int LETTERS_PER_WORD = 32;

  /** Past this many letters, judging every edge of a row for each move would take too long. */
  private static final int HEAVY = 32;

  /** Takes the two qubits of an edge, the lower first, and says whether it found a move there. */
  interface EdgeVisitor {
    boolean visit(int first, int second);
  }

  private final CouplingGraph graph;
  private final TreeCost trees;
  private final int frameRows;
  private final int words;
  private final long[] letters;
  private final long[] keys;
  private final int[] costs;
  private final int[] weights;

  /** For each qubit, the set of rows that have a letter on it. */
  private final long[][] touching;

  private final BitSet used = new BitSet();
  private final int[] members;
  private final int[] visited;
  private final int[] found;

  /** The layout gives the place of each logical qubit, and fills the terrain. */
  PauliRows(Terrain terrain, int[] layout, int rotations) {
    graph = terrain.graph;
    trees = terrain.trees;
    frameRows = 2 * layout.length;
    words = (layout.length + LETTERS_PER_WORD - 1) / LETTERS_PER_WORD;
    int capacity = frameRows + rotations;
    letters = new long[capacity * words];
    keys = new long[capacity];
    costs = new int[capacity];
    weights = new int[capacity];
    touching = new long[layout.length][capacity / Long.SIZE + 1];
    members = new int[layout.length];
    visited = new int[layout.length];
    found = new int[capacity];
    used.set(0, frameRows);
    for (int row = 0; row < frameRows; row++) {
      multiply(row, layout[row / 2], row % 2 == 0 ? Letters.X : Letters.Z);
      toggle(row, layout[row / 2]);
    }
  }

  int frameRows() {
    return frameRows;
  }

  int capacity() {
    return costs.length;
  }

  int cost(int row) {
    return costs[row];
  }

  /** Brings a string on logical qubits into view, and returns its row. */
  int add(PauliString axis) {
    int row = used.nextClearBit(frameRows);
    used.set(row);
    for (int word = 0; word < axis.words(); word++) {
      multiplyByFrame(row, axis.xWord(word), 2 * Long.SIZE * word);
      multiplyByFrame(row, axis.zWord(word), 2 * Long.SIZE * word + 1);
    }
    int size = support(row, members);
    for (int i = 0; i < size; i++) {
      toggle(row, members[i]);
    }
    costs[row] = trees.compute(keys[row], members, size);
    return row;
  }

  /** Takes away a row that has one letter, and returns the qubit of that. */
  int remove(int row) {
    int qubit = firstQubit(row);
    toggle(row, qubit);
    Arrays.fill(letters, row * words, (row + 1) * words, 0);
    used.clear(row);
    return qubit;
  }

  int firstQubit(int row) {
    support(row, members);
    return members[0];
  }

  /** Lists the qubits on which a row has a letter, and returns their number. */
  int support(int row, int[] into) {
    int size = 0;
    for (int word = 0; word < words; word++) {
      long both = letters[row * words + word];
      for (long rest = (both | both >>> 1) & LOW_BITS; rest != 0; rest &= rest - 1) {
        into[size++] = word * LETTERS_PER_WORD + Long.numberOfTrailingZeros(rest) / 2;
      }
    }
    return size;
  }

  /** Visits the edges where the row has a letter; of a heavy row, only until a move is found. */
  void forEachEdgeAt(int row, EdgeVisitor visitor) {
    int size = support(row, visited);
    boolean hasMove = false;
    for (int i = 0; i < size && !(hasMove && size > HEAVY); i++) {
      int qubit = visited[i];
      for (int other : graph.neighbours(qubit)) {
        if (qubit < other || letter(row, other) == 0) {
          hasMove |= visitor.visit(Math.min(qubit, other), Math.max(qubit, other));
        }
      }
    }
  }

  int pair(int row, int first, int second) {
    return letter(row, first) << 2 | letter(row, second);
  }

  /** Lists the rows from some row on that have a letter on either qubit; returns their number. */
  int touching(int first, int second, int fromRow, int[] into) {
    int size = 0;
    int end = (used.length() + Long.SIZE - 1) / Long.SIZE;
    long mask = -1L << fromRow;
    for (int word = fromRow / Long.SIZE; word < end; word++, mask = -1) {
      long rest = (touching[first][word] | touching[second][word]) & mask;
      for (; rest != 0; rest &= rest - 1) {
        into[size++] = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
      }
    }
    return size;
  }

  /** Whether some row of the frame has a letter on both qubits. */
  boolean areEntangled(int first, int second) {
    for (int word = 0; word * Long.SIZE < frameRows; word++) {
      long both = touching[first][word] & touching[second][word];
      if (both != 0) {
        return word * Long.SIZE + Long.numberOfTrailingZeros(both) < frameRows;
      }
    }
    return false;
  }

  /** Whether one logical qubit lies on this qubit alone. */
  boolean holdsWholeQubit(int qubit) {
    touching(qubit, qubit, 0, found);
    // Two rows of the frame at least have a letter on any qubit, and they come first.
    return costs[found[0]] == 0 && costs[found[0] ^ 1] == 0;
  }

  /** The cost if the row came to, or left, those of two qubits that the bits of a shape name. */
  int costIfToggled(int row, int first, int second, int shape) {
    long key =
        keys[row]
            ^ ((shape & EdgeMoves.ON_FIRST) == 0 ? 0 : trees.key(first))
            ^ ((shape & EdgeMoves.ON_SECOND) == 0 ? 0 : trees.key(second));
    int cost = trees.recall(key);
    if (cost == TreeCost.UNKNOWN && weights[row] > 2 && costs[row] == weights[row] - 1) {
      cost = costAtRim(row, first, second, shape);
    }
    return cost != TreeCost.UNKNOWN ? cost : computeToggled(row, first, second, shape, key);
  }

  /** Returns the number of rows that it has looked at. */
  int apply(int first, int second, int move) {
    int size = touching(first, second, 0, found);
    for (int i = 0; i < size; i++) {
      int row = found[i];
      int pair = pair(row, first, second);
      int toggled = EdgeMoves.shape(pair) ^ EdgeMoves.shapeAfter(move, pair);
      if (toggled != 0) {
        costs[row] = costIfToggled(row, first, second, toggled);
      }
      int change = pair ^ EdgeMoves.image(move, pair);
      multiply(row, first, change >> 2);
      multiply(row, second, change & 3);
      if ((toggled & EdgeMoves.ON_FIRST) != 0) {
        toggle(row, first);
      }
      if ((toggled & EdgeMoves.ON_SECOND) != 0) {
        toggle(row, second);
      }
    }
    return size;
  }

  /** A row without gaps that changes only at its rim needs no new tree. */
  private int costAtRim(int row, int first, int second, int shape) {
    int before = EdgeMoves.shape(pair(row, first, second));
    int lost = before & shape;
    if (lost == 0) {
      return costs[row] + 1;
    }
    if (lettersAround(row, lost == EdgeMoves.ON_FIRST ? first : second) > 1) {
      return TreeCost.UNKNOWN;
    }
    if (before == EdgeMoves.ON_BOTH) {
      return costs[row] - 1;
    }
    boolean staysJoined = lettersAround(row, lost == EdgeMoves.ON_FIRST ? second : first) > 1;
    return costs[row] + (staysJoined ? 0 : 2);
  }

  private int lettersAround(int row, int qubit) {
    int count = 0;
    for (int other : graph.neighbours(qubit)) {
      count += letter(row, other) == 0 ? 0 : 1;
    }
    return count;
  }

  private int computeToggled(int row, int first, int second, int shape, long key) {
    int size = support(row, members);
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (members[i] != first && members[i] != second) {
        members[kept++] = members[i];
      }
    }
    int after = EdgeMoves.shape(pair(row, first, second)) ^ shape;
    if ((after & EdgeMoves.ON_FIRST) != 0) {
      members[kept++] = first;
    }
    if ((after & EdgeMoves.ON_SECOND) != 0) {
      members[kept++] = second;
    }
    // Ties between trees of one length do not change the cost, so the order does not matter.
    return trees.compute(key, members, kept);
  }

  private void multiplyByFrame(int row, long logicalQubits, int firstFrameRow) {
    for (long rest = logicalQubits; rest != 0; rest &= rest - 1) {
      int factor = firstFrameRow + 2 * Long.numberOfTrailingZeros(rest);
      for (int word = 0; word < words; word++) {
        letters[row * words + word] ^= letters[factor * words + word];
      }
    }
  }

  private int letter(int row, int qubit) {
    return (int) (letters[row * words + (qubit >> 5)] >>> (2 * qubit)) & 3;
  }

  private void multiply(int row, int qubit, int letter) {
    letters[row * words + (qubit >> 5)] ^= (long) letter << (2 * qubit);
  }

  private void toggle(int row, int qubit) {
    touching[qubit][row >> 6] ^= 1L << row;
    keys[row] ^= trees.key(qubit);
    weights[row] += (touching[qubit][row >> 6] >>> row & 1) == 0 ? -1 : 1;
  }
}
