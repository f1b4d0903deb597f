package dev.trotterbench.compiler.routing;

import dev.trotterbench.circuit.Gate;
import dev.trotterbench.common.Cancellation;
import dev.trotterbench.device.CouplingGraph;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Puts swaps into a circuit, from a given layout, so that every CNOT lies on an edge. This is one
 * pass of SABRE (Li, Ding and Xie, arXiv:1809.02573). It applies every CNOT whose qubits are
 * neighbours. When none is, it makes the swap that most shortens the distances of the CNOTs that
 * are due, and, at less weight, of the next few. A swap must bring the due ones nearer in sum, so
 * the pass cannot go round in circles.
 */
final class SabrePass {
  /**
   * How much the CNOTs count that are not yet due.
   *
   * @param weight of the first, beside 1 for one that is due
   * @param decay each later one counts this much of the one before it
   */
  record Lookahead(int cnots, double weight, double decay) {
    static final Lookahead USUAL = new Lookahead(20, 0.5, 0.9);
    static final Lookahead FAINT = new Lookahead(20, 0.1, 0.9);
    static final Lookahead FAR = new Lookahead(200, 0.1, 0.99);
  }

  private final Lookahead lookahead;
  private final CouplingGraph graph;
  private final int[][] distances;
  private final List<Gate> gates;

  /** For each logical qubit, its CNOTs that are still to come, by their places among the gates. */
  private final List<ArrayDeque<Integer>> waiting;

  private final TreeSet<Integer> due = new TreeSet<>();
  private final BitSet remaining = new BitSet();

  /** For each gate. It stays set once the gate is applied. */
  private final boolean[] isDue;

  private final double[] weights;
  private final SwappingCircuit out;

  /** The layout must place every qubit of the graph, spare ones included. */
  SabrePass(
      CouplingGraph graph, int[][] distances, List<Gate> gates, int[] layout, Lookahead lookahead) {
    this.lookahead = lookahead;
    this.graph = graph;
    this.distances = distances;
    this.gates = gates;
    isDue = new boolean[gates.size()];
    weights = new double[gates.size()];
    out = new SwappingCircuit(gates, layout);
    waiting = Stream.generate(ArrayDeque<Integer>::new).limit(layout.length).toList();
    for (int i = 0; i < gates.size(); i++) {
      Cancellation.check();
      if (gates.get(i).isOnTwoQubits()) {
        waiting.get(gates.get(i).qubit()).add(i);
        waiting.get(gates.get(i).target()).add(i);
        remaining.set(i);
      }
    }
    waiting.forEach(this::promote);
  }

  SwappingCircuit run() {
    while (!due.isEmpty()) {
      Cancellation.check();
      Optional<Integer> ready =
          due.stream().filter(cnot -> distance(cnot, -1, -1) == 1).findFirst();
      if (ready.isPresent()) {
        apply(ready.get());
      } else if (!makeBestSwap()) {
        walkTogether(Collections.min(due, Comparator.comparingInt(cnot -> distance(cnot, -1, -1))));
      }
    }
    out.finish();
    return out;
  }

  private void apply(int cnot) {
    out.applyCnot(cnot);
    due.remove(cnot);
    remaining.clear(cnot);
    List<ArrayDeque<Integer>> queues =
        List.of(waiting.get(gates.get(cnot).qubit()), waiting.get(gates.get(cnot).target()));
    queues.forEach(ArrayDeque::remove);
    queues.forEach(this::promote);
  }

  private void promote(ArrayDeque<Integer> queue) {
    Integer first = queue.peek();
    if (first != null
        && first.equals(waiting.get(gates.get(first).qubit()).peek())
        && first.equals(waiting.get(gates.get(first).target()).peek())) {
      due.add(first);
      isDue[first] = true;
    }
  }

  /** False if no swap brings the due CNOTs nearer. */
  private boolean makeBestSwap() {
    int horizon = weighAhead();
    double bestGain = Double.NEGATIVE_INFINITY;
    int[] best = null;
    for (int cnot : due) {
      for (int from :
          new int[] {out.place(gates.get(cnot).qubit()), out.place(gates.get(cnot).target())}) {
        for (int to : graph.neighbours(from)) {
          int now = dueGain(from, from, to) + dueGain(to, from, to);
          double gain =
              now <= 0
                  ? bestGain
                  : now
                      + aheadGain(from, horizon, from, to)
                      + aheadGain(to, horizon, from, to)
                      + (out.isCheapSwap(from, to) ? 2.0 / 3 : 0);
          if (gain > bestGain) {
            bestGain = gain;
            best = new int[] {from, to};
          }
        }
      }
    }
    if (best != null) {
      out.swap(best[0], best[1]);
    }
    return best != null;
  }

  /** How much nearer a swap brings the due CNOT, if any, of the qubit at this place. */
  private int dueGain(int place, int from, int to) {
    Integer cnot = waiting.get(out.occupant(place)).peek();
    return cnot != null && isDue[cnot] ? distance(cnot, -1, -1) - distance(cnot, from, to) : 0;
  }

  /** Sets the weights of the CNOTs in view, and returns the last of them, or −1. */
  private int weighAhead() {
    int last = -1;
    int left = lookahead.cnots;
    double weight = lookahead.weight;
    for (int cnot = remaining.nextSetBit(due.first());
        cnot >= 0 && left > 0;
        cnot = remaining.nextSetBit(cnot + 1)) {
      if (!isDue[cnot]) {
        weights[cnot] = weight;
        weight *= lookahead.decay;
        last = cnot;
        left--;
      }
    }
    return last;
  }

  /** The like of {@link #dueGain} for the qubit's later CNOTs, up to the horizon. */
  private double aheadGain(int place, int horizon, int from, int to) {
    double gain = 0;
    for (int cnot : waiting.get(out.occupant(place))) {
      if (cnot > horizon) {
        break;
      }
      gain += isDue[cnot] ? 0 : weights[cnot] * (distance(cnot, -1, -1) - distance(cnot, from, to));
    }
    return gain;
  }

  private void walkTogether(int cnot) {
    while (distance(cnot, -1, -1) > 1) {
      int from = out.place(gates.get(cnot).qubit());
      int[] toTarget = distances[out.place(gates.get(cnot).target())];
      out.swap(
          from,
          IntStream.of(graph.neighbours(from))
              .filter(to -> toTarget[to] < toTarget[from])
              .findFirst()
              .orElseThrow());
    }
  }

  /** Between a CNOT's qubits, if the two places were swapped; −1 for no swap. */
  private int distance(int cnot, int one, int other) {
    int control = out.place(gates.get(cnot).qubit());
    int target = out.place(gates.get(cnot).target());
    return distances[control == one ? other : control == other ? one : control][
        target == one ? other : target == other ? one : target];
  }
}
