package dev.trotterbench.compiler.routing.network;

import dev.trotterbench.common.Cancellation;
import dev.trotterbench.synthesis.network.moves.Precedence;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/**
 * Makes one circuit for a product from one layout, greedily. It aims at the few cheapest rotations
 * that may come next. Of the moves that bring one of them nearer to a single qubit, it makes the
 * one that is best for all coming rotations and for the frame. After each rotation it undoes gates
 * where that pays. At the end {@link FrameRestorer} takes the frame to a permutation.
 */
final class Walk {
  private static final int MAX_AIMS = 4;

  /** With so many rotations left for each qubit, the frame starts to count in any walk. */
  private static final double ENDGAME_ROTATIONS = 2;

  private static final double ENDGAME_FRAME_WEIGHT = 0.3;

  private static final long WORK_PER_MOVE = 100;
  private static final long WORK_PER_MOVED_ROW = 10;

  /** One of {@link EdgeMoves} on an edge, whose lower qubit is the first. */
  record Move(int first, int second, int kind) {}

  private final Terrain terrain;
  private final int rotations;
  private final WalkSettings settings;
  private final PauliRows rows;
  private final WalkRecord written;
  private final MoveChooser chooser;
  private final long treeWorkBefore;
  private final int[] support;
  private final int[] aims = new int[MAX_AIMS + 1];
  private final double[] aimKeys = new double[MAX_AIMS + 1];
  private final Deque<Integer> untidy = new ArrayDeque<>();
  private final boolean[] isUntidy;
  private final List<Move> moves = new ArrayList<>();
  private int aimCount;
  private long work;

  Walk(Terrain terrain, int[] layout, int rotations, WalkSettings settings, long seed) {
    this.terrain = terrain;
    this.rotations = rotations;
    this.settings = settings;
    rows = new PauliRows(terrain, layout, Math.min(rotations, Precedence.LENGTH_LIMIT));
    written = new WalkRecord(terrain);
    chooser = new MoveChooser(terrain, rows, written, settings, new SplittableRandom(seed));
    treeWorkBefore = terrain.trees.work();
    support = new int[layout.length];
    isUntidy = new boolean[layout.length];
  }

  WalkRecord written() {
    return written;
  }

  /** As they were made, before any merged. */
  List<Move> moves() {
    return moves;
  }

  /** In units of very roughly two nanoseconds. */
  long work() {
    return work + chooser.work() + terrain.trees.work() - treeWorkBefore;
  }

  /** Where each logical qubit has ended. */
  int[] finalLayout() {
    int[] layout = new int[terrain.qubits()];
    Arrays.setAll(layout, logical -> rows.firstQubit(2 * logical));
    return layout;
  }

  /**
   * Returns whether it came to the end before its cost or its work passed the limit.
   *
   * @param opening moves of another walk from the same layout, which this one repeats at first
   */
  boolean run(Iterable<Stretch> stretches, List<Move> opening, double costLimit, long workLimit) {
    BooleanSupplier mayGoOn = () -> written.cost() <= costLimit && work() <= workLimit;
    Iterator<Move> repeated = opening.iterator();
    int later = rotations;
    for (Stretch stretch : stretches) {
      later -= stretch.axes().size();
      RotationsInView pending = new RotationsInView(stretch, rows, chooser, written, settings);
      pending.applyFinished();
      while (pending.left() > 0 && repeated.hasNext()) {
        make(repeated.next());
        pending.applyFinished();
      }
      int leftAtRestoring = Integer.MAX_VALUE;
      while (pending.left() > 0 && mayGoOn.getAsBoolean()) {
        chooseAims(pending);
        if (rows.cost(aims[0]) >= settings.restoringAt() && pending.left() < leftAtRestoring) {
          leftAtRestoring = pending.left();
          restoreFrame(pending, mayGoOn);
          continue;
        }
        weighFrame(later + pending.left());
        reachRotation(pending);
        tidy(pending);
      }
      work += pending.work();
      if (pending.left() > 0) {
        return false;
      }
    }
    return new FrameRestorer(terrain, rows, chooser, this::makeBestMove).run(mayGoOn);
  }

  private void restoreFrame(RotationsInView pending, BooleanSupplier mayGoOn) {
    Runnable move =
        () -> {
          makeBestMove();
          pending.applyFinished();
        };
    new FrameRestorer(terrain, rows, chooser, move).run(mayGoOn);
  }

  private void weighFrame(int rotationsLeft) {
    double nearness = 1 - rotationsLeft / (ENDGAME_ROTATIONS * terrain.qubits());
    double weight = Math.max(settings.frame(), ENDGAME_FRAME_WEIGHT * nearness);
    chooser.weighFrame(weight);
  }

  /** Ends, since only those aims are kept whose cost each move has lowered. */
  private void reachRotation(RotationsInView pending) {
    int[] costs = new int[MAX_AIMS];
    while (true) {
      chooser.reset();
      for (int i = 0; i < aimCount; i++) {
        costs[i] = rows.cost(aims[i]);
        offerMovesFor(aims[i]);
      }
      makeBestMove();
      int kept = 0;
      for (int i = 0; i < aimCount; i++) {
        if (rows.cost(aims[i]) < costs[i]) {
          aims[kept++] = aims[i];
        }
      }
      aimCount = kept;
      if (pending.applyFinished()) {
        return;
      }
      if (pending.hasOneWithinReach()) {
        chooseAims(pending);
      }
    }
  }

  /** A rotation that one move finishes comes before all others, since the chance may pass. */
  private void chooseAims(RotationsInView pending) {
    int dearest = pending.hasOneWithinReach() ? 1 : Integer.MAX_VALUE;
    work += 3L * pending.readyCount();
    aimCount = 0;
    for (int i = 0; i < pending.readyCount(); i++) {
      int row = pending.readyRow(i);
      double key = rows.cost(row) + settings.discipline() * pending.readyRotation(i);
      if (rows.cost(row) <= dearest && (aimCount == 0 || key < aimKeys[0] + 1)) {
        insertAim(row, key + settings.lateness() * time(row));
      }
    }
    while (aimKeys[aimCount - 1] >= aimKeys[0] + 1) {
      aimCount--;
    }
  }

  private void insertAim(int row, double key) {
    int place = aimCount;
    for (; place > 0 && aimKeys[place - 1] > key; place--) {
      aims[place] = aims[place - 1];
      aimKeys[place] = aimKeys[place - 1];
    }
    aims[place] = row;
    aimKeys[place] = key;
    aimCount = Math.min(MAX_AIMS, aimCount + 1);
  }

  private int time(int row) {
    int size = rows.support(row, support);
    work += 10 + size;
    int time = 0;
    for (int i = 0; i < size; i++) {
      time = Math.max(time, written.time(support[i]));
    }
    return time;
  }

  private void offerMovesFor(int row) {
    rows.forEachEdgeAt(
        row,
        (first, second) -> {
          int moves = chooser.movesBelow(row, first, second, rows.cost(row));
          if (moves != 0) {
            chooser.offerFor(row, first, second, moves);
          }
          return moves != 0;
        });
  }

  /** Goes back over the qubits that were moved, the last first, as one would undo a ladder. */
  private void tidy(RotationsInView pending) {
    while (!untidy.isEmpty()) {
      int qubit = untidy.pop();
      isUntidy[qubit] = false;
      chooser.reset();
      if (chooser.heedsFrame()) {
        offerTidyingAt(qubit);
      }
      if (chooser.move() != EdgeMoves.NONE) {
        makeBestMove();
        pending.applyFinished();
      }
    }
  }

  private void offerTidyingAt(int qubit) {
    for (int other : terrain.graph.neighbours(qubit)) {
      if (rows.areEntangled(qubit, other)) {
        chooser.offerGainful(
            Math.min(qubit, other), Math.max(qubit, other), (float) settings.tidying());
      }
    }
  }

  private void makeBestMove() {
    make(new Move(chooser.first(), chooser.second(), chooser.move()));
  }

  private void make(Move move) {
    Cancellation.check();
    work +=
        WORK_PER_MOVE + WORK_PER_MOVED_ROW * rows.apply(move.first(), move.second(), move.kind());
    written.addMove(move.first(), move.second(), move.kind());
    moves.add(move);
    markUntidy(move.first());
    markUntidy(move.second());
  }

  private void markUntidy(int qubit) {
    if (!isUntidy[qubit]) {
      isUntidy[qubit] = true;
      untidy.push(qubit);
    }
  }
}
