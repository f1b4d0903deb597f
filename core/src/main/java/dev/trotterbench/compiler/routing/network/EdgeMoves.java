package dev.trotterbench.compiler.routing.network;

/**
 * The two-qubit Clifford gates, of which there are twenty if one-qubit gates are free. A move is a
 * number: one of nine controlled gates or none, and then a swap or none. The controlled gate with
 * the letters P and Q is the CNOT in the bases where P is Z and Q is X.
 *
 * <p>Letters are coded as in {@code Letters}. A pair is four times the letter on the first qubit,
 * plus that on the second.
 */
final class EdgeMoves {
  static final int NONE = 0;
  static final int SWAP = 10;
  static final int COUNT = 20;
  static final int PAIRS = 16;

  /** The bits of a shape, which says on which of the two qubits a pair has a letter. */
  static final int ON_FIRST = 2;

  static final int ON_SECOND = 1;
  static final int ON_BOTH = 3;

  private static final byte[] IMAGES = new byte[COUNT * PAIRS];
  private static final byte[] SHAPES = new byte[COUNT * PAIRS];
  private static final int[] LEADING_TO = new int[4 * PAIRS];

  static {
    for (int move = 0; move < COUNT; move++) {
      for (int pair = 0; pair < PAIRS; pair++) {
        int first = pair >> 2;
        int second = pair & 3;
        if (isControlled(move)) {
          first ^= anticommute(pair & 3, secondLetter(move)) ? firstLetter(move) : 0;
          second ^= anticommute(pair >> 2, firstLetter(move)) ? secondLetter(move) : 0;
        }
        int image = swaps(move) ? 4 * second + first : 4 * first + second;
        IMAGES[move * PAIRS + pair] = (byte) image;
        SHAPES[move * PAIRS + pair] =
            (byte) ((image >= 4 ? ON_FIRST : 0) | (image % 4 != 0 ? ON_SECOND : 0));
        LEADING_TO[4 * pair + shapeAfter(move, pair)] |= 1 << move;
      }
    }
  }

  private EdgeMoves() {}

  static boolean isControlled(int move) {
    return move % SWAP != 0;
  }

  static boolean swaps(int move) {
    return move >= SWAP;
  }

  static int firstLetter(int move) {
    return (move % SWAP - 1) / 3 + 1;
  }

  static int secondLetter(int move) {
    return (move % SWAP - 1) % 3 + 1;
  }

  /** The move followed by a swap. */
  static int thenSwap(int move) {
    return (move + SWAP) % COUNT;
  }

  /** A swap is three CNOTs, of which one cancels against a controlled gate. */
  static int cnots(int move) {
    int controlled = isControlled(move) ? 1 : 0;
    return swaps(move) ? 3 - controlled : controlled;
  }

  static int image(int move, int pair) {
    return IMAGES[move * PAIRS + pair];
  }

  static int shapeAfter(int move, int pair) {
    return SHAPES[move * PAIRS + pair];
  }

  /** The set of moves that give a pair some shape, with one bit for each move. */
  static int leadingTo(int pair, int shape) {
    return LEADING_TO[4 * pair + shape];
  }

  static int shape(int pair) {
    return SHAPES[pair];
  }

  private static boolean anticommute(int letter, int other) {
    return letter != 0 && letter != other;
  }
}
