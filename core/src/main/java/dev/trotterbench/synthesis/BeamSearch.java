package dev.trotterbench.synthesis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * One search for a route between two frames. Each level adds a move, and keeps the states that the
 * {@link Appraiser} likes best. A beam that stalls is replaced by one state after {@link
 * ForcedMoves}, so the search always ends.
 */
final class BeamSearch {
  /**
   * Levels without progress, beyond one for each qubit while rotations remain, that are a stall.
   */
  private static final int PATIENCE = 5;

  private final int qubits;
  private final int width;
  private final Weights weights;
  private final SplittableRandom random;
  private final Appraiser appraiser;
  private final Shortlist shortlist;

  /** Hashes of recent states. One that is overwritten costs only a repeated visit. */
  private final long[] seen;

  private long movable;
  private int leastRemaining = Integer.MAX_VALUE;
  private float bestWorth = Float.NEGATIVE_INFINITY;
  private int idleLevels;

  BeamSearch(int qubits, int width, Weights weights, SplittableRandom random) {
    this.qubits = qubits;
    this.width = Math.min(width, Candidate.PARENT_LIMIT);
    this.weights = weights;
    this.random = random;
    appraiser = new Appraiser(qubits, weights, random.nextLong());
    // Moves that commute reach one state in several ways, so there must be some to spare.
    shortlist = new Shortlist(3 * this.width + 4);
    seen = new long[Integer.highestOneBit(64 * this.width + 128)];
    movable = -1L >>> (Long.SIZE - qubits);
  }

  long work() {
    return appraiser.work();
  }

  /** A route, unless all that the search finds are longer than the limit. Call it once. */
  Optional<Route> route(Frame start, List<Axis> axes, Frame end, int lengthLimit) {
    // In the letters of the last frame, the goal is the identity.
    Axis[] expressed = axes.stream().map(end::express).toArray(Axis[]::new);
    Agenda agenda = new Agenda(expressed, weights.priorities(expressed, random));
    List<Node> beam = List.of(Node.start(end.express(start), agenda));
    isNew(beam.get(0));
    while (beam.get(0).length() <= lengthLimit) {
      for (Node node : beam) {
        if (node.isFinished()) {
          List<Move> moves = node.moves().stream().map(end::standsFor).toList();
          return Optional.of(Route.of(start, axes, moves));
        }
      }
      if (beam.get(0).length() == lengthLimit) {
        break;
      }
      beam = nextLevel(beam);
    }
    return Optional.empty();
  }

  private List<Node> nextLevel(List<Node> beam) {
    Node leader = beam.get(0);
    for (Node node : beam) {
      leader = node.agenda().remaining() < leader.agenda().remaining() ? node : leader;
    }
    idleLevels = leader.agenda().remaining() < leastRemaining ? 0 : idleLevels + 1;
    leastRemaining = Math.min(leastRemaining, leader.agenda().remaining());
    appraiser.expect(leastRemaining);
    for (int parent = 0; parent < beam.size(); parent++) {
      float worth = appraiser.appraise(beam.get(parent), parent, movable, shortlist);
      if (leastRemaining == 0 && worth > bestWorth) {
        bestWorth = worth;
        idleLevels = 0;
      }
    }
    List<Node> children = new ArrayList<>(width);
    int[] candidates = shortlist.drain();
    for (int i = 0; i < candidates.length && children.size() < width; i++) {
      Node child = Candidate.child(candidates[i], beam);
      if (isNew(child)) {
        children.add(child);
      }
    }
    boolean stalled = idleLevels > PATIENCE + (leastRemaining == 0 ? 0 : qubits);
    return children.isEmpty() || stalled ? List.of(forceProgress(leader)) : children;
  }

  private Node forceProgress(Node leader) {
    idleLevels = 0;
    bestWorth = Float.NEGATIVE_INFINITY;
    leastRemaining = leader.agenda().remaining();
    if (leastRemaining > 0) {
      return ForcedMoves.doOneRotation(leader);
    }
    Node forced = ForcedMoves.restoreOneQubit(leader);
    movable = forced.frame().displaced();
    return forced;
  }

  private boolean isNew(Node node) {
    // Adding one tells the first state, whose hash is 0, from an empty place.
    long hash = node.hash() + 1;
    int place = (int) hash & (seen.length - 1);
    boolean isNew = seen[place] != hash;
    seen[place] = hash;
    return isNew;
  }
}
