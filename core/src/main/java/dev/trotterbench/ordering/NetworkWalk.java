package dev.trotterbench.ordering;

import dev.trotterbench.pauli.PauliString;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;

/**
 * Finds an order that a Pauli network can follow cheaply, by building a rough one. A synthesis must
 * keep every two conflicting rotations in order; this walk keeps only those whose order matters. It
 * applies two-qubit Clifford gates greedily, and a term takes its place in the order when it is
 * free to go and has weight one. Letters are two bits, x and z, so that their product is an XOR.
 */
final class NetworkWalk {
  static final int QUBIT_LIMIT = 32;

  /** How much a term that must still wait counts, against one that is free to go. */
  private static final double WAITING_SHARE = 0.2;

  /** The size of the random amount that separates gates of nearly equal worth. */
  private static final double JITTER = 0.15;

  private final SplittableRandom random;
  private final byte[][] letters;
  private final int[] weight;
  private final TermSet[] followers;
  private final int[] blockers;

  /** The terms not yet placed, in the given order. */
  private final int[] waiting;

  private int waitingCount;

  /** For each waiting term, what a change of its weight by −1 and by +1 is worth. */
  private final double[] worthOfLighter;

  private final double[] worthOfHeavier;

  /** Conflicting terms keep their order if the product of their strengths reaches the threshold. */
  NetworkWalk(CommutationGraph graph, int[] order, double[] strength, double threshold, long seed) {
    int size = order.length;
    random = new SplittableRandom(seed);
    letters = new byte[graph.term(0).pauli().qubits()][size];
    weight = new int[size];
    followers = new TermSet[size];
    blockers = new int[size];
    waiting = order.clone();
    waitingCount = size;
    worthOfLighter = new double[size];
    worthOfHeavier = new double[size];
    TermSet later = TermSet.full(size);
    for (int term : order) {
      PauliString pauli = graph.term(term).pauli();
      weight[term] = pauli.weight();
      for (int qubit : pauli.support()) {
        letters[qubit][term] =
            (byte) ((pauli.xWord(0) >>> qubit & 1) | (pauli.zWord(0) >>> qubit & 1) << 1);
      }
      later.remove(term);
      followers[term] = later.copy().retainAll(graph.conflicts(term));
      for (int other : followers[term].toArray()) {
        if (strength[term] * strength[other] < threshold) {
          followers[term].remove(other);
        } else {
          blockers[other]++;
        }
      }
    }
  }

  /** The order with the walk's own gates, or nothing if the budget runs out. Call it once. */
  Optional<Candidate> walk(ToDoubleFunction<int[]> errorOf, WorkBudget budget) {
    budget.spend(20L * waiting.length * waiting.length);
    int[] order = new int[waiting.length];
    int gates = 0;
    for (placeReadyTerms(order); waitingCount > 0; placeReadyTerms(order)) {
      if (budget.isSpent()) {
        return Optional.empty();
      }
      applyBestGate(budget);
      gates++;
    }
    return Optional.of(new Candidate(order, gates, errorOf.applyAsDouble(order)));
  }

  /** One pass suffices, since a term's blockers stand before it. */
  private void placeReadyTerms(int[] order) {
    int placed = order.length - waitingCount;
    int kept = 0;
    for (int i = 0; i < waitingCount; i++) {
      int term = waiting[i];
      if (blockers[term] == 0 && weight[term] == 1) {
        order[placed++] = term;
        for (int follower : followers[term].toArray()) {
          blockers[follower]--;
        }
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
    for (int i = 0; i < waitingCount; i++) {
      int term = waiting[i];
      int pair = letters[best.a()][term] << 2 | letters[best.b()][term];
      int image = image(pair, best.p(), best.q());
      weight[term] += pairWeight(image) - pairWeight(pair);
      letters[best.a()][term] = (byte) (image >> 2);
      letters[best.b()][term] = (byte) (image & 3);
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
        int change = pairWeight(image(pair, p, q)) - pairWeight(pair);
        worth += change < 0 ? lighter[pair] : change > 0 ? heavier[pair] : 0;
        advances |= change < 0 && holdsLightest[pair];
      }
      if (advances && worth > best.worth()) {
        best = new Choice(a, b, p, q, worth);
      }
    }
    return best;
  }

  /** What the gate of the letters p and q makes of a term's letters on its two qubits. */
  private static int image(int pair, int p, int q) {
    int first = pair >> 2;
    int second = pair & 3;
    return pair ^ (second != 0 && second != q ? p << 2 : 0) ^ (first != 0 && first != p ? q : 0);
  }

  private static int pairWeight(int pair) {
    return (pair >> 2 == 0 ? 0 : 1) + ((pair & 3) == 0 ? 0 : 1);
  }

  /** Terms near weight one count most. */
  private static double worth(int weight) {
    return 1.0 / Math.max(1, weight * weight);
  }
}
