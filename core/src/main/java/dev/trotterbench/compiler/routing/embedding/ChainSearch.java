package dev.trotterbench.compiler.routing.embedding;

import dev.trotterbench.common.Cancellation;
import dev.trotterbench.device.CouplingGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Lays a row of qubits along a path through a machine, or round a cycle. A depth-first sweep gives
 * a long path, and a {@link Snake} grows it to the full length. Simulated annealing then moves it
 * to good qubits: it cuts a piece off one end, and grows as much again at either end.
 */
final class ChainSearch {
  private static final int SWEEPS = 8;
  private static final int STAGES = 30;

  /** For one run, in the units of {@link Snake#work}. */
  private static final long MAX_WORK = 16_000_000;

  private static final long WORK_PER_QUBIT_SQUARED = 2_000;

  /** Temperatures, in units of a typical bond's price. */
  private static final double HOT = 1.5;

  private static final double COLD = 0.1;

  /** What a ring pays for each step between its ends, in the same units. */
  private static final double GAP = 1;

  private static final int MAX_CUT = 16;

  /** Only a cut of any length rids the path of a weak coupler in its middle. */
  private static final double CHANCE_OF_DEEP_CUT = 0.05;

  private final Prices prices;
  private final Places places;
  private final CouplingGraph machine;
  private final int[] row;
  private final boolean isRing;
  private final Prices.Load[] loads;
  private final double unit;
  private final SplittableRandom random;
  private final Snake snake;
  private final long workPerRun;

  ChainSearch(Prices prices, Places places, int[] row, boolean isRing, SplittableRandom random) {
    this.prices = prices;
    this.places = places;
    this.row = row;
    this.isRing = isRing;
    this.random = random;
    machine = prices.machine;
    loads = new Prices.Load[row.length];
    Arrays.setAll(loads, i -> prices.load(row[i], row[(i + 1) % row.length]));
    double typical = prices.ofTypicalBond();
    unit = typical > 0 ? typical : 1;
    snake = new Snake(machine, row.length);
    workPerRun = Math.min(MAX_WORK, WORK_PER_QUBIT_SQUARED * row.length * row.length);
  }

  /**
   * A place for each qubit of the row in turn. Neighbours are apart only if no path was found.
   *
   * @param shortfall what the annealing pays for each qubit that a path lacks, in typical bonds. At
   *     a low price it can let go of a weak coupler, but may never regain the full length.
   */
  int[] run(double shortfall) {
    int[] path = longPath();
    if (path.length < row.length) {
      return withSideTrips(path);
    }
    return row.length > 1 && (isRing || !prices.isFlat()) ? annealed(path, shortfall) : path;
  }

  private int[] longPath() {
    int[] longest = {};
    for (int sweep = 0; sweep < SWEEPS && longest.length < row.length; sweep++) {
      int start = places.usable[random.nextInt(places.usable.length)];
      int[] path = sweep(prices.isFlat() || sweep > 0 ? places.farthestFrom(start) : start);
      longest = path.length > longest.length ? path : longest;
    }
    snake.follow(longest, 0);
    long limit = snake.work() + workPerRun;
    while (!snake.isFull() && snake.work() < limit) {
      Cancellation.check();
      snake.wriggle(random);
      longest = snake.length() > longest.length ? snake.path() : longest;
    }
    return longest;
  }

  /** The deepest branch of a depth-first walk that keeps near its start, and so wastes no room. */
  private int[] sweep(int start) {
    int[] distances = places.distancesFrom(start);
    int[] parents = new int[machine.qubits()];
    BitSet seen = new BitSet();
    seen.set(start);
    int deepest = start;
    int longest = 1;
    for (int here = start, length = 1; length > 0 && longest < row.length; ) {
      int next =
          IntStream.of(machine.neighbours(here))
              .filter(place -> !seen.get(place))
              .boxed()
              .min(Comparator.comparingInt(place -> distances[place]))
              .orElse(-1);
      if (next < 0) {
        here = parents[here];
        length--;
      } else {
        seen.set(next);
        parents[next] = here;
        here = next;
        length++;
        deepest = length > longest ? next : deepest;
        longest = Math.max(longest, length);
      }
    }
    int[] path = new int[longest];
    for (int i = longest - 1; i >= 0; i--, deepest = parents[deepest]) {
      path[i] = deepest;
    }
    return path;
  }

  /** Takes in free places beside the path, each of which leaves one pair two steps apart. */
  private int[] withSideTrips(int[] path) {
    List<Integer> all = new ArrayList<>(IntStream.of(path).boxed().toList());
    BitSet taken = new BitSet();
    all.forEach(taken::set);
    for (int i = 0; all.size() < row.length; i = (i + 1) % all.size()) {
      for (int place : machine.neighbours(all.get(i))) {
        if (!taken.get(place)) {
          taken.set(place);
          all.add(++i, place);
          break;
        }
      }
    }
    return all.stream().mapToInt(place -> place).toArray();
  }

  private int[] annealed(int[] start, double shortfall) {
    int[] path = start;
    int[] best = start;
    snake.follow(start, 0);
    double price = price(shortfall);
    double least = price;
    for (int stage = 0; stage < STAGES; stage++) {
      double temperature = unit * HOT * StrictMath.pow(COLD / HOT, stage / (STAGES - 1.0));
      long limit = snake.work() + workPerRun / STAGES;
      while (snake.work() < limit && !(prices.isFlat() && gap(best) == 0)) {
        Cancellation.check();
        vary(path);
        double rise = price(shortfall) - price;
        if (rise <= 0 || rise < -temperature * StrictMath.log(random.nextDouble())) {
          path = snake.path();
          price += rise;
          if (snake.isFull()
              && (gap(path) < gap(best) || (gap(path) == gap(best) && price < least))) {
            best = path;
            least = price;
          }
        }
      }
    }
    return best;
  }

  private void vary(int[] path) {
    boolean isClosed = machine.hasEdge(path[0], path[path.length - 1]);
    snake.follow(path, isClosed ? random.nextInt(path.length) : 0);
    if (random.nextBoolean()) {
      snake.turnRound();
    }
    boolean isDeep = random.nextDouble() < CHANCE_OF_DEEP_CUT;
    int cut = random.nextInt(isDeep ? path.length : 1 + random.nextInt(MAX_CUT));
    snake.shorten(cut);
    if (random.nextBoolean()) {
      snake.turnRound();
    }
    int moves = 2 * Math.min(cut, MAX_CUT) + MAX_CUT;
    do {
      snake.wriggle(random);
    } while (!snake.isFull() && --moves > 0);
  }

  private int gap(int[] path) {
    return isRing ? places.distancesFrom(path[0])[path[path.length - 1]] - 1 : 0;
  }

  /** Of the snake. */
  private double price(double shortfall) {
    int last = snake.length() - 1;
    double sum = prices.ofQubit(row[last], snake.at(last));
    for (int i = 0; i < last; i++) {
      sum += prices.ofQubit(row[i], snake.at(i));
      sum += prices.ofBond(loads[i], snake.at(i), snake.at(i + 1));
    }
    sum += shortfall * unit * (row.length - snake.length());
    if (!isRing) {
      return sum;
    }
    int apart = places.distancesFrom(snake.at(0))[snake.at(last)];
    return sum
        + (apart == 1
            ? prices.ofBond(loads[last], snake.at(last), snake.at(0))
            : GAP * unit * apart);
  }
}
