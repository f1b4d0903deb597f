package dev.trotterbench.synthesis.network.wide;

import dev.trotterbench.common.Cancellation;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.synthesis.network.moves.Block;
import dev.trotterbench.synthesis.network.moves.Hashing;
import dev.trotterbench.synthesis.network.moves.Letters;
import dev.trotterbench.synthesis.network.moves.Network;
import dev.trotterbench.synthesis.network.moves.NetworkStep;
import dev.trotterbench.synthesis.network.moves.Precedence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Tracks what a block's Pauli strings become as moves are made, at any width and without signs.
 * Each string is a row. Each qubit has two columns of bits, so a move treats 64 rows at once.
 *
 * <p>After the rotations come the frame's rows: X, Z and Y of each qubit, which must be back on
 * that qubit, their home, at the end. A row's <em>weight</em> is the number of qubits that are
 * amiss in it. Those are the qubits with a letter, except that a home is amiss if it has none.
 */
public final class Tableau {
  final int qubits;
  final int rotationWords;
  final int words;

  /** By qubit and word of rows. */
  final long[][] x;

  final long[][] z;

  /** The rotations that are not yet done. */
  final long[] pending;

  final int[] weight;

  /** How many pending rotations must go before each. */
  final int[] waits;

  /** For each row, the latest layer with a move on one of its letters. */
  final int[] busyUntil;

  /** For each qubit, the layer of its last move. */
  final int[] clock;

  /** Empty if the order is free. */
  private final long[][] followers;

  private final int qubitWords;

  /** The qubits that are amiss, row by row. */
  private final long[] amiss;

  /** A random row's worth of bits for each column, which moves change as they do the columns. */
  private final long[] fingerprints;

  /** The rotations that the last move completed, in an allowed order. */
  private final int[] completed;

  private int completedCount;
  private int remaining;
  private int depth;
  private long hash;

  /** The rows in the identity frame, in which some rotations may be done at once. */
  public Tableau(Block block) {
    this(
        block.width(),
        block.axes().size(),
        block.ordered() ? Precedence.followers(block.axes()) : new long[0][]);
    List<PauliString> axes = block.axes();
    remaining = axes.size();
    for (int row = 0; row < remaining; row++) {
      Cancellation.check();
      pending[row >> 6] |= 1L << row;
      for (int qubit : axes.get(row).support()) {
        write(row, qubit, Letters.code(axes.get(row).at(qubit)));
        toggle(row, qubit);
      }
      changeWaits(row, 1);
    }
    for (int qubit = 0; qubit < qubits; qubit++) {
      for (int letter = 1; letter < 4; letter++) {
        write(frameRow(qubit, letter), qubit, letter);
      }
    }
    Arrays.setAll(fingerprints, column -> Hashing.mix(-1L - column));
    for (int row = 0; row < axes.size(); row++) {
      completeIfReady(row);
    }
    releaseFollowers();
  }

  private Tableau(int qubits, int rotations, long[][] followers) {
    this.qubits = qubits;
    this.followers = followers;
    rotationWords = (rotations + 63) / 64;
    words = rotationWords + (4 * qubits + 63) / 64;
    qubitWords = (qubits + 63) / 64;
    x = new long[qubits][words];
    z = new long[qubits][words];
    pending = new long[rotationWords];
    weight = new int[64 * rotationWords + 4 * qubits];
    busyUntil = new int[weight.length];
    amiss = new long[weight.length * qubitWords];
    waits = new int[rotations];
    completed = new int[rotations];
    clock = new int[qubits];
    fingerprints = new long[2 * qubits];
  }

  /** A tableau of the same shape, to {@link #copyFrom} others. */
  Tableau blank() {
    return new Tableau(qubits, waits.length, followers);
  }

  Tableau copyFrom(Tableau other) {
    for (int qubit = 0; qubit < qubits; qubit++) {
      System.arraycopy(other.x[qubit], 0, x[qubit], 0, words);
      System.arraycopy(other.z[qubit], 0, z[qubit], 0, words);
    }
    System.arraycopy(other.pending, 0, pending, 0, pending.length);
    System.arraycopy(other.weight, 0, weight, 0, weight.length);
    System.arraycopy(other.busyUntil, 0, busyUntil, 0, busyUntil.length);
    System.arraycopy(other.amiss, 0, amiss, 0, amiss.length);
    System.arraycopy(other.waits, 0, waits, 0, followers.length);
    System.arraycopy(other.clock, 0, clock, 0, qubits);
    System.arraycopy(other.fingerprints, 0, fingerprints, 0, fingerprints.length);
    remaining = other.remaining;
    depth = other.depth;
    hash = other.hash;
    return this;
  }

  /** About the number of words that a copy moves. */
  int size() {
    return 2 * qubits * (words + 8) + amiss.length + 2 * weight.length;
  }

  int remaining() {
    return remaining;
  }

  int depth() {
    return depth;
  }

  int frameRow(int qubit, int letter) {
    return 64 * rotationWords + 4 * qubit + letter;
  }

  /** The qubit to which a row belongs; negative for a rotation. */
  int home(int row) {
    return (row - 64 * rotationWords) >> 2;
  }

  int letter(int row, int qubit) {
    return (int) (x[qubit][row >> 6] >>> row & 1) | (int) (z[qubit][row >> 6] >>> row & 1) << 1;
  }

  /** Lists the qubits other than its home on which a row has a letter, and counts them. */
  int listSupport(int row, int[] into) {
    int count = 0;
    for (int word = 0; word < qubitWords; word++) {
      for (long rest = amiss[row * qubitWords + word]; rest != 0; rest &= rest - 1) {
        into[count] = 64 * word + Long.numberOfTrailingZeros(rest);
        count += into[count] == home(row) ? 0 : 1;
      }
    }
    return count;
  }

  /** The weight of a qubit's three rows, which is 0 once it is restored. */
  int displacement(int qubit) {
    int row = frameRow(qubit, 0);
    return weight[row + 1] + weight[row + 2] + weight[row + 3];
  }

  boolean isFinished() {
    for (int qubit = 0; qubit < qubits && remaining == 0; qubit++) {
      if (displacement(qubit) > 0) {
        return false;
      }
    }
    return remaining == 0;
  }

  /** The moves, which must finish this tableau, with each turn as early as it can be. */
  public Network network(List<NetworkStep> moves) {
    List<NetworkStep> steps = new ArrayList<>();
    addTurns(steps);
    Tableau tableau = blank().copyFrom(this);
    for (NetworkStep move : moves) {
      tableau.apply(move);
      steps.add(move);
      tableau.addTurns(steps);
    }
    int[] renaming = new int[4 * qubits];
    for (int at = 0; at < renaming.length; at++) {
      renaming[at] = tableau.letter(tableau.frameRow(at / 4, at % 4), at / 4);
    }
    return new Network(steps, renaming);
  }

  /** Adds the turns that the last move, or the first frame, made possible. */
  private void addTurns(List<NetworkStep> steps) {
    int[] support = new int[1];
    for (int i = 0; i < completedCount; i++) {
      listSupport(completed[i], support);
      steps.add(NetworkStep.turn(support[0], letter(completed[i], support[0]), completed[i]));
    }
  }

  /** Equal for frames that differ by one-qubit gates, if as many rotations remain now. */
  long hashAfter(NetworkStep move) {
    long fromFirst = fingerprint(move.first(), move.firstLetter());
    long fromSecond = fingerprint(move.second(), move.secondLetter());
    return hash
        + hashChange(move.first(), move.firstLetter(), fromSecond)
        + hashChange(move.second(), move.secondLetter(), fromFirst);
  }

  /** Makes a move, and does every rotation that then can be done. Returns the rows it visited. */
  int apply(NetworkStep move) {
    Cancellation.check();
    int a = move.first();
    int b = move.second();
    int p = move.firstLetter();
    int q = move.secondLetter();
    hash = hashAfter(move);
    long fromA = fingerprint(a, p);
    multiplyFingerprints(a, p, fingerprint(b, q));
    multiplyFingerprints(b, q, fromA);
    int layer = Math.max(clock[a], clock[b]) + 1;
    clock[a] = layer;
    clock[b] = layer;
    depth = Math.max(depth, layer);
    completedCount = 0;
    int visited = words;
    for (int word = 0; word < words; word++) {
      long onA = x[a][word] | z[a][word];
      long onB = x[b][word] | z[b][word];
      long live = (onA | onB) & (word < rotationWords ? pending[word] : -1L);
      if (live != 0) {
        long clashesOnA = Letters.clashes(x[a][word], z[a][word], p);
        long toggledA = multiply(a, word, p, Letters.clashes(x[b][word], z[b][word], q)) ^ onA;
        long toggledB = multiply(b, word, q, clashesOnA) ^ onB;
        for (long rest = live; rest != 0; rest &= rest - 1) {
          int row = 64 * word + Long.numberOfTrailingZeros(rest);
          busyUntil[row] = Math.max(busyUntil[row], layer);
        }
        toggleAll(word, toggledA & live, a);
        toggleAll(word, toggledB & live, b);
        visited += Long.bitCount(live);
      }
    }
    releaseFollowers();
    return visited + completedCount * followers.length / 2;
  }

  /** Multiplies some rows by a letter on a qubit, and returns those that have a letter there. */
  private long multiply(int qubit, int word, int letter, long rows) {
    x[qubit][word] ^= rows & -(letter & 1);
    z[qubit][word] ^= rows & -(letter >> 1);
    return x[qubit][word] | z[qubit][word];
  }

  private void write(int row, int qubit, int letter) {
    multiply(qubit, row >> 6, letter, 1L << row);
  }

  private void toggleAll(int word, long rows, int qubit) {
    for (long rest = rows; rest != 0; rest &= rest - 1) {
      int row = 64 * word + Long.numberOfTrailingZeros(rest);
      toggle(row, qubit);
      if (weight[row] == 1 && word < rotationWords) {
        completeIfReady(row);
      }
    }
  }

  private void toggle(int row, int qubit) {
    int at = row * qubitWords + (qubit >> 6);
    amiss[at] ^= 1L << qubit;
    weight[row] += 2 * (int) (amiss[at] >>> qubit & 1) - 1;
  }

  private void completeIfReady(int row) {
    if (weight[row] == 1 && waits[row] == 0) {
      pending[row >> 6] &= ~(1L << row);
      completed[completedCount++] = row;
      remaining--;
      hash += Hashing.mix(row + 1L);
    }
  }

  private void releaseFollowers() {
    for (int i = 0; i < completedCount; i++) {
      changeWaits(completed[i], -1);
    }
  }

  private void changeWaits(int row, int change) {
    for (int word = row >> 6; followers.length > 0 && word < followers[row].length; word++) {
      for (long rest = followers[row][word]; rest != 0; rest &= rest - 1) {
        int follower = 64 * word + Long.numberOfTrailingZeros(rest);
        waits[follower] += change;
        if (waits[follower] == 0) {
          completeIfReady(follower);
        }
      }
    }
  }

  private long fingerprint(int qubit, int letter) {
    return Letters.clashes(fingerprints[2 * qubit], fingerprints[2 * qubit + 1], letter);
  }

  private void multiplyFingerprints(int qubit, int letter, long rows) {
    fingerprints[2 * qubit] ^= rows & -(letter & 1);
    fingerprints[2 * qubit + 1] ^= rows & -(letter >> 1);
  }

  private long hashChange(int qubit, int kept, long factor) {
    long change = 0;
    for (int letter = 1; letter < 4; letter++) {
      if (letter != kept) {
        long before = fingerprint(qubit, letter);
        change += Hashing.mix((before ^ factor) + qubit) - Hashing.mix(before + qubit);
      }
    }
    return change;
  }
}
