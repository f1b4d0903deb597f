package dev.trotterbench.synthesis.network.narrow;

import dev.trotterbench.synthesis.network.moves.Hashing;

/**
 * An immutable Clifford frame up to one-qubit gates and signs: for each qubit, the three axes that
 * its letters stand for. A rotation about one of them is a one-qubit gate.
 *
 * <p>This is the one specialised copy of {@code CliffordFrame}, which writes the final gates. The
 * searches spend their time on making a move and reading the letters of the coming rotations. For
 * 20 rotations on 8 qubits that takes 1.0 µs here and 2.5 µs there, without the copy and the hash
 * that a beam also needs.
 */
final class UnsignedFrame {
  /** For qubit q, the x and z bits of X's axis at 4q and 4q + 1, and then those of Z's. */
  private final long[] bits;

  private final long hash;

  private UnsignedFrame(long[] bits, long hash) {
    this.bits = bits;
    this.hash = hash;
  }

  static UnsignedFrame identity(int qubits) {
    long[] bits = new long[4 * qubits];
    for (int qubit = 0; qubit < qubits; qubit++) {
      bits[4 * qubit] = 1L << qubit;
      bits[4 * qubit + 3] = 1L << qubit;
    }
    return new UnsignedFrame(bits, 0);
  }

  int qubits() {
    return bits.length / 4;
  }

  /** Equal for frames that differ by one-qubit gates and descend from the same frame. */
  long hash() {
    return hash;
  }

  long x(int qubit, int letter) {
    return (bits[4 * qubit] & -(letter & 1)) ^ (bits[4 * qubit + 2] & -(letter >> 1));
  }

  long z(int qubit, int letter) {
    return (bits[4 * qubit + 1] & -(letter & 1)) ^ (bits[4 * qubit + 3] & -(letter >> 1));
  }

  /** The letter that the axis has on a qubit, as seen in this frame. */
  int letter(PackedAxis axis, int qubit) {
    int at = 4 * qubit;
    return (Long.bitCount((axis.x() & bits[at + 3]) ^ (axis.z() & bits[at + 2])) & 1)
        | (Long.bitCount((axis.x() & bits[at + 1]) ^ (axis.z() & bits[at])) & 1) << 1;
  }

  /** The qubits on which the axis has a letter. */
  long support(PackedAxis axis) {
    PackedAxis letters = express(axis);
    return letters.x() | letters.z();
  }

  boolean isLocal(PackedAxis axis) {
    for (int qubit = 0; qubit < qubits(); qubit++) {
      if (isLocalOn(qubit, axis)) {
        return true;
      }
    }
    return false;
  }

  /** Whether one of the qubit's letters stands for the axis. */
  boolean isLocalOn(int qubit, PackedAxis axis) {
    int at = 4 * qubit;
    long x = axis.x() ^ bits[at];
    long z = axis.z() ^ bits[at + 1];
    return (x | z) == 0
        || ((x ^ bits[at + 2]) | (z ^ bits[at + 3])) == 0
        || ((axis.x() ^ bits[at + 2]) | (axis.z() ^ bits[at + 3])) == 0;
  }

  /** The qubits whose letters stand for something other than the letters of that same qubit. */
  long displaced() {
    long displaced = 0;
    for (int qubit = 0; qubit < qubits(); qubit++) {
      int at = 4 * qubit;
      long support = bits[at] | bits[at + 1] | bits[at + 2] | bits[at + 3];
      displaced |= support == 1L << qubit ? 0 : 1L << qubit;
    }
    return displaced;
  }

  /** The axis written in this frame's letters. */
  PackedAxis express(PackedAxis axis) {
    long x = 0;
    long z = 0;
    for (int qubit = 0; qubit < qubits(); qubit++) {
      long letter = letter(axis, qubit);
      x |= (letter & 1) << qubit;
      z |= (letter >> 1) << qubit;
    }
    return new PackedAxis(x, z);
  }

  /** Another frame with its axes written in this one's letters, so that this is the identity. */
  UnsignedFrame express(UnsignedFrame other) {
    long[] expressed = new long[bits.length];
    for (int at = 0; at < bits.length; at += 2) {
      PackedAxis axis = express(new PackedAxis(other.bits[at], other.bits[at + 1]));
      expressed[at] = axis.x();
      expressed[at + 1] = axis.z();
    }
    return new UnsignedFrame(expressed, 0);
  }

  /** The move that one written in this frame's letters stands for. */
  CnotMove standsFor(CnotMove move) {
    return new CnotMove(
        move.first(), standsFor(move.onFirst()), move.second(), standsFor(move.onSecond()));
  }

  private PackedAxis standsFor(PackedAxis letters) {
    long x = 0;
    long z = 0;
    for (int qubit = 0; qubit < qubits(); qubit++) {
      int letter = (int) ((letters.x() >>> qubit & 1) | (letters.z() >>> qubit & 1) << 1);
      x ^= x(qubit, letter);
      z ^= z(qubit, letter);
    }
    return new PackedAxis(x, z);
  }

  CnotMove move(int first, int firstLetter, int second, int secondLetter) {
    return new CnotMove(first, axis(first, firstLetter), second, axis(second, secondLetter));
  }

  /** The axis that a letter on a qubit stands for. */
  PackedAxis axis(int qubit, int letter) {
    return new PackedAxis(x(qubit, letter), z(qubit, letter));
  }

  UnsignedFrame after(CnotMove move) {
    long[] next = bits.clone();
    spread(next, move.first(), move.onFirst(), move.onSecond());
    spread(next, move.second(), move.onSecond(), move.onFirst());
    long before = qubitHash(bits, move.first()) + qubitHash(bits, move.second());
    long after = qubitHash(next, move.first()) + qubitHash(next, move.second());
    return new UnsignedFrame(next, hash - before + after);
  }

  /** Multiplies the qubit's letters other than the kept one by the other qubit's kept letter. */
  private static void spread(long[] bits, int qubit, PackedAxis kept, PackedAxis factor) {
    for (int at = 4 * qubit; at < 4 * qubit + 4; at += 2) {
      if (bits[at] != kept.x() || bits[at + 1] != kept.z()) {
        bits[at] ^= factor.x();
        bits[at + 1] ^= factor.z();
      }
    }
  }

  private static long qubitHash(long[] bits, int qubit) {
    int at = 4 * qubit;
    return axisHash(bits[at], bits[at + 1], qubit)
        + axisHash(bits[at + 2], bits[at + 3], qubit)
        + axisHash(bits[at] ^ bits[at + 2], bits[at + 1] ^ bits[at + 3], qubit);
  }

  private static long axisHash(long x, long z, int qubit) {
    return Hashing.mix(Hashing.mix(x + 0x9E3779B97F4A7C15L * (qubit + 1)) ^ z);
  }
}
