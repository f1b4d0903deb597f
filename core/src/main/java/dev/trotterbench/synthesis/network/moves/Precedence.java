package dev.trotterbench.synthesis.network.moves;

import dev.trotterbench.common.Cancellation;
import dev.trotterbench.pauli.PauliString;
import java.util.Arrays;
import java.util.List;

/**
 * Which rotations of a product must wait for which. Only rotations that commute may change places,
 * so each waits for every earlier one that it does not commute with, and for all that those wait
 * for. The rotations are numbered in their order, and a set of them is an array of bits. Time and
 * memory grow with the square of their number.
 */
public final class Precedence {
  /** Longer products are cut into pieces. */
  public static final int LENGTH_LIMIT = 8192;

  /** Says whether two rotations must keep their order. */
  public interface Rule {
    boolean binds(int earlier, int later);
  }

  private Precedence() {}

  /** For each rotation, those that wait for it. No set ends in a word of zeros. */
  public static long[][] followers(int count, Rule rule) {
    long[][] followers = new long[count][];
    long[] later = new long[(count + 63) / 64];
    for (int row = count - 1; row >= 0; row--) {
      followers[row] = followersAmong(later, row, rule, followers);
      later[row >> 6] |= 1L << row;
    }
    return followers;
  }

  /** The same for rotations about these axes, whose conflicts it finds 64 at a time. */
  public static long[][] followers(List<PauliString> axes) {
    int words = (axes.size() + 63) / 64;
    long[][] followers = new long[axes.size()][];
    // At 4 · qubit + letter, the later rotations that anticommute with that letter.
    long[][] clashing = new long[4 * axes.get(0).qubits()][words];
    for (int row = followers.length - 1; row >= 0; row--) {
      long[] direct = new long[words];
      for (int qubit : axes.get(row).support()) {
        int letter = Letters.code(axes.get(row).at(qubit));
        for (int word = row >> 6; word < words; word++) {
          direct[word] ^= clashing[4 * qubit + letter][word];
        }
        clashing[4 * qubit + Letters.other(letter)][row >> 6] |= 1L << row;
        clashing[4 * qubit + (letter ^ Letters.other(letter))][row >> 6] |= 1L << row;
      }
      followers[row] = followersAmong(direct, row, (earlier, later) -> true, followers);
    }
    return followers;
  }

  /** For each rotation, how many it waits for. */
  public static int[] waits(long[][] followers) {
    int[] waits = new int[followers.length];
    for (long[] set : followers) {
      addToEach(waits, set, 1);
    }
    return waits;
  }

  /** Changes the count of each rotation in a set. */
  public static void addToEach(int[] waits, long[] set, int change) {
    for (int word = 0; word < set.length; word++) {
      for (long rest = set[word]; rest != 0; rest &= rest - 1) {
        waits[64 * word + Long.numberOfTrailingZeros(rest)] += change;
      }
    }
  }

  public static boolean contains(long[] set, int rotation) {
    return rotation >> 6 < set.length && (set[rotation >> 6] >>> rotation & 1) != 0;
  }

  /** Most candidates also follow an earlier one, and so cost nothing. */
  private static long[] followersAmong(long[] candidates, int row, Rule rule, long[][] followers) {
    Cancellation.check();
    long[] all = new long[candidates.length];
    int used = 0;
    for (int word = row >> 6; word < all.length; word++) {
      for (long rest = candidates[word] & ~all[word]; rest != 0; rest &= (rest - 1) & ~all[word]) {
        int follower = 64 * word + Long.numberOfTrailingZeros(rest);
        if (rule.binds(row, follower)) {
          all[word] |= 1L << follower;
          for (int later = word; later < followers[follower].length; later++) {
            all[later] |= followers[follower][later];
          }
        }
      }
      used = all[word] == 0 ? used : word + 1;
    }
    return Arrays.copyOf(all, used);
  }
}
