package dev.trotterbench.compiler.routing.network;

import dev.trotterbench.common.Cancellation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Places logical qubits on a graph so that those which share terms lie near one another. It lowers
 * the weighted sum of their distances by simulated annealing. Annealing folds a long lattice, so it
 * also starts, nearly cold, from two orders of the qubits laid along a path through the graph.
 *
 * <p>A layout gives the place of each logical qubit. Idle ones are added to fill the graph.
 */
final class Placement {
  /** Temperatures, in units of the mean weight on a qubit. */
  private static final double HOT = 1.0;

  private static final double WARM = 0.2;
  private static final double COLD = 0.03;

  private static final long TRIES_PER_QUBIT_SQUARED = 60;
  private static final int STAGES = 40;

  /** A rise of so many temperatures is never taken. */
  private static final double HOPELESS = 12;

  private final Terrain terrain;
  private final Interactions wishes;
  private final SplittableRandom random;
  private final long tries;

  /** The work is about the number of distances that one annealing may look up. */
  Placement(Terrain terrain, Interactions wishes, long work, SplittableRandom random) {
    this.terrain = terrain;
    this.wishes = wishes;
    this.random = random;
    long qubits = wishes.qubits();
    long workPerTry = 20 + 4L * wishes.links() / qubits;
    tries = Math.min(work / workPerTry, TRIES_PER_QUBIT_SQUARED * qubits * qubits);
  }

  /** Some layouts, the best first. */
  List<int[]> layouts() {
    int[] path = path();
    int[] breadthFirst = path.clone();
    int[] order = wishes.breadthFirst();
    for (int i = 0; i < order.length; i++) {
      breadthFirst[order[i]] = path[i];
    }
    List<int[]> layouts = new ArrayList<>(List.of(path, breadthFirst));
    layouts.sort(Comparator.comparingDouble(this::cost));
    if (cost(layouts.get(0)) > wishes.totalWeight()) {
      layouts.add(annealed(layouts.get(0), WARM, tries / 2));
      layouts.add(annealed(layouts.get(0), HOT, tries));
      layouts.sort(Comparator.comparingDouble(this::cost));
    }
    return layouts;
  }

  /** Depth first, which on a grid is a snake through its rows. */
  private int[] path() {
    int[] fromFirst = terrain.distances[0];
    int start = 0;
    for (int qubit = 0; qubit < fromFirst.length; qubit++) {
      boolean isEnd = terrain.graph.neighbours(qubit).length == 1;
      start = isEnd && fromFirst[qubit] > fromFirst[start] ? qubit : start;
    }
    Set<Integer> visited = new LinkedHashSet<>();
    Deque<Integer> stack = new ArrayDeque<>(List.of(start));
    while (!stack.isEmpty()) {
      int place = stack.pop();
      if (visited.add(place)) {
        int[] neighbours = terrain.graph.neighbours(place);
        for (int i = neighbours.length - 1; i >= 0; i--) {
          stack.push(neighbours[i]);
        }
      }
    }
    return visited.stream().mapToInt(i -> i).toArray();
  }

  private double cost(int[] layout) {
    return IntStream.range(0, wishes.qubits()).mapToDouble(qubit -> pull(qubit, layout)).sum();
  }

  private float pull(int qubit, int[] layout) {
    if (qubit >= wishes.qubits()) {
      return 0;
    }
    int[] distances = terrain.distances[layout[qubit]];
    int[] partners = wishes.partners[qubit];
    float[] weights = wishes.weights[qubit];
    float sum = 0;
    for (int i = 0; i < partners.length; i++) {
      sum += weights[i] * distances[layout[partners[i]]];
    }
    return sum;
  }

  private int[] annealed(int[] start, double heat, long allTries) {
    int[] layout = start.clone();
    int[] occupants = new int[layout.length];
    IntStream.range(0, layout.length).forEach(qubit -> occupants[layout[qubit]] = qubit);
    double unit = wishes.totalWeight() / wishes.qubits();
    for (int stage = 0; stage <= STAGES; stage++) {
      double temperature = unit * heat * StrictMath.pow(COLD / heat, (double) stage / STAGES);
      for (long i = 0; i < allTries / STAGES; i++) {
        Cancellation.check();
        tryExchange(layout, occupants, temperature);
      }
    }
    return layout;
  }

  /** Tries a qubit beside one of its partners, or beside its own place. */
  private void tryExchange(int[] layout, int[] occupants, double temperature) {
    int qubit = random.nextInt(wishes.qubits());
    int[] partners = wishes.partners[qubit];
    int beside =
        partners.length == 0 || random.nextBoolean()
            ? qubit
            : partners[random.nextInt(partners.length)];
    int[] places = terrain.graph.neighbours(layout[beside]);
    int other = occupants[places[random.nextInt(places.length)]];
    double rise = -pull(qubit, layout) - pull(other, layout);
    exchange(layout, qubit, other);
    rise += pull(qubit, layout) + pull(other, layout);
    if (rise <= 0
        || (rise < HOPELESS * temperature && random.nextDouble() < decay(rise / temperature))) {
      occupants[layout[qubit]] = qubit;
      occupants[layout[other]] = other;
    } else {
      exchange(layout, qubit, other);
    }
  }

  /** Near exp(−x), but quick, and the same on every machine. */
  private static double decay(double x) {
    double power = 1 - x / 16;
    for (int squarings = 0; squarings < 4; squarings++) {
      power *= power;
    }
    return power;
  }

  private static void exchange(int[] layout, int one, int other) {
    int place = layout[one];
    layout[one] = layout[other];
    layout[other] = place;
  }
}
