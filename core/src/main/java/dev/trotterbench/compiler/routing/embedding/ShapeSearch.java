package dev.trotterbench.compiler.routing.embedding;

import dev.trotterbench.common.Cancellation;
import dev.trotterbench.compiler.routing.embedding.SearchOrder.Step;
import dev.trotterbench.device.CouplingGraph;
import dev.trotterbench.device.CouplingGraph.Edge;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Looks for embeddings of any shape by backtracking, and drops a branch that is dearer than the
 * best embedding so far. Each place for the first qubit gets a little work in turn, and then twice
 * as much, so that no hopeless corner of the machine takes it all.
 *
 * <p>A qubit with no placed partner goes beside any placed qubit. The layout is then connected,
 * which the preparation of a state needs.
 */
final class ShapeSearch {
  private static final int FIRST_WORK_PER_QUBIT = 40;

  private final Bonds bonds;
  private final Prices prices;
  private final Places places;
  private final CouplingGraph machine;
  private final SplittableRandom random;
  private final List<Step> steps;
  private final Prices.Load[][] loads;
  private final int[] layout;
  private final boolean[] isTaken;

  /** For each step: the places to try, how many of them were tried, and the price before it. */
  private final int[][] choices;

  private final int[] tried;
  private final double[] paid;

  /** For each step, a lower bound on the price of the later ones. */
  private final double[] toPay;

  private final List<int[]> found = new ArrayList<>();
  private double least = Double.POSITIVE_INFINITY;
  private int deepest;
  private long work;

  ShapeSearch(Bonds bonds, Prices prices, Places places, SplittableRandom random) {
    this.bonds = bonds;
    this.prices = prices;
    this.places = places;
    this.random = random;
    machine = prices.machine;
    steps = SearchOrder.of(bonds);
    loads = steps.stream().map(this::loadsOf).toArray(Prices.Load[][]::new);
    layout = new int[steps.size()];
    isTaken = new boolean[machine.qubits()];
    choices = new int[steps.size()][];
    tried = new int[steps.size()];
    paid = new double[steps.size() + 1];
    toPay = new double[steps.size()];
    for (int depth = steps.size() - 1; depth > 0 && !prices.isFlat(); depth--) {
      toPay[depth - 1] = toPay[depth] + prices.leastOf(steps.get(depth).qubit(), loads[depth]);
    }
  }

  /** Embeddings, each cheaper than the one before. */
  List<int[]> run(long budget) {
    int[] open = places.usable;
    for (long share = (long) FIRST_WORK_PER_QUBIT * steps.size(); open.length > 0; share *= 2) {
      IntStream.Builder unfinished = IntStream.builder();
      for (int root : open) {
        Cancellation.check();
        if (work >= budget || (prices.isFlat() && !found.isEmpty())) {
          return found;
        }
        if (!exhausts(root, Math.min(budget, work + share))) {
          unfinished.add(root);
        }
      }
      open = unfinished.build().toArray();
    }
    return found;
  }

  /** The most dispensable bond about the place where a search without success got stuck. */
  Optional<Edge> obstacle() {
    int first = deepest;
    while (first > 0 && steps.get(first - 1).toGoal() > 1) {
      first--;
    }
    return steps.subList(first, deepest + 1).stream()
        .flatMap(
            step ->
                IntStream.of(bonds.graph.neighbours(step.qubit()))
                    .mapToObj(partner -> Edge.of(step.qubit(), partner)))
        .min(bonds.dispensableFirst());
  }

  /** Whether all layouts with the first qubit at this place were dealt with within the limit. */
  private boolean exhausts(int root, long limit) {
    Arrays.fill(isTaken, false);
    choices[0] = new int[] {root};
    tried[0] = 0;
    int depth = 0;
    while (depth >= 0 && work < limit) {
      if (tried[depth] == choices[depth].length) {
        if (--depth >= 0) {
          isTaken[layout[steps.get(depth).qubit()]] = false;
        }
      } else if (takes(depth, choices[depth][tried[depth]++])) {
        if (depth + 1 == steps.size()) {
          found.add(layout.clone());
          least = paid[depth + 1];
        } else {
          isTaken[layout[steps.get(depth).qubit()]] = true;
          depth++;
          deepest = Math.max(deepest, depth);
          choices[depth] = choicesFor(depth);
          tried[depth] = 0;
        }
      }
    }
    return depth < 0;
  }

  /** Puts the step's qubit at the place, unless that cannot lead to a better embedding. */
  private boolean takes(int depth, int place) {
    Step step = steps.get(depth);
    work += 1 + step.earlier().length;
    if (isTaken[place]
        || freeBeside(place) < bonds.degree(step.qubit()) - step.earlier().length
        || (step.goal() >= 0 && places.distancesFrom(layout[step.goal()])[place] > step.toGoal())) {
      return false;
    }
    double price = paid[depth] + prices.ofQubit(step.qubit(), place);
    for (int i = 0; i < step.earlier().length; i++) {
      int other = layout[step.earlier()[i]];
      if (!machine.hasEdge(place, other)) {
        return false;
      }
      price += prices.ofBond(loads[depth][i], place, other);
    }
    layout[step.qubit()] = place;
    paid[depth + 1] = price;
    return price + toPay[depth] < least;
  }

  private int freeBeside(int place) {
    int free = 0;
    for (int other : machine.neighbours(place)) {
      free += isTaken[other] ? 0 : 1;
    }
    work += machine.neighbours(place).length / 8;
    return free;
  }

  /** In a random order, so that a second visit to a root does not repeat the first. */
  private int[] choicesFor(int depth) {
    int[] earlier = steps.get(depth).earlier();
    int[] all;
    if (earlier.length > 0) {
      all = machine.neighbours(layout[earlier[0]]).clone();
    } else {
      work += 4L * depth;
      all =
          steps.subList(0, depth).stream()
              .flatMapToInt(step -> IntStream.of(machine.neighbours(layout[step.qubit()])))
              .filter(place -> !isTaken[place])
              .distinct()
              .toArray();
    }
    for (int i = 1; i < all.length; i++) {
      int other = random.nextInt(i + 1);
      int place = all[i];
      all[i] = all[other];
      all[other] = place;
    }
    return all;
  }

  private Prices.Load[] loadsOf(Step step) {
    return IntStream.of(step.earlier())
        .mapToObj(partner -> prices.load(step.qubit(), partner))
        .toArray(Prices.Load[]::new);
  }
}
