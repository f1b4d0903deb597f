package dev.trotterbench.synthesis.network.wide;

import dev.trotterbench.common.Cancellation;
import dev.trotterbench.synthesis.network.moves.BestMoves;
import dev.trotterbench.synthesis.network.moves.Gathering;
import dev.trotterbench.synthesis.network.moves.Letters;
import dev.trotterbench.synthesis.network.moves.NetworkStep;
import dev.trotterbench.synthesis.network.moves.SeenStates;
import dev.trotterbench.synthesis.network.moves.Trail;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One beam search for the moves of a block of any width. Each level adds a move, and keeps the
 * tableaux that the {@link TableauScorer} likes best. A beam that stalls is forced on, so the
 * search always ends. A level takes time in proportion to the beam's width and the block's length.
 */
public final class TableauSearch {
  /** Levels without progress that are a stall. */
  private static final int PATIENCE = 6;

  /** A tableau with the moves that led to it, last first. */
  private static final class Branch implements Gathering<Integer> {
    private final Tableau tableau;
    private @Nullable Trail<NetworkStep> trail;

    Branch(Tableau tableau, @Nullable Trail<NetworkStep> trail) {
      this.tableau = tableau;
      this.trail = trail;
    }

    @Override
    public int letter(Integer row, int qubit) {
      return tableau.letter(row, qubit);
    }

    @Override
    public int[] support(Integer row) {
      int[] ascending = new int[tableau.qubits + 1];
      int count = tableau.listSupport(row, ascending);
      return IntStream.range(0, count).map(i -> ascending[count - 1 - i]).toArray();
    }

    @Override
    public void move(int first, int firstLetter, int second, int secondLetter) {
      NetworkStep move = NetworkStep.move(first, firstLetter, second, secondLetter);
      tableau.apply(move);
      trail = new Trail<>(move, trail);
    }
  }

  private final Tableau start;
  private final int width;
  private final TableauScorer scorer;
  private final BestMoves bestMoves;

  /** The moves that were offered on this level, and the places in the beam of their parents. */
  private final List<NetworkStep> offered = new ArrayList<>();

  private final List<Integer> parents = new ArrayList<>();
  private final Deque<Tableau> spare = new ArrayDeque<>();
  private final SeenStates seen;
  private int leastRemaining = Integer.MAX_VALUE;
  private double bestWorth = Double.NEGATIVE_INFINITY;
  private int idleLevels;
  private long work;

  /** The start is left as it is. */
  public TableauSearch(Tableau start, int width, TableauWeights weights) {
    this.start = start;
    this.width = width;
    scorer = new TableauScorer(start, weights);
    bestMoves = new BestMoves(3 * width + 4);
    seen = new SeenStates(4 * width);
  }

  public long work() {
    return work + scorer.work();
  }

  /** Moves that give every rotation its turn and restore the frame. Call it once. */
  public List<NetworkStep> moves() {
    List<Branch> beam = List.of(new Branch(copyOf(start), null));
    while (beam.stream().noneMatch(branch -> branch.tableau.isFinished())) {
      beam = nextLevel(beam);
    }
    return Trail.toList(
        beam.stream()
            .filter(branch -> branch.tableau.isFinished())
            .min(Comparator.comparingInt(branch -> branch.tableau.depth()))
            .orElseThrow()
            .trail);
  }

  private List<Branch> nextLevel(List<Branch> beam) {
    Branch leader =
        Collections.min(beam, Comparator.comparingInt(branch -> branch.tableau.remaining()));
    if (leader.tableau.remaining() < leastRemaining) {
      leastRemaining = leader.tableau.remaining();
      bestWorth = Double.NEGATIVE_INFINITY;
      idleLevels = 0;
    }
    boolean forced = idleLevels++ > PATIENCE;
    // The state that had come furthest may have dropped out of the beam.
    leastRemaining = forced ? leader.tableau.remaining() : leastRemaining;
    if (forced && leastRemaining == 0) {
      bestWorth = Double.NEGATIVE_INFINITY;
      idleLevels = 0;
      return List.of(restoreOneQubit(leader));
    }
    List<Branch> movers = forced ? List.of(leader) : beam;
    offered.clear();
    parents.clear();
    scorer.expect(leastRemaining, start.qubits);
    for (int parent = 0; parent < movers.size(); parent++) {
      double worth = offerMoves(movers.get(parent).tableau, parent, forced);
      if (worth > bestWorth && !forced) {
        bestWorth = worth;
        idleLevels = 0;
      }
    }
    List<Branch> children = children(movers, forced);
    if (children.isEmpty()) {
      idleLevels = PATIENCE + 1;
      return beam;
    }
    return children;
  }

  private double offerMoves(Tableau tableau, int parent, boolean forced) {
    Cancellation.check();
    return scorer.score(
        tableau,
        forced,
        (worth, first, firstLetter, second, secondLetter) -> {
          if (bestMoves.accepts(worth)) {
            bestMoves.offer(worth, offered.size());
            offered.add(NetworkStep.move(first, firstLetter, second, secondLetter));
            parents.add(parent);
            work += 30;
          }
        });
  }

  /** A parent's last child takes over its tableau, so that a beam of one copies nothing. */
  private List<Branch> children(List<Branch> beam, boolean forced) {
    List<Integer> chosen = new ArrayList<>();
    int[] heirs = new int[beam.size()];
    for (int candidate : bestMoves.drain()) {
      int parent = parents.get(candidate);
      if (chosen.size() < width
          && (seen.add(beam.get(parent).tableau.hashAfter(offered.get(candidate))) || forced)) {
        chosen.add(candidate);
        heirs[parent]++;
      }
    }
    for (int parent = 0; parent < heirs.length && !chosen.isEmpty(); parent++) {
      if (heirs[parent] == 0) {
        spare.push(beam.get(parent).tableau);
      }
    }
    List<Branch> children = new ArrayList<>();
    for (int candidate : chosen) {
      Branch parent = beam.get(parents.get(candidate));
      Tableau tableau =
          --heirs[parents.get(candidate)] == 0 ? parent.tableau : copyOf(parent.tableau);
      work += 400 + 3L * tableau.apply(offered.get(candidate));
      children.add(new Branch(tableau, new Trail<>(offered.get(candidate), parent.trail)));
    }
    return children;
  }

  private Tableau copyOf(Tableau tableau) {
    work += tableau.size() / 2;
    return (spare.isEmpty() ? tableau.blank() : spare.pop()).copyFrom(tableau);
  }

  /** Restores the least displaced qubit. */
  private static Branch restoreOneQubit(Branch stalled) {
    Tableau tableau = stalled.tableau;
    int home =
        IntStream.range(0, tableau.qubits)
            .filter(qubit -> tableau.displacement(qubit) > 0)
            .boxed()
            .min(Comparator.comparingInt(tableau::displacement))
            .orElseThrow();
    stalled.restore(tableau.frameRow(home, Letters.X), tableau.frameRow(home, Letters.Z), home);
    return stalled;
  }
}
