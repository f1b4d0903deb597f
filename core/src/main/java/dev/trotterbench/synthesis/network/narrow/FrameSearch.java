package dev.trotterbench.synthesis.network.narrow;

import dev.trotterbench.common.Cancellation;
import dev.trotterbench.synthesis.network.moves.BestMoves;
import dev.trotterbench.synthesis.network.moves.Block;
import dev.trotterbench.synthesis.network.moves.Network;
import dev.trotterbench.synthesis.network.moves.NetworkStep;
import dev.trotterbench.synthesis.network.moves.SeenStates;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Looks for a shorter sequence of moves that does the same rotations between the same two frames.
 * It is a beam search: each level adds a move, and keeps the few states that the {@link
 * FrameScorer} likes best. A beam that stalls is replaced by one state after {@link ForcedMoves},
 * so the search always ends.
 */
public final class FrameSearch {
  /**
   * Levels without progress, beyond one for each qubit while rotations remain, that are a stall.
   */
  private static final int PATIENCE = 5;

  /** Wider beams gain less than windows do. */
  private static final int WIDTH_PER_MOVE = 8;

  private final int qubits;
  private final int width;
  private final FrameWeights weights;
  private final SplittableRandom random;
  private final FrameScorer scorer;
  private final BestMoves bestMoves;
  private final SeenStates seen;

  private long movable;
  private int leastRemaining = Integer.MAX_VALUE;
  private float bestWorth = Float.NEGATIVE_INFINITY;
  private int idleLevels;

  FrameSearch(int qubits, int width, FrameWeights weights, SplittableRandom random) {
    this.qubits = qubits;
    this.width = Math.min(width, PackedMove.PARENT_LIMIT);
    this.weights = weights;
    this.random = random;
    scorer = new FrameScorer(qubits, weights, random.nextLong());
    // Moves that commute reach one state in several ways, so there must be some to spare.
    bestMoves = new BestMoves(3 * this.width + 4);
    seen = new SeenStates(this.width);
    movable = -1L >>> (Long.SIZE - qubits);
  }

  /**
   * Moves for the block, no more than its network has. A greedy pass shows what a pass costs; beams
   * as wide as the budget allows then go forwards and backwards.
   */
  public static List<NetworkStep> bothWays(
      Block block, Network network, long budget, SplittableRandom random) {
    FramePath given = FramePath.of(block, network);
    int qubits = block.width();
    FrameSearch greedy = new FrameSearch(qubits, 1, FrameWeights.FITTED, random.split());
    FramePath path = greedy.shortcut(given).orElse(given);
    long affordable = (budget / Math.max(1, greedy.work()) - 1) / 2;
    int width = (int) Math.min(affordable, (long) WIDTH_PER_MOVE * path.length());
    for (int turn = 0; turn < 2 && width > 0; turn++) {
      FrameSearch search = new FrameSearch(qubits, width, FrameWeights.FITTED, random.split());
      path = search.shortcut(path).orElse(path).reversed();
    }
    return path.steps();
  }

  long work() {
    return scorer.work();
  }

  /** Another path for the same task, unless all that it finds are longer. Call it once. */
  Optional<FramePath> shortcut(FramePath old) {
    int lengthLimit = old.length();
    UnsignedFrame start = old.stop(0);
    UnsignedFrame end = old.stop(lengthLimit);
    List<PackedAxis> axes = old.axes();
    // In the letters of the last frame, the goal is the identity.
    PackedAxis[] expressed = axes.stream().map(end::express).toArray(PackedAxis[]::new);
    PendingRotations pending =
        new PendingRotations(
            expressed, old.ordered(), weights.priorities(expressed, old.ordered(), random));
    List<SearchState> beam = List.of(SearchState.start(end.express(start), pending));
    seen.add(beam.get(0).hash());
    while (beam.get(0).length() <= lengthLimit) {
      for (SearchState state : beam) {
        if (state.isFinished()) {
          List<CnotMove> moves = state.moves().stream().map(end::standsFor).toList();
          return Optional.of(FramePath.of(start, axes, old.ordered(), moves));
        }
      }
      if (beam.get(0).length() == lengthLimit) {
        break;
      }
      beam = nextLevel(beam);
    }
    return Optional.empty();
  }

  private List<SearchState> nextLevel(List<SearchState> beam) {
    SearchState leader = beam.get(0);
    for (SearchState state : beam) {
      leader = state.pending().remaining() < leader.pending().remaining() ? state : leader;
    }
    idleLevels = leader.pending().remaining() < leastRemaining ? 0 : idleLevels + 1;
    leastRemaining = Math.min(leastRemaining, leader.pending().remaining());
    scorer.expect(leastRemaining);
    for (int parent = 0; parent < beam.size(); parent++) {
      Cancellation.check();
      float worth = scorer.score(beam.get(parent), parent, movable, bestMoves);
      if (leastRemaining == 0 && worth > bestWorth) {
        bestWorth = worth;
        idleLevels = 0;
      }
    }
    List<SearchState> children = new ArrayList<>(width);
    int[] candidates = bestMoves.drain();
    for (int i = 0; i < candidates.length && children.size() < width; i++) {
      SearchState child = PackedMove.child(candidates[i], beam);
      if (seen.add(child.hash())) {
        children.add(child);
      }
    }
    boolean stalled = idleLevels > PATIENCE + (leastRemaining == 0 ? 0 : qubits);
    return children.isEmpty() || stalled ? List.of(forceProgress(leader)) : children;
  }

  private SearchState forceProgress(SearchState leader) {
    idleLevels = 0;
    bestWorth = Float.NEGATIVE_INFINITY;
    leastRemaining = leader.pending().remaining();
    if (leastRemaining > 0) {
      return ForcedMoves.doOneRotation(leader);
    }
    SearchState forced = ForcedMoves.restoreOneQubit(leader);
    movable = forced.frame().displaced();
    return forced;
  }
}
