package dev.trotterbench.synthesis.schedule;

import dev.trotterbench.common.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Gives each set of qubits a colour, so that sets of one colour are disjoint and can run at once.
 * Each set takes the first colour that is free on its qubits. Before it opens a new colour, it
 * tries to free an old one by exchanging two colours along a Kempe chain. For the bonds of a
 * bipartite lattice that reaches the least number of colours, as in the proof of König's theorem.
 * The exchanges are bounded in number, so the time is about linear in the sets' sizes.
 */
public final class Colouring {
  /** Among so many colours, one more matters little. */
  private static final int EXCHANGE_COLOUR_LIMIT = 48;

  private static final int EXCHANGE_WORK_BOUND = 500_000;

  private final List<int[]> sets;
  private final int[] colours;
  private final List<BitSet> used;

  /** For each qubit, the set that has each colour there. */
  private final List<Map<Integer, Integer>> holders;

  private int count;
  private int work;

  private Colouring(List<int[]> sets) {
    this.sets = sets;
    colours = new int[sets.size()];
    int qubits = sets.stream().flatMapToInt(Arrays::stream).max().orElse(0) + 1;
    used = Stream.generate(BitSet::new).limit(qubits).toList();
    holders = Stream.<Map<Integer, Integer>>generate(HashMap::new).limit(qubits).toList();
  }

  /** The colour of each set, from 0. */
  public static int[] of(List<int[]> sets) {
    Colouring colouring = new Colouring(sets);
    for (int set = 0; set < sets.size(); set++) {
      colouring.paint(set, colouring.freeColour(sets.get(set)));
    }
    return colouring.colours;
  }

  private int freeColour(int[] qubits) {
    Cancellation.check();
    BitSet taken = new BitSet();
    Arrays.stream(qubits).forEach(qubit -> taken.or(used.get(qubit)));
    int first = taken.nextClearBit(0);
    if (first == count && count <= EXCHANGE_COLOUR_LIMIT) {
      for (int wanted = 0; wanted < count && work < EXCHANGE_WORK_BOUND; wanted++) {
        for (int other = 0; other < count; other++) {
          if (other != wanted && exchange(qubits, wanted, other)) {
            return wanted;
          }
        }
      }
    }
    return first;
  }

  /** Frees the wanted colour on the qubits, unless the chain leads back to them. */
  private boolean exchange(int[] qubits, int wanted, int other) {
    List<Integer> chain = new ArrayList<>();
    BitSet inChain = new BitSet();
    extend(chain, inChain, qubits, wanted);
    for (int i = 0; i < chain.size(); i++) {
      int set = chain.get(i);
      for (int qubit : qubits) {
        if (holders.get(qubit).getOrDefault(other, -1) == set) {
          return false;
        }
      }
      extend(chain, inChain, sets.get(set), wanted + other - colours[set]);
    }
    chain.forEach(this::erase);
    chain.forEach(set -> paint(set, wanted + other - colours[set]));
    return true;
  }

  private void extend(List<Integer> chain, BitSet inChain, int[] qubits, int colour) {
    work += qubits.length;
    for (int qubit : qubits) {
      Integer holder = holders.get(qubit).get(colour);
      if (holder != null && !inChain.get(holder)) {
        inChain.set(holder);
        chain.add(holder);
      }
    }
  }

  private void paint(int set, int colour) {
    colours[set] = colour;
    count = Math.max(count, colour + 1);
    for (int qubit : sets.get(set)) {
      used.get(qubit).set(colour);
      holders.get(qubit).put(colour, set);
    }
  }

  private void erase(int set) {
    for (int qubit : sets.get(set)) {
      used.get(qubit).clear(colours[set]);
      holders.get(qubit).remove(colours[set]);
    }
  }
}
