package dev.trotterbench.synthesis.network.narrow;

import dev.trotterbench.synthesis.network.moves.BestMoves;
import dev.trotterbench.synthesis.network.moves.Hashing;
import java.util.Arrays;

/**
 * Guesses the worth of a state and, at the same time, of all the states one move away.
 *
 * <p>A state is worth more the more rotations it has done, the lighter the coming ones are in its
 * frame, and, towards the end, the nearer that frame is to the identity. A move changes a
 * rotation's weight by at most one, in a way that depends only on the rotation's letters on the
 * move's two qubits. One table of sums over pairs of letters therefore prices all 9·n(n − 1)/2
 * moves, in O(n²) for each rotation.
 */
final class FrameScorer {
  /** Rotations that count for less than this are not looked at. */
  private static final double NEGLIGIBLE = 0.02;

  private final int qubits;
  private final FrameWeights weights;
  private final long seed;

  /** The worth of a ready rotation by its weight. */
  private final float[] worthByWeight;

  /** How much a rotation counts, by the number that it waits for. */
  private final float[] urgency = new float[PendingRotations.SLOTS];

  /** The worth of one of the frame's axes, by the moves that it needs to get home. */
  private final float[] worthByDistance;

  private final float worthOfDone;

  /**
   * Rows and columns are cells, 4 · qubit + letter. An entry sums, over the rotations that have
   * both cells, the gain if the column's qubit joins or leaves the rotation's support.
   */
  private final float[] toggleGains;

  private final int[] cells;
  private final float[] gainByQubit;

  /** For each cell, the present worth of the axes of the qubit's other two letters. */
  private final float[] worthOfOthers;

  /** For the pair of qubits at hand, at 4 · first letter + second letter. */
  private final float[] moveGains = new float[16];

  private float restoring;
  private long work;

  FrameScorer(int qubits, FrameWeights weights, long seed) {
    this.qubits = qubits;
    this.weights = weights;
    this.seed = seed;
    toggleGains = new float[16 * qubits * qubits];
    cells = new int[qubits];
    gainByQubit = new float[qubits];
    worthOfOthers = new float[4 * qubits];
    worthByWeight = new float[qubits + 2];
    worthByDistance = new float[qubits + 2];
    double typical = weights.baseline() + StrictMath.log(Math.max(1, 0.75 * qubits - 1));
    for (int i = 1; i <= qubits; i++) {
      worthByWeight[i + 1] = (float) (typical - StrictMath.log(i));
      worthByDistance[i] = (float) -StrictMath.log(i + 1);
    }
    worthByWeight[1] = worthByWeight[2] + (float) weights.localBonus();
    worthOfDone = worthByWeight[1] + (float) weights.doneBonus();
    urgency[0] = 1;
    double share = weights.waiting();
    for (int waits = 1; waits < urgency.length && share >= NEGLIGIBLE; waits++) {
      urgency[waits] = (float) share;
      share *= weights.fading();
    }
  }

  /** The steps of the innermost loops so far, as a measure of time that is the same everywhere. */
  long work() {
    return work;
  }

  /**
   * Sets how near the end is. All states of a beam share it, or one would be worth less for having
   * done more.
   */
  void expect(int remaining) {
    restoring = weights.restoring(remaining, qubits);
  }

  /**
   * Offers every move between two of the given qubits, as {@link PackedMove}s of the given parent.
   *
   * @return the worth of the state itself
   */
  float score(SearchState state, int parent, long movable, BestMoves bestMoves) {
    float worth =
        rotationsWorth(state) + (restoring > 0 ? restoring * frameWorth(state.frame()) : 0);
    float noise =
        (Hashing.mix(state.hash() + seed) >>> 40) * 0x1p-24f * (float) weights.stateNoise();
    for (long firsts = movable; firsts != 0; firsts &= firsts - 1) {
      int first = Long.numberOfTrailingZeros(firsts);
      for (long seconds = firsts & (firsts - 1); seconds != 0; seconds &= seconds - 1) {
        int second = Long.numberOfTrailingZeros(seconds);
        Arrays.fill(moveGains, worth + noise);
        addGains(state.frame(), first, 4, second, 1);
        addGains(state.frame(), second, 1, first, 4);
        for (int firstLetter = 1; firstLetter < 4; firstLetter++) {
          for (int secondLetter = 1; secondLetter < 4; secondLetter++) {
            bestMoves.offer(
                moveGains[4 * firstLetter + secondLetter],
                PackedMove.of(parent, first, firstLetter, second, secondLetter));
          }
        }
      }
    }
    work += (restoring > 0 ? 48L : 24L) * qubits * qubits + 400;
    return worth;
  }

  private float rotationsWorth(SearchState state) {
    PendingRotations pending = state.pending();
    Arrays.fill(toggleGains, 0);
    float worth = worthOfDone * (float) pending.progress();
    for (long rest = pending.occupiedSlots(); rest != 0; rest &= rest - 1) {
      int slot = Long.numberOfTrailingZeros(rest);
      int waits = pending.waitsFor(slot);
      float share = urgency[waits] * pending.priority(slot);
      if (share > 0) {
        int weight = readCells(state.frame(), pending.axis(slot));
        float now = share * worthByWeight[weight];
        float lighter = waits == 0 && weight == 2 ? worthOfDone : worthByWeight[weight - 1];
        addToggleGains(share * lighter - now, share * worthByWeight[weight + 1] - now);
        worth += now;
        work += (weight + 6L) * qubits;
      }
    }
    return worth;
  }

  /** Returns the axis's weight in the frame. */
  private int readCells(UnsignedFrame frame, PackedAxis axis) {
    int weight = 0;
    for (int qubit = 0; qubit < qubits; qubit++) {
      int letter = frame.letter(axis, qubit);
      cells[qubit] = 4 * qubit + letter;
      weight += (letter + 3) >> 2;
    }
    return weight;
  }

  private void addToggleGains(float ifLeaves, float ifJoins) {
    long support = 0;
    for (int qubit = 0; qubit < qubits; qubit++) {
      // Arithmetic in place of a branch that no processor could predict.
      int inSupport = ((cells[qubit] & 3) + 3) >> 2;
      gainByQubit[qubit] = ifJoins + inSupport * (ifLeaves - ifJoins);
      support |= (long) inSupport << qubit;
    }
    for (; support != 0; support &= support - 1) {
      int row = 4 * qubits * cells[Long.numberOfTrailingZeros(support)];
      for (int qubit = 0; qubit < qubits; qubit++) {
        toggleGains[row + cells[qubit]] += gainByQubit[qubit];
      }
    }
  }

  private float frameWorth(UnsignedFrame frame) {
    float total = 0;
    for (int qubit = 0; qubit < qubits; qubit++) {
      float x = axisWorth(frame, qubit, 1, 0, 0);
      float z = axisWorth(frame, qubit, 2, 0, 0);
      float y = axisWorth(frame, qubit, 3, 0, 0);
      worthOfOthers[4 * qubit + 1] = z + y;
      worthOfOthers[4 * qubit + 2] = x + y;
      worthOfOthers[4 * qubit + 3] = x + z;
      total += x + y + z;
    }
    return total;
  }

  /** The worth of a letter's axis times (x, z). It needs a move for each qubit that is amiss. */
  private float axisWorth(UnsignedFrame frame, int qubit, int letter, long x, long z) {
    long support = (frame.x(qubit, letter) ^ x) | (frame.z(qubit, letter) ^ z);
    return worthByDistance[Long.bitCount(support ^ 1L << qubit)];
  }

  /**
   * Adds what the nine moves of a pair gain through one qubit's letters that they do not keep. Such
   * a letter is multiplied by the kept letter of the other qubit.
   */
  private void addGains(UnsignedFrame frame, int qubit, int stride, int other, int otherStride) {
    int rowLength = 4 * qubits;
    int at = (4 * qubit + 1) * rowLength + 4 * other;
    for (int kept = 1; kept < 4; kept++) {
      // The other qubit joins the support if its letter is I, and leaves if it is the kept one.
      float x = toggleGains[at] + toggleGains[at + kept];
      float z = toggleGains[at + rowLength] + toggleGains[at + rowLength + kept];
      float y = toggleGains[at + 2 * rowLength] + toggleGains[at + 2 * rowLength + kept];
      int move = kept * otherStride;
      if (restoring > 0) {
        long factorX = frame.x(other, kept);
        long factorZ = frame.z(other, kept);
        x += restoring * axisWorth(frame, qubit, 1, factorX, factorZ);
        z += restoring * axisWorth(frame, qubit, 2, factorX, factorZ);
        y += restoring * axisWorth(frame, qubit, 3, factorX, factorZ);
      }
      moveGains[move + stride] += z + y - restoring * worthOfOthers[4 * qubit + 1];
      moveGains[move + 2 * stride] += x + y - restoring * worthOfOthers[4 * qubit + 2];
      moveGains[move + 3 * stride] += x + z - restoring * worthOfOthers[4 * qubit + 3];
    }
  }
}
