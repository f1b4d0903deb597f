package dev.trotterbench.synthesis.network.narrow;

import dev.trotterbench.common.WorkBudget;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.synthesis.network.moves.Precedence;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Finds an order of the terms that a Pauli network can follow cheaply, by building a rough network.
 * A synthesis must keep every two conflicting rotations in order; this keeps only those whose order
 * matters to the Trotter error. It makes moves greedily, and a term takes its place in the order
 * when it is free to go and has weight one. Terms are numbered in their given order.
 */
public final class RoughNetwork {
  public static final int QUBIT_LIMIT = 32;

  /** How much a term that must still wait counts, against one that is free to go. */
  private static final double WAITING_SHARE = 0.2;

  /** The size of the random amount that separates gates of nearly equal worth. */
  private static final double JITTER = 0.15;

  private final SplittableRandom random;
  private final PackedAxis[] axes;
  private final long[][] followers;
  private final int[] blockers;
  private final IntStream.Builder order = IntStream.builder();
  private UnsignedFrame frame;
  private int cnots;

  /** By qubit and term, the letters in the frame. */
  private final byte[][] letters;

  private final int[] weight;

  /** The terms not yet placed, in the given order. */
  private final int[] waiting;

  private int waitingCount;

  /** For each waiting term, what a change of its weight by −1 and by +1 is worth. */
  private final double[] worthOfLighter;

  private final double[] worthOfHeavier;

  /** Conflicting terms keep their order if the product of their strengths reaches the threshold. */
  public RoughNetwork(List<PauliString> strings, double[] strength, double threshold, long seed) {
    int size = strings.size();
    random = new SplittableRandom(seed);
    axes = strings.stream().map(PackedAxis::of).toArray(PackedAxis[]::new);
    frame = UnsignedFrame.identity(strings.get(0).qubits());
    letters = new byte[frame.qubits()][size];
    weight = new int[size];
    followers =
        Precedence.followers(
            size,
            (a, b) -> strength[a] * strength[b] >= threshold && !axes[a].commutesWith(axes[b]));
    blockers = Precedence.waits(followers);
    waiting = IntStream.range(0, size).toArray();
    waitingCount = size;
    worthOfLighter = new double[size];
    worthOfHeavier = new double[size];
    IntStream.range(0, frame.qubits()).forEach(this::readLetters);
  }

  /** Walks until every term has its place; false if the budget runs out first. */
  public boolean finish(WorkBudget budget) {
    budget.spend(20L * waiting.length * waiting.length);
    for (placeReadyTerms(); waitingCount > 0 && !budget.isSpent(); placeReadyTerms()) {
      applyBestGate(budget);
    }
    return waitingCount == 0;
  }

  /** The terms as the walk placed them. Call it once. */
  public IntStream order() {
    return order.build();
  }

  public int cnots() {
    return cnots;
  }

  /** One pass suffices, since a term's blockers stand before it. */
  private void placeReadyTerms() {
    int kept = 0;
    for (int i = 0; i < waitingCount; i++) {
      int term = waiting[i];
      if (blockers[term] == 0 && weight[term] == 1) {
        order.add(term);
        Precedence.addToEach(blockers, followers[term], -1);
      } else {
        waiting[kept++] = term;
      }
    }
    waitingCount = kept;
  }

  /** The gate must lighten one of the lightest free terms, so the walk always advances. */
  private void applyBestGate(WorkBudget budget) {
    int lightest = Integer.MAX_VALUE;
    for (int i = 0; i < waitingCount; i++) {
      int term = waiting[i];
      double share = blockers[term] == 0 ? 1 : WAITING_SHARE;
      worthOfLighter[i] = share * (worth(weight[term] - 1) - worth(weight[term]));
      worthOfHeavier[i] = share * (worth(weight[term] + 1) - worth(weight[term]));
      lightest = blockers[term] == 0 ? Math.min(lightest, weight[term]) : lightest;
    }
    long[] partners = partnersInTermsOfWeight(lightest);
    Choice best = new Choice(0, 0, 0, 0, Double.NEGATIVE_INFINITY);
    for (int a = 0; a < letters.length; a++) {
      for (int b = 0; b < a; b++) {
        if ((partners[a] >>> b & 1) != 0) {
          best = better(best, a, b, lightest);
          budget.spend(2L * waitingCount + 200);
        }
      }
    }
    frame = frame.after(frame.move(best.a(), best.p(), best.b(), best.q()));
    cnots++;
    readLetters(best.a());
    readLetters(best.b());
  }

  private void readLetters(int qubit) {
    for (int i = 0; i < waitingCount; i++) {
      int term = waiting[i];
      int letter = frame.letter(axes[term], qubit);
      weight[term] += Integer.signum(letter) - Integer.signum(letters[qubit][term]);
      letters[qubit][term] = (byte) letter;
    }
  }

  /** For each qubit, those with which it shares a free term of this weight. */
  private long[] partnersInTermsOfWeight(int lightest) {
    long[] partners = new long[letters.length];
    for (int i = 0; i < waitingCount; i++) {
      int term = waiting[i];
      if (blockers[term] == 0 && weight[term] == lightest) {
        long support = 0;
        for (int qubit = 0; qubit < letters.length; qubit++) {
          if (letters[qubit][term] != 0) {
            partners[qubit] |= support;
            support |= 1L << qubit;
          }
        }
      }
    }
    return partners;
  }

  /** The gate that applies the letter q to qubit b if qubit a has eigenvalue −1 for p. */
  private record Choice(int a, int b, int p, int q, double worth) {}

  /** The best of the rival and the nine gates on two qubits. */
  private Choice better(Choice rival, int a, int b, int lightest) {
    double[] lighter = new double[16];
    double[] heavier = new double[16];
    boolean[] holdsLightest = new boolean[16];
    for (int i = 0; i < waitingCount; i++) {
      int term = waiting[i];
      int pair = letters[a][term] << 2 | letters[b][term];
      lighter[pair] += worthOfLighter[i];
      heavier[pair] += worthOfHeavier[i];
      holdsLightest[pair] |= blockers[term] == 0 && weight[term] == lightest;
    }
    Choice best = rival;
    for (int gate = 0; gate < 9; gate++) {
      int p = 1 + gate / 3;
      int q = 1 + gate % 3;
      double worth = JITTER * random.nextDouble();
      boolean advances = false;
      for (int pair = 1; pair < 16; pair++) {
        int change =
            weightChange(pair >> 2, p, pair & 3, q) + weightChange(pair & 3, q, pair >> 2, p);
        worth += change < 0 ? lighter[pair] : change > 0 ? heavier[pair] : 0;
        advances |= change < 0 && holdsLightest[pair];
      }
      if (advances && worth > best.worth()) {
        best = new Choice(a, b, p, q, worth);
      }
    }
    return best;
  }

  /** A letter is multiplied by the gate's own if the two on the other qubit anticommute. */
  private static int weightChange(int letter, int gateLetter, int other, int otherGateLetter) {
    boolean multiplied = other != 0 && other != otherGateLetter;
    return multiplied ? Integer.signum(letter ^ gateLetter) - Integer.signum(letter) : 0;
  }

  /** Terms near weight one count most. */
  private static double worth(int weight) {
    return 1.0 / Math.max(1, weight * weight);
  }
}
