package dev.trotterbench.formula;

import dev.trotterbench.common.Cancellation;
import dev.trotterbench.common.Cost;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.pauli.PauliTerm;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * How much Trotter error an order of the terms makes, without simulating anything: the norm
 * ‖Σ_{j&lt;k} [H_j, H_k]‖_F / √d. For a small time t, one minus the process fidelity of r
 * first-order steps is about (t² · norm / 2r)².
 *
 * <p>Two anticommuting terms a·P and b·Q contribute 2ab·PQ, and contributions to the same string
 * must be added before they are squared. There may be too many strings to keep, so the terms are
 * put into buckets by a hash that is linear: the hash of PQ is the XOR of those of P and Q. One
 * pass then visits just the pairs whose product falls in one bucket, and forgets them afterwards.
 * Within a pass a second such hash, of 64 bits, stands for the string; the chance that it confuses
 * any two is below 10⁻⁶. For n terms this takes O(n²) time and O(n) memory.
 */
public final class CommutatorNorm {
  /** So many terms are taken at any width. */
  private static final int TERMS_AT_ANY_WIDTH = 10_000;

  /** More terms are taken while terms² × ⌈qubits / 64⌉ is at most this. */
  private static final double WORK_BOUND = 1e9;

  private static final int TERMS_PER_BUCKET = 8;
  private static final double SECONDS_PER_PAIR = 3e-8;
  private static final double SECONDS_PER_PAIR_AND_WORD = 2e-9;
  private static final double BYTES_PER_TERM = 1200;

  private final PauliString[] strings;
  private final double[] coefficients;
  private final long[] fingerprints;

  /** Terms whose masks share no bit share no qubit, which spares most pairs of a wide lattice. */
  private final long[] qubitMasks;

  /** The terms of each bucket, ascending. */
  private final int[][] buckets;

  private CommutatorNorm(List<PauliTerm> terms, double unit) {
    strings = terms.stream().map(PauliTerm::pauli).toArray(PauliString[]::new);
    coefficients = terms.stream().mapToDouble(term -> term.coefficient() / unit).toArray();
    SplittableRandom random = new SplittableRandom(0);
    fingerprints = linearHashes(random);
    qubitMasks = Arrays.stream(strings).mapToLong(CommutatorNorm::qubitMask).toArray();
    long[] hashes = linearHashes(random);
    buckets = new int[Integer.highestOneBit(1 + strings.length / TERMS_PER_BUCKET)][];
    Arrays.setAll(
        buckets,
        bucket -> {
          Cancellation.check();
          return IntStream.range(0, hashes.length)
              .filter(term -> (hashes[term] & (buckets.length - 1)) == bucket)
              .toArray();
        });
  }

  /**
   * The norm for terms in the order applied, among which a string may repeat. It is empty past the
   * work bound: more than 10,000 terms, and terms² × ⌈qubits / 64⌉ over 10⁹.
   */
  public static OptionalDouble of(List<PauliTerm> terms) {
    double largest = terms.stream().mapToDouble(PauliTerm::magnitude).max().orElse(0);
    if (largest == 0) {
      return OptionalDouble.of(0);
    }
    if (!isWithinBound(terms.size(), terms.get(0).pauli().words())) {
      return OptionalDouble.empty();
    }
    // In units of the largest coefficient, fourth powers cannot overflow.
    double norm = 2 * Math.sqrt(new CommutatorNorm(terms, largest).sumOfSquares());
    return OptionalDouble.of(norm * largest * largest);
  }

  /** Roughly what {@link #of} takes for dense terms; nothing past the work bound. */
  public static Cost estimate(long terms, int qubits) {
    double words = Math.ceil(qubits / 64.0);
    double pairs = (double) terms * (double) terms / 2;
    return isWithinBound(terms, words)
        ? new Cost(
            pairs * (SECONDS_PER_PAIR + SECONDS_PER_PAIR_AND_WORD * words),
            BYTES_PER_TERM * (double) terms)
        : Cost.FREE;
  }

  private static boolean isWithinBound(long terms, double words) {
    return terms <= TERMS_AT_ANY_WIDTH || words * (double) terms * (double) terms <= WORK_BOUND;
  }

  /** For each string, the XOR of a random word for each of its x and z bits. */
  private long[] linearHashes(SplittableRandom random) {
    long[] ofBit = random.longs(2L * strings[0].qubits()).toArray();
    long[] hashes = new long[strings.length];
    for (int term = 0; term < strings.length; term++) {
      for (int qubit : strings[term].support()) {
        hashes[term] ^= ofBit[2 * qubit] * (strings[term].xWord(qubit / 64) >>> qubit & 1);
        hashes[term] ^= ofBit[2 * qubit + 1] * (strings[term].zWord(qubit / 64) >>> qubit & 1);
      }
    }
    return hashes;
  }

  private static long qubitMask(PauliString string) {
    long mask = 0;
    for (int word = 0; word < string.words(); word++) {
      mask |= Long.rotateLeft(string.xWord(word) | string.zWord(word), word);
    }
    return mask;
  }

  private double sumOfSquares() {
    SumsByKey sums = new SumsByKey();
    double total = 0;
    for (int ofProduct = 0; ofProduct < buckets.length; ofProduct++) {
      Cancellation.check();
      for (int ofEarlier = 0; ofEarlier < buckets.length; ofEarlier++) {
        addPairs(buckets[ofEarlier], buckets[ofEarlier ^ ofProduct], sums);
      }
      total += sums.drainSquares();
    }
    return total;
  }

  private void addPairs(int[] earlierTerms, int[] laterTerms, SumsByKey sums) {
    for (int earlier : earlierTerms) {
      for (int i = laterTerms.length - 1; i >= 0 && laterTerms[i] > earlier; i--) {
        int later = laterTerms[i];
        if ((qubitMasks[earlier] & qubitMasks[later]) != 0) {
          // The strings anticommute if their product has the phase i (1) or −i (3).
          int phase = strings[earlier].productPhase(strings[later]);
          if (phase % 2 == 1) {
            sums.add(
                fingerprints[earlier] ^ fingerprints[later],
                (2 - phase) * coefficients[earlier] * coefficients[later]);
          }
        }
      }
    }
  }
}
