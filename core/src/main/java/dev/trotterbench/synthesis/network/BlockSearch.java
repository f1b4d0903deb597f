package dev.trotterbench.synthesis.network;

import dev.trotterbench.synthesis.network.moves.Block;
import dev.trotterbench.synthesis.network.moves.Network;
import dev.trotterbench.synthesis.network.moves.NetworkStep;
import dev.trotterbench.synthesis.network.narrow.FrameSearch;
import dev.trotterbench.synthesis.network.narrow.WindowSearch;
import dev.trotterbench.synthesis.network.wide.Tableau;
import dev.trotterbench.synthesis.network.wide.TableauSearch;
import dev.trotterbench.synthesis.network.wide.TableauWeights;
import dev.trotterbench.synthesis.schedule.Objective;
import dev.trotterbench.synthesis.schedule.Scheduler;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Finds a network for one block, and improves it whenever it is given more work. No one score suits
 * all Hamiltonians, so it runs {@link TableauSearch} many times: first with each of the fitted
 * {@link TableauWeights}, then with variations of the best so far, on ever wider beams. A narrow
 * block also gets {@link FrameSearch}, which prices every move. {@link WindowSearch} then polishes
 * the best network.
 */
final class BlockSearch {
  /** Small problems are solved early, so their budget falls with (rotations × qubits)². */
  private static final double WORK_PER_SIZE_SQUARED = 600;

  private static final double WORK_PER_QUBIT_SQUARED = 1.05e6;

  /** The widest blocks on which {@link FrameSearch} is tried whole. */
  private static final int NARROW = 10;

  /** The parts of the budget for those beams, and for windows. The tableau gets the rest. */
  private static final double NARROW_SHARE = 0.5;

  private static final double WINDOW_SHARE = 0.42;

  /** A run takes about this part of the work so far. */
  private static final double RUN_SHARE = 0.3;

  /** A network that leaves the first frame needs so many moves. */
  private static final int LEAST_CNOTS = 2;

  private static final int BEAM_WIDTH_LIMIT = 1024;

  private final Block block;
  private final Objective objective;
  private final SplittableRandom random;
  private final List<TableauWeights> styles;
  private TableauWeights bestWeights;

  /** The best that the tableau's runs have found, and the best after all searches. */
  private @Nullable Network rough;

  private @Nullable Network polished;
  private int runs;
  private long granted;
  private long work;

  /** What the last run took for each state of its beam. */
  private long workPerPass;

  BlockSearch(Block block, Objective objective, long seed) {
    this.block = block;
    this.objective = objective;
    random = new SplittableRandom(seed);
    styles = TableauWeights.fitted(block.ordered(), objective);
    bestWeights = styles.get(0);
  }

  /** The work past which effort 1 gains little. */
  static double usefulWork(Block block) {
    double rotations = block.axes().size();
    double perQubitSquared =
        Math.min(WORK_PER_SIZE_SQUARED * rotations * rotations, WORK_PER_QUBIT_SQUARED);
    return perQubitSquared * block.width() * block.width();
  }

  /** About what the first call of {@link #improve} takes at least. */
  static double firstPassWork(Block block) {
    double moves =
        block.axes().stream().mapToDouble(axis -> Math.sqrt(2 * axis.weight() - 2)).sum();
    return moves * (5000 + 4.0 * block.axes().size() + 40.0 * block.width());
  }

  /** The best network after about so much more work. */
  Network improve(long budget) {
    if (polished != null && polished.cnots() <= LEAST_CNOTS) {
      return polished;
    }
    long narrowBudget = block.width() <= NARROW ? (long) (NARROW_SHARE * (double) budget) : 0;
    long windowBudget = (long) (WINDOW_SHARE * (double) budget);
    granted += budget - narrowBudget - windowBudget;
    Tableau start = new Tableau(block);
    Network found = rough == null ? run(start, 1) : rough;
    while (found.cnots() > LEAST_CNOTS && work + workPerPass <= granted) {
      double wanted = runs < styles.size() ? 0 : RUN_SHARE * (double) work;
      long affordable = Math.min((long) wanted, granted - work) / workPerPass;
      found = run(start, (int) Math.max(1, Math.min(BEAM_WIDTH_LIMIT, affordable)));
    }
    if (found.cnots() > LEAST_CNOTS && narrowBudget > 2 * workPerPass) {
      found =
          better(found, start.network(FrameSearch.bothWays(block, found, narrowBudget, random)));
    }
    WindowSearch windows =
        new WindowSearch(block.ordered(), objective, windowBudget, random.nextLong());
    polished = better(polished, windows.improve(better(polished, found)));
    return polished;
  }

  /** Returns the best of all runs so far. */
  private Network run(Tableau start, int beamWidth) {
    TableauWeights weights = runs < styles.size() ? styles.get(runs) : bestWeights.varied(random);
    runs++;
    TableauSearch search = new TableauSearch(start, beamWidth, weights);
    List<NetworkStep> moves = search.moves();
    work += search.work();
    workPerPass = 1 + search.work() / beamWidth;
    Comparator<List<NetworkStep>> bestFirst =
        objective.comparing(List::size, steps -> Scheduler.duration(block.width(), steps));
    if (rough == null || bestFirst.compare(moves, rough.moves()) < 0) {
      rough = start.network(moves);
      bestWeights = weights;
    }
    return rough;
  }

  private Network better(@Nullable Network holder, Network challenger) {
    return holder == null || Network.bestFirst(objective).compare(challenger, holder) < 0
        ? challenger
        : holder;
  }
}
